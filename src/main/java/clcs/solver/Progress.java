package clcs.solver;

import java.time.Duration;
import java.util.Optional;

/**
 * A live view of a running solve. One instance serves the whole solve, and any thread may keep it
 * and read it at any time, so a listener need not copy it on every row.
 */
public interface Progress {
  /** The stages of a solve. They can repeat. */
  enum Phase {
    /** Sweeping for the plain LCS, which bounds the search. */
    BOUNDING,
    /** Searching under the constraints. */
    SOLVING,
    /** Recovering the witness. */
    TRACING
  }

  /**
   * Hears of finished rows, on the thread that called the solver: each row of the main sweep, the
   * searches and the traces, and groups of rows in the quick helper sweeps between them.
   */
  @FunctionalInterface
  interface Listener {
    /**
     * Called up to millions of times a second, so it should only read or write a field. It is also
     * called in the middle of a slow row.
     *
     * @return false to cancel the solve
     */
    boolean onRow(Progress progress);
  }

  /** What the solver is doing. */
  Phase phase();

  /** The rows finished in this phase. */
  long rowsDone();

  /** The rows in this phase. */
  long rowsTotal();

  /** The estimated share of the whole solve that is done, 0 to 1. It never falls. */
  double fraction();

  /** Whether {@link #fraction} has a basis. While it has none, show the time spent instead. */
  default boolean fractionKnown() {
    return timeLeft().isPresent();
  }

  /** The estimated time to the end. Absent while there is no basis for an estimate. */
  Optional<Duration> timeLeft();

  /** Whether some valid answer is known, so that {@link #best} has one. */
  default boolean answered() {
    return best().isPresent();
  }

  /**
   * The length of the best valid answer known so far; with weights or scores, its score, which may
   * be negative. It is 0 until the solve is {@link #answered}.
   */
  int lowerBound();

  /** No answer is longer than this, or with weights or scoring, scores more. */
  int upperBound();

  /**
   * The best valid answer so far, marked unproven. It is built on each call, in time that follows
   * the inputs' length, so ask only when {@link #lowerBound} has risen.
   */
  default Optional<Result.Found> best() {
    return Optional.empty();
  }
}
