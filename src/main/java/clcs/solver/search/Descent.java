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

  /**
   * A known answer this many steps down is proven in one pass. An engine's answer from too narrow a
   * corridor is usually the best; one that came from censoring is usually not.
   */
  private static final int STEPS_TO_ENGINES_ANSWER = 8;

  private static final int STEPS_TO_CENSORED_ANSWER = 2;

  /** Passes below this much work cost no more than drawing their corridor. */
  private final long trivialWork;

  /** No answer is shorter than this. */
  private final int shortest;

  private int upperBound;

  /** Where the next step starts: the upper bound, or lower if an engine expects less. */
  private int guess;

  private int reached;
  private int provingSteps = STEPS_TO_CENSORED_ANSWER;
  private int step = FIRST_STEP;
  private long lastWork;

  /** {@code reached} is the length of a known answer, or -1. */
  Descent(int upperBound, int reached, int shortest, long trivialWork) {
    this.reached = reached;
    this.upperBound = upperBound;
    this.guess = upperBound;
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
    return reached >= 0 && guess - reached <= (long) provingSteps * step;
  }

  int threshold() {
    return proving() ? reached : Math.max(Math.max(shortest, reached), guess + 1 - step);
  }

  /** Aims at a length that the answer probably has, unless that is already ruled out. */
  void expect(int length) {
    if (length <= upperBound) {
      guess = length;
      step = FIRST_STEP;
    }
  }

  void fellShort(Outcome.FellShort outcome) {
    upperBound = threshold() - 1;
    guess = Math.min(upperBound, outcome.guess());
    if (outcome.reached() > reached) {
      reached = outcome.reached();
      provingSteps = STEPS_TO_ENGINES_ANSWER;
    }
    long previous = Math.max(lastWork, trivialWork);
    if (guess < upperBound) {
      step = FIRST_STEP;
    } else if (outcome.work() < SLOW_GROWTH * previous) {
      step = (int) Math.min(2L * step, Integer.MAX_VALUE / 2);
    } else if (outcome.work() > FAST_GROWTH * previous) {
      step = Math.max(1, step / 2);
    }
    lastWork = outcome.work();
  }
}
