package clcs.solver.prices;

import clcs.solver.corridor.Band;
import clcs.solver.engine.Claims;
import clcs.solver.model.Box;
import clcs.solver.model.Sites;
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
  private record Corner(int column, boolean opens, States.Opening site) {}

  /** An occurrence in X. */
  private record Start(int row, int slot, int strand, int span) {}

  private final Terms terms;
  private final States states;
  private final Front front;
  private final List<Start> starts = new ArrayList<>();
  private int next;

  /** With {@code pooled}, an anchor has sites only in its own blocks. */
  Corners(Terms terms, States states, Front front, Band band, boolean pooled) {
    this.terms = terms;
    this.states = states;
    this.front = front;
    for (int slot : terms.slots(anchor -> terms.rule(anchor).anchor())) {
      List<Sites> strands = terms.rule(slot).occurrences();
      for (int strand = 0; strand < strands.size(); strand++) {
        int[] rows = strands.get(strand).inX().starts();
        for (int span = 0; span < rows.length; span++) {
          if (!pooled
              || (terms.blocks[slot].get(band.blockOf(rows[span]))
                  && terms.mayStart(slot, rows[span]))) {
            starts.add(new Start(rows[span], slot, strand, span));
          }
        }
      }
    }
    starts.sort(Comparator.comparingInt(Start::row));
  }

  /** Passes the corners in a row, from left to right. Returns the work done. */
  long pass(int row) {
    while (next < starts.size() && starts.get(next).row < row) {
      next++;
    }
    boolean opening = next < starts.size() && starts.get(next).row == row;
    if (!opening && (next == 0 || front.layers.isEmpty() || calm())) {
      return 0;
    }
    Set<Corner> corners = new LinkedHashSet<>();
    for (Layer layer : front.layers) {
      for (States.Opening site : states.openIn(layer.state)) {
        if (site.claim().box().bottom() == row) {
          corners.add(new Corner(site.claim().box().right(), false, site));
        }
      }
    }
    for (; next < starts.size() && starts.get(next).row == row; next++) {
      addOpenings(starts.get(next), corners);
    }
    // The sort is stable, so at one cell a site is left before the next is entered.
    corners.stream().sorted(Comparator.comparingInt(Corner::column)).forEach(at -> pass(row, at));
    return (20 + 500L * corners.size()) * front.layers.size();
  }

  private boolean calm() {
    return front.layers.size() == 1 && front.layers.get(0).state == States.START;
  }

  private void addOpenings(Start start, Set<Corner> corners) {
    Sites sites = terms.rule(start.slot).occurrences().get(start.strand);
    int end = sites.inY().firstFrom(front.last + 1);
    for (int inY = sites.inY().firstFrom(front.first); inY < end; inY++) {
      Box box = sites.box(start.span, inY);
      var site = new States.Opening(start.slot, new Claims.Claim(box, start.strand));
      corners.add(new Corner(box.left(), true, site));
    }
  }

  private void pass(int row, Corner corner) {
    for (Layer layer : List.copyOf(front.layers)) {
      long value = layer.at(corner.column);
      if (value >= 0) {
        Move move =
            corner.opens
                ? states.open(layer.state, corner.site)
                : states.close(layer.state, corner.site);
        if (move != null) {
          value += terms.reward(move.paid()) << Trail.STEP_BITS;
          front.offer(move, value, row, corner.column, row, corner.column);
        }
      }
    }
  }
}
