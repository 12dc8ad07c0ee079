package clcs.solver.proof;

import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * A Lagrange multiplier, or <i>price</i>, for each rule. It is immutable, and every instance is
 * allowed: no price is negative, or more than an optional rule's weight.
 */
public final class Multipliers implements Serializable {
  /** Prices and bounds are in this many parts of a symbol. */
  public static final int UNIT = 64;

  private static final long serialVersionUID = 1L;

  /** Keeps the sum of the mandatory rules' prices far from the largest value of a sweep. */
  private static final long ALL_PRICES = (1L << 28) * UNIT;

  private final long[] prices;

  /** The allowed prices that are nearest to these. */
  public Multipliers(List<Rule> rules, long[] wanted) {
    prices = new long[rules.size()];
    Arrays.setAll(prices, slot -> allowed(rules, slot, wanted[slot]));
  }

  /** The allowed price that is nearest to this one. */
  public static long allowed(List<Rule> rules, int slot, long price) {
    Rule rule = rules.get(slot);
    return Math.max(0, Math.min(price, rule.optional() ? worth(rule) : ALL_PRICES / rules.size()));
  }

  /** A rule's weight, in units. */
  public static long worth(Rule rule) {
    return (long) UNIT * rule.weight();
  }

  public long get(int slot) {
    return prices[slot];
  }

  public long[] toArray() {
    return prices.clone();
  }
}
