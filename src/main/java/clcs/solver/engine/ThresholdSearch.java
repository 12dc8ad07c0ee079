package clcs.solver.engine;

import java.io.Serializable;

/**
 * Picks the threshold of each pass, from the bound downwards. A pass that falls short is wasted,
 * and one that goes lower than needed can cost exponentially more, so the step adapts until each
 * pass costs a few times the one before. The waste is then a fraction of the last pass.
 */
public final class ThresholdSearch implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SLOW_GROWTH = 3;
  private static final int FAST_GROWTH = 12;

  /** A known answer this many steps down is proven in one pass. */
  private static final int STEPS_TO_ANSWER = 2;

  private final long trivialWork;
  private long step;
  private long lastWork;

  /** Passes below {@code trivialWork} cost no more than preparing for them does. */
  public ThresholdSearch(int firstStep, long trivialWork) {
    this.step = firstStep;
    this.trivialWork = trivialWork;
  }

  /** The least score that the next pass looks for. {@code known} is that of an answer, or -1. */
  public int next(int upperBound, int known) {
    boolean near = known >= 0 && upperBound - known <= STEPS_TO_ANSWER * step;
    return near ? known + 1 : (int) Math.max(known + 1, upperBound + 1 - step);
  }

  /** Records that a pass found nothing, at this cost. */
  public void fellShort(long work) {
    long previous = Math.max(lastWork, trivialWork);
    if (work <= lastWork + lastWork / 16 && work > trivialWork) {
      // The threshold hardly matters here, as where it is only giving up a heavy weight.
      step = Math.min(FAST_GROWTH * step, Integer.MAX_VALUE);
    } else if (work < SLOW_GROWTH * previous || previous == 0) {
      step = Math.min(2 * step, Integer.MAX_VALUE);
    } else if (work > FAST_GROWTH * previous) {
      step = Math.max(1, step / 2);
    }
    lastWork = work;
  }
}
