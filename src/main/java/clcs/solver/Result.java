package clcs.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The outcome of a solve. Offsets count symbols from 0, and ends are exclusive. */
public sealed interface Result {
  /** How the outcome was found. */
  Statistics statistics();

  /**
   * For each constraint in order, the plain LCS length less the length under that constraint alone
   * and without its weight; absent where that has no answer. With scoring, the same difference
   * between the best scores. Empty unless {@link Solver#explain} asked for it.
   */
  default List<OptionalInt> costs() {
    return List.of();
  }

  /**
   * A longest common subsequence, Z, that meets every constraint. With weights, one of the highest
   * score. With scoring, Z is the symbols of the matching pairs of the best alignment.
   *
   * @param witness where the symbols of Z are in X and Y, in increasing order
   * @param placements one for each required pattern and anchor that is met, in the order of the
   *     constraints
   * @param unconstrainedLength the length of the plain LCS. An unproven answer that was found
   *     before that was known has an upper bound on it instead, as every scored answer has.
   * @param score the length, or with scoring the alignment's score, plus the weights of the
   *     constraints that are met
   * @param upperBound no answer scores more. Present only if this one is not proven best.
   * @param alignment present if the problem has a scoring
   * @param anchors one for each anchor, kept or not, in the order of the constraints
   * @param scattered the required substrings that Z has, but that could not be anchors, in the
   *     order of the constraints
   */
  record Found(
      Sequence lcs,
      List<Run> witness,
      List<Placement> placements,
      int unconstrainedLength,
      Statistics statistics,
      int score,
      OptionalInt upperBound,
      List<OptionalInt> costs,
      Optional<Alignment> alignment,
      List<AnchorReport> anchors,
      List<Scattered> scattered)
      implements Result {
    /** Copies the lists. */
    public Found {
      witness = List.copyOf(witness);
      placements = List.copyOf(placements);
      costs = List.copyOf(costs);
      anchors = List.copyOf(anchors);
      scattered = List.copyOf(scattered);
    }

    /** An answer with no scored alignment, and no reports on its constraints. */
    public Found(
        Sequence lcs,
        List<Run> witness,
        List<Placement> placements,
        int unconstrainedLength,
        Statistics statistics,
        int score,
        OptionalInt upperBound,
        List<OptionalInt> costs) {
      this(
          lcs,
          witness,
          placements,
          unconstrainedLength,
          statistics,
          score,
          upperBound,
          costs,
          Optional.empty(),
          List.of(),
          List.of());
    }

    /** A proven answer to a problem without weights. */
    public Found(
        Sequence lcs,
        List<Run> witness,
        List<Placement> placements,
        int unconstrainedLength,
        Statistics statistics) {
      this(
          lcs,
          witness,
          placements,
          unconstrainedLength,
          statistics,
          lcs.length(),
          OptionalInt.empty(),
          List.of());
    }

    /** False only for an answer that was asked for as the best so far. */
    public boolean proven() {
      return upperBound.isEmpty();
    }
  }

  /**
   * No common subsequence meets the constraints.
   *
   * @param constraintIndex the constraint that alone is the cause, if one is known to be
   * @param unconstrainedLength absent if the constraints were refuted without computing it
   * @param conflictingConstraints the indexes, in increasing order, of some that have no answer
   *     together
   * @param conflictMinimal whether it is proven that none of those can be dropped
   */
  record Infeasible(
      String reason,
      OptionalInt constraintIndex,
      OptionalInt unconstrainedLength,
      Statistics statistics,
      List<Integer> conflictingConstraints,
      boolean conflictMinimal,
      List<OptionalInt> costs)
      implements Result {
    /** Copies the lists. */
    public Infeasible {
      conflictingConstraints = List.copyOf(conflictingConstraints);
      costs = List.copyOf(costs);
    }

    /** An outcome that names no conflict beyond {@code constraintIndex}. */
    public Infeasible(
        String reason,
        OptionalInt constraintIndex,
        OptionalInt unconstrainedLength,
        Statistics statistics) {
      this(
          reason,
          constraintIndex,
          unconstrainedLength,
          statistics,
          constraintIndex.stream().boxed().toList(),
          true,
          List.of());
    }
  }

  /** Consecutive symbols of X, paired with as many consecutive symbols of Y. */
  record Run(int xStart, int yStart, int length) {}

  /**
   * A whole scored alignment. Between two runs, the symbols that X skips are one gap, and those
   * that Y skips are another.
   *
   * @param pairs the maximal runs of aligned pairs, whether their symbols match or not, in
   *     increasing order
   * @param score the pairs' scores less the gaps' costs, without weights
   * @param unconstrainedScore the best score under no constraints, if it is known
   */
  record Alignment(List<Run> pairs, int score, OptionalInt unconstrainedScore) {
    /** Copies the list. */
    public Alignment {
      pairs = List.copyOf(pairs);
    }
  }

  /**
   * A required substring that Z spells from symbols that lie apart, and that has no unbroken site
   * in X, or none in Y. If it has one in both, they are on opposite strands.
   */
  record Scattered(int constraintIndex, boolean unbrokenInX, boolean unbrokenInY) {}

  /**
   * The first occurrence of a required pattern in Z, from its first symbol to its last; in an
   * ordered problem, the one that keeps the order. For an anchor, its intervals of X and Y, and the
   * part of Z between them, which may be empty.
   *
   * @param reverseStrand whether it is the pattern's reverse complement that occurs here
   */
  record Placement(
      int constraintIndex,
      int zStart,
      int zEnd,
      int xStart,
      int xEnd,
      int yStart,
      int yEnd,
      boolean reverseStrand) {
    /** A placement of the pattern as it was written. */
    public Placement(
        int constraintIndex, int zStart, int zEnd, int xStart, int xEnd, int yStart, int yEnd) {
      this(constraintIndex, zStart, zEnd, xStart, xEnd, yStart, yEnd, false);
    }
  }

  /**
   * What a solve cost.
   *
   * @param method the method that proved the outcome
   * @param elapsed the time spent solving, in the attempts before a checkpoint too
   * @param passes the number of constrained searches
   * @param vectorized whether rows wide enough for it went to the vector kernel, not its twin
   * @param resumed whether the solve continued from a checkpoint
   */
  record Statistics(
      String method,
      Duration elapsed,
      int passes,
      long peakMemoryBytes,
      boolean vectorized,
      boolean resumed) {}
}
