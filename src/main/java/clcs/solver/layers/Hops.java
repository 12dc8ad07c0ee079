package clcs.solver.layers;

import clcs.solver.control.Memory;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.corridor.Wavefront;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The graph of the sites that pricing did not rule out. One sweep finds the hops from a site. */
final class Hops {
  /** Stands for the top left corner, and as a hop's target for the bottom right one. */
  static final int CORNER = -1;

  /** A way on to the end of another site, which adds {@code gain} symbols to the answer. */
  record Hop(int site, int gain, int shared) implements Serializable {}

  private final Grid grid;
  private final Corridor corridor;
  private final Plan plan;
  private final Pricing pricing;

  /** In the order of their first rows. */
  private final int[] candidates;

  /**
   * For each motif and k, the top row of its last site whose bound is k or more above threshold.
   */
  private final int[][] lastChances;

  Hops(Grid grid, Corridor corridor, Plan plan, Pricing pricing, Memory.Lease memory) {
    this.grid = grid;
    this.corridor = corridor;
    this.plan = plan;
    this.pricing = pricing;
    this.candidates =
        IntStream.range(0, plan.sites.size())
            .map(plan::byStart)
            .filter(site -> pricing.bound(site) >= corridor.threshold())
            .toArray();
    int highest = Arrays.stream(candidates).map(pricing::bound).max().orElse(corridor.threshold());
    int levels = highest - corridor.threshold() + 1;
    memory.hold(Integer.BYTES * ((long) plan.motifs.size() * levels + candidates.length));
    this.lastChances = new int[plan.motifs.size()][levels];
    for (int[] rows : lastChances) {
      Arrays.fill(rows, -1);
    }
    for (int index : candidates) {
      Site site = plan.sites.get(index);
      lastChances[site.motif()][pricing.bound(index) - corridor.threshold()] = site.top();
    }
    for (int[] rows : lastChances) {
      for (int level = levels - 2; level >= 0; level--) {
        rows[level] = Math.max(rows[level], rows[level + 1]);
      }
    }
  }

  /**
   * No answer is longer, if it has been paid this much by the end of a site and still lacks these
   * motifs. Pricing alone would not notice that a motif's good sites have all gone by.
   */
  int bound(int site, int paid, long missing) {
    int top = plan.sites.get(site).top();
    int surplus = pricing.bound(site) - corridor.threshold();
    for (long rest = missing; rest != 0; rest &= rest - 1) {
      int[] rows = lastChances[Long.numberOfTrailingZeros(rest)];
      while (surplus >= 0 && rows[surplus] <= top) {
        surplus--;
      }
    }
    grid.control().poll(pricing.bound(site) - corridor.threshold() - surplus);
    return corridor.threshold() + surplus - (pricing.upTo(site) - paid);
  }

  /** The work of one call of {@link #from}. */
  long work() {
    return 16L * (grid.rows() + candidates.length) + plan.survey.cells() / Long.SIZE;
  }

  /** The last row at which a chain that lacks these motifs can still start its next site. */
  int deadline(long missing) {
    int deadline = Integer.MAX_VALUE;
    for (long rest = missing; rest != 0; rest &= rest - 1) {
      deadline = Math.min(deadline, lastChances[Long.numberOfTrailingZeros(rest)][0]);
    }
    return deadline;
  }

  /** The hops that could be part of an answer, in the order of their rows; the last is the exit. */
  List<Hop> from(int index) {
    int row = index == CORNER ? 0 : plan.sites.get(index).bottom();
    int column = index == CORNER ? 0 : plan.sites.get(index).right();
    Wavefront wavefront = Wavefront.downward(grid, corridor, row, column);
    List<Hop> hops = new ArrayList<>();
    for (int next : candidates) {
      Site site = plan.sites.get(next);
      int length = plan.motifLength(site);
      if (site.top() >= row && site.left() >= column) {
        add(hops, index, new Hop(next, wavefront.at(grid, site.top(), site.left()) + length, 0));
      } else if (index != CORNER && site.bottom() > row) {
        for (int overlap = 0; overlap < plan.links.count(site); overlap++) {
          if (plan.links.before(site, overlap) == index) {
            int shared = plan.links.shared(site, overlap);
            add(hops, index, new Hop(next, length - shared, shared));
          }
        }
      }
      grid.control().poll(16);
    }
    hops.add(new Hop(CORNER, wavefront.at(grid, grid.rows(), grid.columns()), 0));
    return hops;
  }

  private void add(List<Hop> hops, int from, Hop hop) {
    int before = from == CORNER ? 0 : pricing.upTo(from);
    int paid = before + hop.gain() + pricing.reward(plan.sites.get(hop.site()).motif());
    if (pricing.bound(hop.site(), paid) >= corridor.threshold()) {
      hops.add(hop);
    }
  }
}
