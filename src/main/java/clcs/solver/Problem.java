package clcs.solver;

import java.util.List;
import java.util.Optional;

/**
 * Two sequences, and the constraints on their longest common subsequence.
 *
 * @param ordered whether the required substrings must occur in the order given, without
 *     overlapping; and likewise the anchors, among themselves
 * @param scoring asks for the alignment of the highest score, rather than the longest subsequence
 */
public record Problem(
    Sequence x,
    Sequence y,
    List<Constraint> constraints,
    boolean ordered,
    Ambiguity ambiguity,
    Optional<Scoring> scoring) {
  /** Keeps every score within an int. */
  private static final long MAX_TOTAL_WEIGHT = 1_000_000_000;

  /**
   * The codes in X and Y that stand for sets. Two positions match if their sets meet, and the
   * answer is made of plain symbols that are in both.
   */
  public enum Ambiguity {
    /** Every symbol matches only itself. */
    NONE,
    /** R, Y, S, W, K, M, B, D, H, V and N stand for their bases. */
    NUCLEOTIDES,
    /** B, Z, J and X stand for their amino acids. */
    AMINO_ACIDS
  }

  /**
   * Refuses a mix of text and tokens, an anchor beyond the end of an input, and inputs that the
   * scoring does not suit.
   */
  public Problem {
    constraints = List.copyOf(constraints);
    Class<?> unit = x.getClass();
    if (!unit.isInstance(y)
        || !constraints.stream()
            .allMatch(c -> c.intervals().isPresent() || unit.isInstance(c.pattern()))) {
      throw new IllegalArgumentException(
          "The sequences and patterns of a problem must be all text or all tokens.");
    }
    if (ambiguity != Ambiguity.NONE && x instanceof Sequence.Tokens) {
      throw new IllegalArgumentException("Only text has ambiguity codes, not tokens.");
    }
    if (constraints.stream().mapToLong(c -> c.weight().orElse(0)).sum() > MAX_TOTAL_WEIGHT) {
      throw new IllegalArgumentException("The weights may add up to 1,000,000,000 at most.");
    }
    for (Constraint constraint : constraints) {
      constraint.intervals().ifPresent(at -> requireInside("X", at.xEnd(), x));
      constraint.intervals().ifPresent(at -> requireInside("Y", at.yEnd(), y));
    }
    scoring.ifPresent(scores -> scores.requireSuits(x, y));
  }

  /** A problem without scores: its answer is a longest common subsequence. */
  public Problem(
      Sequence x, Sequence y, List<Constraint> constraints, boolean ordered, Ambiguity ambiguity) {
    this(x, y, constraints, ordered, ambiguity, Optional.empty());
  }

  /** A problem with no order and no ambiguity. */
  public Problem(Sequence x, Sequence y, List<Constraint> constraints) {
    this(x, y, constraints, false, Ambiguity.NONE);
  }

  /** A problem on two texts. */
  public Problem(String x, String y, List<Constraint> constraints) {
    this(new Sequence.Text(x), new Sequence.Text(y), constraints);
  }

  /** This problem, with the alignment of the highest score as its answer. */
  public Problem withScoring(Scoring scoring) {
    return new Problem(x, y, constraints, ordered, ambiguity, Optional.of(scoring));
  }

  private static void requireInside(String name, int end, Sequence input) {
    if (end > input.length()) {
      throw new IllegalArgumentException(
          "An anchor ends at symbol %s of %s, which has only %s."
              .formatted(end, name, input.length()));
    }
  }
}
