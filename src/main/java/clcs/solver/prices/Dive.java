package clcs.solver.prices;

import clcs.solver.model.Box;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a best paid path into an answer. Each rule that the path meets is held to one of its sites,
 * and the prices of the others rise until they are met too.
 */
final class Dive {
  private static final int MOST_SWEEPS = 40;
  private static final long FIRST_RISE = Terms.UNIT / 4;
  private static final long HOLD = 8L * Terms.UNIT;

  private final Relaxation relaxation;
  private final States states;
  private final Terms terms;
  private final Haggle haggle;
  private final BitSet[] blocks;
  private final BitSet held = new BitSet();

  /** The prices before the dive, and each one's last rise since. */
  private final long[] prices;

  private final long[] rises;

  /** A rule that is met twice keeps the site nearest this row, as its neighbours there do too. */
  private final int pivot;

  private Dive(Relaxation relaxation, States states, int variant) {
    this.relaxation = relaxation;
    this.states = states;
    this.terms = states.terms;
    this.haggle = relaxation.state.haggle;
    this.blocks = terms.blocks.clone();
    this.prices = terms.prices.clone();
    this.rises = new long[prices.length];
    this.pivot = (int) (variant * 0.618 % 1 * relaxation.pair().rows());
  }

  /** Returns whether the answer that it reached tightened the terms. */
  static boolean from(Route start, States states, int variant, Relaxation relaxation) {
    Dive dive = new Dive(relaxation, states, variant);

    Route route = dive.descend(start);
    Arrays.fill(states.terms.rows, Terms.ANY_ROW);
    System.arraycopy(dive.prices, 0, states.terms.prices, 0, dive.prices.length);
    System.arraycopy(dive.blocks, 0, states.terms.blocks, 0, dive.blocks.length);
    return route != null
        && relaxation.complete(route)
        && relaxation.examine(route, relaxation.state.pool.band(), false);
  }

  private @Nullable Route descend(Route start) {
    Route route = start;
    for (int sweep = 0; sweep < MOST_SWEEPS && route != null; sweep++) {
      int[] counts = route.counts;
      int[] unsettled = terms.unsettled(route);
      if (Arrays.stream(unsettled)
          .allMatch(slot -> terms.rows[slot] != Terms.ANY_ROW && counts[slot] > 0)) {
        break;
      }
      for (int slot : terms.slots(terms::priced)) {
        if (counts[slot] == 0) {
          raise(slot);
        } else if (counts[slot] > 1 && !held.get(slot) && rises[slot] > 2 * FIRST_RISE) {
          // The last rise went too far to tell the cheapest site from the others.
          rises[slot] /= 2;
          haggle.set(slot, terms.prices[slot] - rises[slot]);
          rises[slot] /= 2;
        } else if (!held.get(slot) || counts[slot] > 1) {
          hold(slot, route);
        }
      }
      route = relaxation.sweepPool(states);
    }
    return route;
  }

  /** A rule that another has pushed from its site is free to take any other again. */
  private void raise(int slot) {
    if (held.get(slot)) {
      held.clear(slot);
      terms.rows[slot] = Terms.ANY_ROW;
      terms.blocks[slot] = blocks[slot];
      terms.prices[slot] = prices[slot];
      rises[slot] = Terms.UNIT / 2;
    }
    rises[slot] = Math.max(FIRST_RISE, 2 * rises[slot]);
    haggle.set(slot, terms.prices[slot] + rises[slot]);
  }

  private void hold(int slot, Route route) {
    Box site = null;
    for (Route.Payment paid : route.payments) {
      if (paid.slot() == slot
          && (site == null || Math.abs(paid.box().top() - pivot) < Math.abs(site.top() - pivot))) {
        site = paid.box();
      }
    }
    Objects.requireNonNull(site);
    if (held.get(slot)) {
      // Its few blocks have room for it twice.
      terms.rows[slot] = site.top();
      haggle.set(slot, terms.prices[slot] - (terms.spelled(slot) ? HOLD : 0));
      return;
    }
    int spare = terms.spelled(slot) ? 4 * terms.rule(slot).pattern().longest() : 0;
    terms.blocks[slot] = relaxation.state.pool.blocksOf(site, spare);
    terms.blocks[slot].and(blocks[slot]);
    haggle.set(slot, terms.prices[slot] + HOLD);
    held.set(slot);
  }
}
