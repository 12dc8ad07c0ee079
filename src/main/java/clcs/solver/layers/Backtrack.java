package clcs.solver.layers;

import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.corridor.Wavefront;
import java.util.ArrayList;
import java.util.List;

/** Walks back through a finished sweep to find which site each motif took. */
final class Backtrack {
  private final Grid grid;
  private final Corridor corridor;
  private final Plan plan;
  private final LayerSweep.State swept;

  /** What is still to be explained: a value in a layer, numbered as it is in row {@code row}. */
  private int value;

  private int layer;
  private int row;

  Backtrack(Grid grid, Corridor corridor, Plan plan, LayerSweep.State swept) {
    this.grid = grid;
    this.corridor = corridor;
    this.plan = plan;
    this.swept = swept;
    this.value = swept.length(grid);
    this.row = grid.rows() + 1;
  }

  /** One choice for each motif, last first. */
  List<Choice> choices() {
    List<Choice> choices = new ArrayList<>();
    int bottom = grid.rows();
    int right = grid.columns();
    while (choices.size() < plan.motifs.size()) {
      Site first = followOverlaps(lastSiteBefore(bottom, right), choices);
      bottom = first.top();
      right = first.left();
    }
    return choices;
  }

  /** The site from whose end a plain LCS leads to the given cell with the wanted value. */
  private int lastSiteBefore(int bottom, int right) {
    Wavefront rest = Wavefront.upward(grid, corridor, bottom, right);
    for (int index = plan.sites.size() - 1; index >= 0; index--) {
      Site site = plan.sites.get(index);
      int ending = site.bottom() <= bottom && site.right() <= right ? ending(index) : -1;
      if (ending >= 0 && ending + rest.at(grid, site.bottom(), site.right()) >= value) {
        return index;
      }
    }
    throw new IllegalStateException("No site explains the layers' answer.");
  }

  /** Takes a site and the chain of sites that it overlaps. Returns the chain's first. */
  private Site followOverlaps(int last, List<Choice> choices) {
    int index = last;
    while (true) {
      Site site = plan.sites.get(index);
      value = ending(index) - plan.motifLength(site);
      renumber(site.bottom());
      layer ^= plan.slots.bit(site.motif());
      int overlap = overlapUsed(site);
      if (overlap == Links.NONE) {
        choices.add(new Choice(site, 0));
        renumber(site.top() + 1);
        return site;
      }
      choices.add(new Choice(site, plan.links.shared(site, overlap)));
      index = plan.links.before(site, overlap);
    }
  }

  private int overlapUsed(Site site) {
    for (int overlap = 0; overlap < plan.links.count(site); overlap++) {
      int before = plan.links.before(site, overlap);
      int ending = before == Links.NONE ? LayerRow.DEAD : ending(before);
      if (ending >= 0 && ending - plan.links.shared(site, overlap) == value) {
        return overlap;
      }
    }
    return Links.NONE;
  }

  /** E at a site in the current layer, or a negative number. */
  private int ending(int index) {
    int[] values = swept.values[index];
    if (values == null) {
      return LayerRow.DEAD;
    }
    int retired = plan.slots.retired(plan.sites.get(index).bottom(), row);
    int earlier = Slots.earlier(layer, retired);
    return earlier == Slots.NO_LAYER ? LayerRow.DEAD : values[earlier];
  }

  private void renumber(int earlierRow) {
    layer = Slots.earlier(layer, plan.slots.retired(earlierRow, row));
    row = earlierRow;
  }
}
