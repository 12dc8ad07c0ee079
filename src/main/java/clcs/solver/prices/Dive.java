package clcs.solver.prices;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a best paid path into an answer. Each rule that the path meets is held to one of its sites,
 * and the prices of the others rise until they are met too.
 */
final class Dive {
  private static final int MOST_SWEEPS = 24;
  private static final long HOLD = 8L * Terms.UNIT;

  private final Relaxation relaxation;
  private final States states;
  private final Terms terms;
  private final Haggle haggle;
  private final BitSet[] blocks;
  private final BitSet held = new BitSet();

  /** Decides between the sites of a rule that is met twice, so that two dives differ. */
  private final int variant;

  private Dive(Relaxation relaxation, States states, int variant) {
    this.relaxation = relaxation;
    this.states = states;
    this.terms = states.terms;
    this.haggle = relaxation.state.haggle;
    this.blocks = terms.blocks.clone();
    this.variant = variant;
  }

  /** Returns whether the answer that it reached tightened the terms. */
  static boolean from(Route start, States states, int variant, Relaxation relaxation) {
    Dive dive = new Dive(relaxation, states, variant);
    long[] prices = states.terms.prices.clone();
    Route route = dive.descend(start);
    System.arraycopy(prices, 0, states.terms.prices, 0, prices.length);
    System.arraycopy(dive.blocks, 0, states.terms.blocks, 0, prices.length);
    return route != null
        && relaxation.promising(route)
        && relaxation.examine(route, relaxation.state.pool.band(), false);
  }

  private @Nullable Route descend(Route start) {
    long rise = Terms.UNIT / 4;
    Route route = start;
    for (int sweep = 0; sweep < MOST_SWEEPS && route != null; sweep++, rise *= 2) {
      int[] counts = route.counts;
      int[] unsettled = terms.unsettled(route);
      if (Arrays.stream(unsettled).allMatch(slot -> held.get(slot) && counts[slot] > 0)) {
        break;
      }
      for (int slot : terms.slots(terms::priced)) {
        if (counts[slot] == 0) {
          haggle.set(slot, terms.prices[slot] + rise);
        } else if (!held.get(slot)) {
          hold(slot, route);
        }
      }
      route = relaxation.sweepPool(states);
    }
    return route;
  }

  private void hold(int slot, Route route) {
    List<Route.Payment> sites =
        route.payments.stream().filter(paid -> paid.slot() == slot).toList();
    int choice = Math.floorMod(((variant * 31 + slot) * 0x9E3779B1) >> 12, sites.size());
    int spare = terms.spelled(slot) ? 4 * terms.rule(slot).pattern().longest() : 0;
    terms.blocks[slot] = relaxation.state.pool.blocksOf(sites.get(choice).box(), spare);
    terms.blocks[slot].and(blocks[slot]);
    haggle.set(slot, terms.prices[slot] + HOLD);
    held.set(slot);
  }
}
