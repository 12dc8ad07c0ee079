package clcs.solver.proof;

import clcs.solver.control.Control;
import clcs.solver.model.Box;
import clcs.solver.model.Sites;
import clcs.solver.pattern.Product;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Takes a sweep's paths past the corners of anchors. Between the two corners of a site a path has a
 * state of its own and steps as usual, so sites may overlap, nest, or hold other patterns.
 */
final class Corners {
  private static final long MOVE_WORK = 50;

  private record Corner(int column, boolean first, Product.Site site) {}

  /** An occurrence in X. */
  private record Start(int row, int slot, int strand, int span) {}

  private final Row row;
  private final Control control;
  private final Relaxation relaxation;
  private final List<Start> starts = new ArrayList<>();
  private int next;

  Corners(Row row, Restriction restriction, Control control) {
    this.control = control;
    this.row = row;
    relaxation = row.lagrangian.relaxation();
    for (int slot : relaxation.slots(anchor -> relaxation.rule(anchor).anchor())) {
      List<Sites> strands = relaxation.rule(slot).occurrences();
      for (int strand = 0; strand < strands.size(); strand++) {
        int[] tops = strands.get(strand).inX().starts();
        for (int span = 0; span < tops.length; span++) {
          int top = tops[span];
          if (restriction.tries(slot, row.band.blockOf(top))
              && restriction.allows(slot, top, strands.get(strand).inX().ends()[span])) {
            starts.add(new Start(top, slot, strand, span));
          }
        }
      }
    }
    starts.sort(Comparator.comparingInt(Start::row));
  }

  /** Passes the corners in a row, from left to right. Returns the work done. */
  long pass(int at) {
    if (starts.isEmpty()) {
      return 0;
    }
    Set<Corner> corners = new LinkedHashSet<>();
    for (Layer layer : row.layers) {
      for (Product.Site site : row.moves.product.open(layer.state)) {
        if (site.box().bottom() == at) {
          corners.add(new Corner(site.box().right(), false, site));
        }
      }
    }
    for (; next < starts.size() && starts.get(next).row <= at; next++) {
      if (starts.get(next).row == at) {
        addFirstCorners(starts.get(next), corners);
      }
    }
    if (!corners.isEmpty()) {
      // The sort is stable, so at one cell a site is left before the next is entered.
      corners.stream().sorted(Comparator.comparingInt(Corner::column)).forEach(c -> pass(at, c));
    }
    return (5 + MOVE_WORK * corners.size()) * row.layers.size();
  }

  private void addFirstCorners(Start start, Set<Corner> corners) {
    Sites sites = relaxation.rule(start.slot).occurrences().get(start.strand);
    int end = sites.inY().firstFrom(row.last + 1);
    for (int inY = sites.inY().firstFrom(row.first); inY < end; inY++) {
      Box box = sites.box(start.span, inY);
      corners.add(new Corner(box.left(), true, new Product.Site(start.slot, box, start.strand)));
    }
  }

  private void pass(int at, Corner corner) {
    control.poll(MOVE_WORK * row.layers.size());
    for (int index = 0, count = row.layers.size(); index < count; index++) {
      Layer layer = row.layers.get(index);
      long value = layer.at(corner.column);
      Move move =
          row.promising(layer.state, corner.column, value)
              ? row.moves.corner(layer.state, corner.site, corner.first)
              : null;
      if (move != null) {
        row.offer(move, value + row.gain(move), at, corner.column, at, corner.column);
      }
    }
  }
}
