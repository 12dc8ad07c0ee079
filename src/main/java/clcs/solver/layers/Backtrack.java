package clcs.solver.layers;

import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Distances;
import clcs.solver.corridor.Grid;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Walks back through a finished sweep to find which site each motif took. */
final class Backtrack {
  /** A chosen site. Its first {@code shared} symbols end the motif that comes before it. */
  record Choice(Site site, int shared) implements Serializable {}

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
    while (choices.size() < plan.motifs().size()) {
      Site first = followOverlaps(lastSiteBefore(bottom, right), choices);
      bottom = first.top();
      right = first.left();
    }
    return choices;
  }

  /** The site from whose end a plain LCS leads to the given cell with the wanted value. */
  private int lastSiteBefore(int bottom, int right) {
    Distances distances = new Distances(grid, corridor, bottom, right);
    for (int index = plan.sites().size() - 1; index >= 0; index--) {
      Site site = plan.sites().get(index);
      int ending = site.bottom() <= bottom && site.right() <= right ? ending(index) : -1;
      if (ending >= 0 && ending + distances.from(site.bottom(), site.right()) >= value) {
        return index;
      }
    }
    throw new IllegalStateException("No site explains the layers' answer.");
  }

  /** Takes a site and the chain of sites that it overlaps. Returns the chain's first. */
  private Site followOverlaps(int last, List<Choice> choices) {
    int index = last;
    while (true) {
      Site site = plan.sites().get(index);
      value = ending(index) - plan.motifLength(site);
      renumber(site.bottom());
      layer ^= plan.slots().bit(site.motif());
      var overlap =
          plan.links().get(index).stream()
              .filter(link -> ending(link.site()) >= 0)
              .filter(link -> ending(link.site()) - link.shared() == value)
              .findFirst();
      choices.add(new Choice(site, overlap.map(Overlaps.Link::shared).orElse(0)));
      if (overlap.isEmpty()) {
        renumber(site.top() + 1);
        return site;
      }
      index = overlap.get().site();
    }
  }

  /** E at a site in the current layer, or a negative number. */
  private int ending(int index) {
    int[] values = swept.values[index];
    if (values == null) {
      return LayerRow.DEAD;
    }
    int retired = plan.slots().retired(plan.sites().get(index).bottom(), row);
    int earlier = Slots.earlier(layer, retired);
    return earlier == Slots.NO_LAYER ? LayerRow.DEAD : values[earlier];
  }

  private void renumber(int earlierRow) {
    layer = Slots.earlier(layer, plan.slots().retired(earlierRow, row));
    row = earlierRow;
  }
}
