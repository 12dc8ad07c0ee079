package clcs.solver.search;

import clcs.solver.model.Outcome;
import java.io.Serializable;

/**
 * Picks the threshold of each pass, from the top down. A pass that falls short is wasted, and one
 * that goes lower than needed can cost exponentially more, so the step adapts until each pass costs
 * a few times the one before.
 */
final class Descent implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FIRST_STEP = 6;
  private static final int SLOW_GROWTH = 3;
  private static final int FAST_GROWTH = 12;

  /** An answer this many steps down is near enough to be proven in one pass. */
  private static final int PROVING_STEPS = 8;

  /** Passes below this much work cost no more than drawing their corridor. */
  private final long trivialWork;

  /** No answer is shorter than this. */
  private final int shortest;

  private int upperBound;
  private int reached = -1;
  private int step = FIRST_STEP;
  private long lastWork;

  Descent(int upperBound, int shortest, long trivialWork) {
    this.upperBound = upperBound;
    this.shortest = shortest;
    this.trivialWork = trivialWork;
  }

  int upperBound() {
    return upperBound;
  }

  /** Whether it is proven that there is no answer. */
  boolean exhausted() {
    return upperBound < shortest;
  }

  /** Whether the next pass is sure to find the answer. */
  boolean proving() {
    return reached >= 0 && upperBound - reached <= (long) PROVING_STEPS * step;
  }

  int threshold() {
    return proving() ? reached : Math.max(shortest, upperBound + 1 - step);
  }

  void fellShort(Outcome.FellShort outcome) {
    upperBound = threshold() - 1;
    reached = Math.max(reached, outcome.reached());
    long previous = Math.max(lastWork, trivialWork);
    if (outcome.work() < SLOW_GROWTH * previous) {
      step = (int) Math.min(2L * step, Integer.MAX_VALUE / 2);
    } else if (outcome.work() > FAST_GROWTH * previous) {
      step = Math.max(1, step / 2);
    }
    lastWork = outcome.work();
  }
}
