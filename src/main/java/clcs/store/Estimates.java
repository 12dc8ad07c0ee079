package clcs.store;

import clcs.solver.Solver;
import clcs.v1.Algorithm;
import clcs.v1.Problem;
import clcs.wire.Messages;

/** Guesses at a job's cost, for scheduling. A wrong guess costs a second claim, and no more. */
public final class Estimates {
  /** About a second's worth of grid cells, for bit-parallel sweeps, scores and the paper's DP. */
  private static final double SHORT_CELLS = 5e10;

  private static final double SHORT_SCORED_CELLS = 2e9;
  private static final double SHORT_PAPER_CELLS = 2e7;

  /** A string's two object headers, and its place in a few lists. */
  private static final int BYTES_PER_TOKEN = 64;

  private Estimates() {}

  /** The heap that a problem takes outside the solver: as stored, in transit and parsed. */
  public static long inputBytes(Problem problem) {
    long tokens =
        (long) problem.getX().getTokens().getValuesCount()
            + problem.getY().getTokens().getValuesCount();
    return 3L * problem.getSerializedSize() + BYTES_PER_TOKEN * tokens;
  }

  static long memoryBytes(Problem problem) {
    return inputBytes(problem)
        + Solver.typicalMemory(Messages.length(problem.getX()), Messages.length(problem.getY()));
  }

  static boolean looksShort(Problem problem, Algorithm algorithm) {
    double cells = (double) Messages.length(problem.getX()) * Messages.length(problem.getY());
    double usual = problem.hasScoring() ? SHORT_SCORED_CELLS : SHORT_CELLS;
    return cells <= (algorithm == Algorithm.ALGORITHM_PAPER ? SHORT_PAPER_CELLS : usual);
  }
}
