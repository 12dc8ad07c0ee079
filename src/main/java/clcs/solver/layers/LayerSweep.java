package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.corridor.Grid;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The layered DP, over the cells and sites of one survey.
 *
 * <p>F(S, i, j) is the length of the longest common subsequence of the prefixes that contains at
 * least the motifs in S. E(S, s) is the same for those that end with the motif p of site s:
 *
 * <pre>
 * E(S, s) = max of  F(S - p, start of s) + |p|
 *                   E(S - p, t) + |p| - k       for each site t that s overlaps by k symbols
 * </pre>
 *
 * F follows the plain LCS recurrence, and at the end of s also takes E(S, s).
 */
final class LayerSweep {
  private final Grid grid;
  private final Plan plan;
  private final State state;

  /** For each site, the last site that overlaps it, or 0. */
  private final int[] lastLinked;

  /** The sweep's progress, and at the end its outcome. */
  static final class State implements Serializable {
    private static final long serialVersionUID = 1L;

    private final LayerRow row;

    /** For each site: F at its start while it is open, and then E for as long as that matters. */
    final int[] @Nullable [] values;

    /** The sites that raised F, or that helped another to: only these can be on the best path. */
    private final BitSet useful = new BitSet();

    private int nextRow;
    private int started;
    private int ended;
    private long heldSites;

    private State(Plan plan) {
      row = new LayerRow(plan.slots.layers(), widestStep(plan.survey), plan.survey.last[0]);
      values = new int[plan.sites.size()][];
    }

    /** The best length with every motif, or a negative number if there is none. */
    int length(Grid grid) {
      return row.at(grid.columns())[0];
    }

    long bytes(Plan plan) {
      return Integer.BYTES * heldSites * (plan.slots.layers() + 4);
    }
  }

  private LayerSweep(Grid grid, Plan plan, State state) {
    this.grid = grid;
    this.plan = plan;
    this.state = state;
    lastLinked = new int[plan.sites.size()];
    for (int index = 0; index < lastLinked.length; index++) {
      Site site = plan.sites.get(index);
      for (int overlap = 0; overlap < plan.links.count(site); overlap++) {
        int before = plan.links.before(site, overlap);
        if (before != Links.NONE) {
          lastLinked[before] = index;
        }
      }
    }
  }

  /** The most columns that two neighbouring rows span together. */
  static int widestStep(Survey survey) {
    int widest = 0;
    for (int row = 1; row < survey.first.length; row++) {
      widest = Math.max(widest, survey.last[row] - survey.first[row - 1] + 1);
    }
    return widest;
  }

  static State run(Grid grid, Plan plan) {
    Control control = grid.control();
    int layers = plan.slots.layers();
    // Retiring a motif holds the old blocks and the new at once.
    long rowBytes = 2L * Integer.BYTES * LayerRow.values(layers, widestStep(plan.survey));
    try (Memory.Lease memory = control.memory().lease(layers + " layers of placed motifs")) {
      memory.hold(rowBytes);
      try (Journal.Frame<State> frame =
          control.journal().enter(State.class, () -> new State(plan))) {
        State state = frame.state();
        LayerSweep sweep = new LayerSweep(grid, plan, state);
        while (state.nextRow <= grid.rows()) {
          control.safepoint(sweep.visitRow(state.nextRow++, memory, rowBytes));
          control.rowsDone(state.nextRow - 1L);
        }
        return state;
      }
    }
  }

  /** Returns the work done. */
  private long visitRow(int row, Memory.Lease memory, long rowBytes) {
    long work = 0;
    if (row > 0) {
      Survey survey = plan.survey;
      int symbol = grid.pair().x()[row - 1];
      var kernel = grid.control().kernel();
      work =
          state.row.advance(grid.pair().y(), symbol, survey.first[row], survey.last[row], kernel);
    }
    List<Site> sites = plan.sites;
    int endedBefore = state.ended;
    while (state.ended < sites.size() && sites.get(state.ended).bottom() == row) {
      end(state.ended++);
      grid.control().poll(4L * plan.slots.layers());
    }
    int retiring = state.ended > endedBefore ? plan.slots.retired(row, row + 1) : 0;
    if (retiring != 0) {
      state.row.retire(retiring);
    }
    while (state.started < sites.size() && sites.get(plan.byStart(state.started)).top() == row) {
      int index = plan.byStart(state.started++);
      state.heldSites++;
      memory.hold(rowBytes + state.bytes(plan));
      state.values[index] = state.row.at(sites.get(index).left());
    }
    return work;
  }

  private void end(int index) {
    Site site = plan.sites.get(index);
    int length = plan.motifLength(site);
    int[] ending = new int[plan.slots.layers()];
    Arrays.fill(ending, LayerRow.DEAD);
    List<Integer> spent = new ArrayList<>();
    extend(ending, site, state.values[index], site.top() + 1, length);
    for (int overlap = 0; overlap < plan.links.count(site); overlap++) {
      int before = plan.links.before(site, overlap);
      if (before != Links.NONE) {
        int gain = length - plan.links.shared(site, overlap);
        if (extend(ending, site, state.values[before], plan.sites.get(before).bottom(), gain)) {
          state.useful.set(before);
        }
        if (lastLinked[before] == index) {
          spent.add(before);
        }
      }
    }
    state.values[index] = ending;
    for (int layer = 0; layer < ending.length; layer++) {
      if (ending[layer] >= 0 && state.row.raise(layer, site.right(), ending[layer])) {
        state.useful.set(index);
      }
    }
    if (lastLinked[index] == 0) {
      spent.add(index);
    }
    spent.forEach(this::forgetUnlessUseful);
  }

  /**
   * Raises {@code ending} to {@code before} plus the site's motif, of which {@code gain} symbols
   * are new. {@code before} has the layer numbers of row {@code row}. Returns whether any layer
   * rose.
   */
  private boolean extend(int[] ending, Site site, int @Nullable [] before, int row, int gain) {
    int retired = plan.slots.retired(row, site.bottom());
    int bit = plan.slots.bit(site.motif());
    boolean rose = false;
    for (int layer = bit; before != null && layer < ending.length; layer = (layer + 1) | bit) {
      int source = Slots.earlier(layer ^ bit, retired);
      if (source != Slots.NO_LAYER
          && before[source] >= 0
          && before[source] + gain > ending[layer]) {
        ending[layer] = before[source] + gain;
        rose = true;
      }
    }
    return rose;
  }

  private void forgetUnlessUseful(int index) {
    if (!state.useful.get(index) && state.values[index] != null) {
      state.values[index] = null;
      state.heldSites--;
    }
  }
}
