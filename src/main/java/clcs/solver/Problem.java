package clcs.solver;

import java.util.List;

/**
 * Two sequences, and the constraints on their longest common subsequence.
 *
 * @param ordered whether the required substrings must occur in the order given, without
 *     overlapping; and likewise the anchors, among themselves
 */
public record Problem(
    Sequence x, Sequence y, List<Constraint> constraints, boolean ordered, Ambiguity ambiguity) {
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

  /** Refuses a mix of text and tokens, and an anchor beyond the end of an input. */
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
  }

  /** A problem with no order and no ambiguity. */
  public Problem(Sequence x, Sequence y, List<Constraint> constraints) {
    this(x, y, constraints, false, Ambiguity.NONE);
  }

  /** A problem on two texts. */
  public Problem(String x, String y, List<Constraint> constraints) {
    this(new Sequence.Text(x), new Sequence.Text(y), constraints);
  }

  private static void requireInside(String name, int end, Sequence input) {
    if (end > input.length()) {
      throw new IllegalArgumentException(
          "An anchor ends at symbol %s of %s, which has only %s."
              .formatted(end, name, input.length()));
    }
  }
}
