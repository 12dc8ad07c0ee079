package clcs.solver.prices;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns a best paid path into an answer. Each rule that the path meets is held to one of its sites,
 * and the prices of the others rise until they are met too.
 */
final class Dive {
  private static final int MOST_SWEEPS = 24;
  private static final long HOLD = 8L * Terms.UNIT;

  private Dive() {}

  /** Returns whether the answer that it reached tightened the terms. */
  static boolean from(Route start, Relaxation relaxation) {
    Terms terms = relaxation.terms;
    long[] prices = terms.prices.clone();
    BitSet[] blocks = terms.blocks.clone();
    Route route = descend(start, relaxation, blocks);
    System.arraycopy(prices, 0, terms.prices, 0, prices.length);
    System.arraycopy(blocks, 0, terms.blocks, 0, blocks.length);
    return route != null
        && relaxation.promising(route)
        && relaxation.examine(route, relaxation.state.pool.band(), false);
  }

  private static @Nullable Route descend(Route start, Relaxation relaxation, BitSet[] blocks) {
    Terms terms = relaxation.terms;
    Haggle haggle = relaxation.state.haggle;
    BitSet held = new BitSet();
    long rise = Terms.UNIT / 8;
    Route route = start;
    for (int sweep = 0; sweep < MOST_SWEEPS && route != null; sweep++, rise *= 2) {
      Route last = route;
      int[] unsettled = terms.slots(slot -> haggle.unsettled(slot, last));
      if (Arrays.stream(unsettled).allMatch(held::get)
          && Arrays.stream(unsettled).allMatch(slot -> last.counts[slot] > 0)) {
        break;
      }
      for (int slot : unsettled) {
        if (route.counts[slot] == 0) {
          haggle.set(slot, terms.prices[slot] + rise);
        }
      }
      for (Route.Payment payment : route.payments) {
        int slot = payment.slot();
        if (terms.priced(slot) && !held.get(slot)) {
          held.set(slot);
          int spare = terms.spelled(slot) ? 4 * terms.rule(slot).pattern().longest() : 0;
          terms.blocks[slot] = relaxation.state.pool.blocksOf(payment.box(), spare);
          terms.blocks[slot].and(blocks[slot]);
          haggle.set(slot, terms.prices[slot] + HOLD);
        }
      }
      route = relaxation.sweepPool();
    }
    return route;
  }
}
