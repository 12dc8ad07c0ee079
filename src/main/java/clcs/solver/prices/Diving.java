package clcs.solver.prices;

import clcs.solver.model.Box;
import clcs.solver.proof.Lagrangian;
import clcs.solver.proof.Multipliers;
import clcs.solver.proof.Relaxation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a best paid path into an answer. Each rule that the path meets is held to one of its sites,
 * and the prices of the others rise until they are met too.
 */
final class Diving {
  private static final int MOST_SWEEPS = 40;
  private static final long FIRST_RISE = Multipliers.UNIT / 4;
  private static final long HOLD = 8L * Multipliers.UNIT;

  /** Steps of the golden ratio spread the pivots evenly, however many dives there are. */
  private static final double GOLDEN = 0.618;

  private final Master master;
  private final Lagrangian start;
  private final Relaxation relaxation;
  private final Core.Limits limits;
  private final BitSet held = new BitSet();

  /** For each slot: where it is tried, its price, and that price's last rise. */
  private final BitSet[] blocks;

  private final int[] rows;
  private final long[] prices;
  private final long[] rises;

  /** A rule that is met twice keeps the site nearest this row, as its neighbours there do too. */
  private final int pivot;

  private Diving(Master master, Lagrangian start, int variant) {
    this.master = master;
    this.start = start;
    relaxation = start.relaxation();
    limits = master.core.limits();
    blocks = limits.blocks().clone();
    rows = limits.rows().clone();
    prices = start.multipliers().toArray();
    rises = new long[prices.length];
    pivot = (int) (variant * GOLDEN % 1 * master.plain.pair().rows());
  }

  /** Returns whether the answer that it reached tightened the relaxation. */
  static boolean from(Candidate start, int variant, Master master) {
    Candidate end = new Diving(master, start.solution.lagrangian(), variant).descend(start);
    return end != null && end.complete() && master.examine(end, false);
  }

  private @Nullable Candidate descend(Candidate first) {
    Candidate candidate = first;
    for (int sweep = 0; sweep < MOST_SWEEPS && candidate != null; sweep++) {
      int[] counts = candidate.counts;
      if (Arrays.stream(candidate.unsettled())
          .allMatch(slot -> rows[slot] != Core.ANY_ROW && counts[slot] > 0)) {
        break;
      }
      for (int slot : relaxation.slots(relaxation::priced)) {
        if (counts[slot] == 0) {
          raise(slot);
        } else if (counts[slot] > 1 && !held.get(slot) && rises[slot] > 2 * FIRST_RISE) {
          // The last rise went too far to tell the cheapest site from the others.
          rises[slot] /= 2;
          change(slot, -rises[slot]);
          rises[slot] /= 2;
        } else if (!held.get(slot) || counts[slot] > 1) {
          hold(slot, candidate);
        }
      }
      var lagrangian = new Lagrangian(relaxation, new Multipliers(relaxation.rules(), prices));
      candidate = master.sweepCore(lagrangian, limits.trying(blocks, rows));
    }
    return candidate;
  }

  private void change(int slot, long by) {
    prices[slot] = Multipliers.allowed(relaxation.rules(), slot, prices[slot] + by);
  }

  /** A rule that another has pushed from its site is free to take any other again. */
  private void raise(int slot) {
    if (held.get(slot)) {
      held.clear(slot);
      rows[slot] = Core.ANY_ROW;
      blocks[slot] = limits.blocks()[slot];
      prices[slot] = start.multipliers().get(slot);
      rises[slot] = Multipliers.UNIT / 2;
    }
    rises[slot] = Math.max(FIRST_RISE, 2 * rises[slot]);
    change(slot, rises[slot]);
  }

  private void hold(int slot, Candidate candidate) {
    Box site = null;
    for (Candidate.Payment paid : candidate.payments) {
      if (paid.slot() == slot
          && (site == null || Math.abs(paid.box().top() - pivot) < Math.abs(site.top() - pivot))) {
        site = paid.box();
      }
    }
    Objects.requireNonNull(site);
    if (held.get(slot)) {
      // Its few blocks have room for it twice.
      rows[slot] = site.top();
      change(slot, relaxation.spelled(slot) ? -HOLD : 0);
      return;
    }
    int spare = relaxation.spelled(slot) ? 4 * relaxation.rule(slot).pattern().longest() : 0;
    blocks[slot] = master.core.blocksOf(site, spare);
    blocks[slot].and(limits.blocks()[slot]);
    change(slot, HOLD);
    held.set(slot);
  }
}
