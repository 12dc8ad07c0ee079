package clcs.solver.automaton;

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

  /** A known answer this many steps down is proven in one pass. */
  private static final int STEPS_TO_ANSWER = 2;

  /** Passes below this much work cost no more than drawing their corridor. */
  private final long trivialWork;

  private int upperBound;
  private int step = FIRST_STEP;
  private long lastWork;

  Descent(int upperBound, long trivialWork) {
    this.upperBound = upperBound;
    this.trivialWork = trivialWork;
  }

  /** No answer is longer, but for the known one. */
  int upperBound() {
    return upperBound;
  }

  /** {@code known} is the length of a known answer, or -1. */
  int threshold(int known) {
    boolean near = known >= 0 && upperBound - known <= (long) STEPS_TO_ANSWER * step;
    return near ? known + 1 : Math.max(known + 1, upperBound + 1 - step);
  }

  /** Records that a pass found nothing, at this cost. */
  void fellShort(int threshold, long work) {
    upperBound = Math.min(upperBound, threshold - 1);
    long previous = Math.max(lastWork, trivialWork);
    if (work < SLOW_GROWTH * previous) {
      step = (int) Math.min(2L * step, Integer.MAX_VALUE / 2);
    } else if (work > FAST_GROWTH * previous) {
      step = Math.max(1, step / 2);
    }
    lastWork = work;
  }
}
