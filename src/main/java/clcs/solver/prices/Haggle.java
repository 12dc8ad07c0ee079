package clcs.solver.prices;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Moves the prices towards those that give the lowest bound: up for a rule that the best paid path
 * lacks, and down for one that it meets twice. Each rule has its own step, which grows while its
 * direction holds and shrinks when it turns.
 */
final class Haggle implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double FIRST_STEP = Terms.UNIT * 1.5;
  private static final double GROWTH = 1.4;
  private static final double SHRINKAGE = 0.5;

  /** The least step, in symbols, after a restart. */
  private static final double AGAIN = 0.3;

  /** Keeps the sum of all prices far from the largest value. */
  private static final long ALL_PRICES = (1L << 28) * Terms.UNIT;

  private final Terms terms;
  private final double[] steps;
  private final int[] directions;
  private long[] best;
  private long lowestBound = Long.MAX_VALUE;
  private int idleRounds;

  Haggle(Terms terms) {
    this.terms = terms;
    steps = new double[terms.rules.size()];
    directions = new int[steps.length];
    best = terms.prices.clone();
    Arrays.fill(steps, FIRST_STEP);
  }

  /** Sets a price, as near to this one as is allowed. */
  void set(int slot, long price) {
    long most = terms.rule(slot).optional() ? terms.worth(slot) : ALL_PRICES / steps.length;
    terms.prices[slot] = Math.max(0, Math.min(most, price));
  }

  /** Forgets the bounds seen so far, because the terms or the pool have changed. */
  void restart() {
    lowestBound = Long.MAX_VALUE;
    idleRounds = 0;
    Arrays.setAll(steps, slot -> Math.max(steps[slot], AGAIN * Terms.UNIT));
  }

  /** Takes the route that the present prices gave, and changes them. */
  void adjust(Route route) {
    idleRounds = route.bound < lowestBound - Terms.UNIT / 16 ? 0 : idleRounds + 1;
    if (route.bound < lowestBound) {
      lowestBound = route.bound;
      best = terms.prices.clone();
    }
    for (int slot : terms.unsettled(route)) {
      int direction = route.counts[slot] == 0 ? 1 : -1;
      if (directions[slot] != 0) {
        steps[slot] *= direction == directions[slot] ? GROWTH : SHRINKAGE;
        steps[slot] = Math.max(1, Math.min(steps[slot], (double) ALL_PRICES));
      }
      directions[slot] = direction == -directions[slot] ? 0 : direction;
      set(slot, terms.prices[slot] + Math.round(direction * steps[slot]));
    }
  }

  /** The rounds since the bound last fell. */
  int idleRounds() {
    return idleRounds;
  }

  /** Goes back to the prices that gave the lowest bound, and returns it. */
  long settle() {
    System.arraycopy(best, 0, terms.prices, 0, best.length);
    return lowestBound;
  }
}
