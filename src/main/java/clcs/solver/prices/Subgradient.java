package clcs.solver.prices;

import clcs.solver.pattern.Rule;
import clcs.solver.proof.Lagrangian;
import clcs.solver.proof.Multipliers;
import clcs.solver.proof.Relaxation;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Moves the multipliers towards those that give the lowest bound: up for a rule that the best paid
 * path lacks, and down for one that it meets twice. Each rule has its own step, which grows while
 * its direction holds and shrinks when it turns.
 */
final class Subgradient implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double FIRST_STEP = Multipliers.UNIT * 1.5;
  private static final double LONGEST_STEP = Multipliers.UNIT * 1e9;
  private static final double GROWTH = 1.4;
  private static final double SHRINKAGE = 0.5;

  /** The least step, in symbols, after a restart. */
  private static final double AGAIN = 0.3;

  private final List<Rule> rules;
  private final double[] steps;
  private final int[] directions;
  private long[] prices;
  private long[] best;
  private long lowestBound = Long.MAX_VALUE;
  private int idleRounds;

  Subgradient(List<Rule> rules) {
    this.rules = rules;
    steps = new double[rules.size()];
    directions = new int[steps.length];
    prices = new long[steps.length];
    best = prices.clone();
    Arrays.fill(steps, FIRST_STEP);
  }

  Lagrangian lagrangian(Relaxation relaxation) {
    return new Lagrangian(relaxation, new Multipliers(rules, prices));
  }

  long price(int slot) {
    return prices[slot];
  }

  /** Sets a multiplier, as near to this one as is allowed. */
  void set(int slot, long price) {
    prices[slot] = Multipliers.allowed(rules, slot, price);
  }

  /** Forgets the bounds seen so far, because the relaxation or the core has changed. */
  void restart() {
    lowestBound = Long.MAX_VALUE;
    idleRounds = 0;
    Arrays.setAll(steps, slot -> Math.max(steps[slot], AGAIN * Multipliers.UNIT));
  }

  /** Takes the path that the present multipliers gave, and changes them. */
  void step(Candidate candidate) {
    long bound = candidate.solution.bound();
    idleRounds = bound < lowestBound - Multipliers.UNIT / 16 ? 0 : idleRounds + 1;
    if (bound < lowestBound) {
      lowestBound = bound;
      best = prices.clone();
    }
    for (int slot : candidate.unsettled()) {
      int direction = candidate.counts[slot] == 0 ? 1 : -1;
      if (directions[slot] != 0) {
        steps[slot] *= direction == directions[slot] ? GROWTH : SHRINKAGE;
        steps[slot] = Math.max(1, Math.min(steps[slot], LONGEST_STEP));
      }
      directions[slot] = direction == -directions[slot] ? 0 : direction;
      set(slot, prices[slot] + Math.round(direction * steps[slot]));
    }
  }

  /** The rounds since the bound last fell. */
  int idleRounds() {
    return idleRounds;
  }

  /** Goes back to the multipliers that gave the lowest bound, and returns it. */
  long settle() {
    prices = best.clone();
    return lowestBound;
  }
}
