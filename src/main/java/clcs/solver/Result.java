package clcs.solver;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/** The proven outcome of a solve. Offsets count symbols from 0, and ends are exclusive. */
public sealed interface Result {
  /** How the outcome was found. */
  Statistics statistics();

  /**
   * A longest common subsequence, Z, that meets every constraint.
   *
   * @param witness where the symbols of Z are in X and Y, in increasing order
   * @param placements one for each required pattern, in the order of the constraints
   * @param unconstrainedLength the length of the plain LCS
   */
  record Found(
      Sequence lcs,
      List<Run> witness,
      List<Placement> placements,
      int unconstrainedLength,
      Statistics statistics)
      implements Result {
    /** Copies the lists. */
    public Found {
      witness = List.copyOf(witness);
      placements = List.copyOf(placements);
    }
  }

  /**
   * No common subsequence meets the constraints.
   *
   * @param constraintIndex the constraint that alone is the cause, if one is known to be
   * @param unconstrainedLength absent if the constraints were refuted without computing it
   */
  record Infeasible(
      String reason,
      OptionalInt constraintIndex,
      OptionalInt unconstrainedLength,
      Statistics statistics)
      implements Result {}

  /** Consecutive symbols of Z that are consecutive in X and in Y too. */
  record Run(int xStart, int yStart, int length) {}

  /** The first occurrence of a required pattern in Z, from its first symbol to its last. */
  record Placement(
      int constraintIndex, int zStart, int zEnd, int xStart, int xEnd, int yStart, int yEnd) {}

  /**
   * What a solve cost.
   *
   * @param method the method that proved the outcome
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
