package clcs.solver.presolve;

import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Sites;
import clcs.solver.model.Staircase;
import clcs.solver.pattern.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * The anchors that have only one site need no search: their corners cut the grid into a chain of
 * boxes, and every match must lie in one of those. They can leave another anchor only one site too.
 */
public final class Fences {
  /** An anchor with more sites than this is left to the engines. */
  private static final int MOST_SITES = 4096;

  private final Staircase corners = new Staircase();
  private final Pair pair;
  private boolean possible = true;

  public Fences(Pair pair, List<Rule> rules) {
    this.pair = pair;
    List<Rule> free = new ArrayList<>(rules);
    free.removeIf(rule -> !rule.anchor() || rule.optional() || siteCount(rule) > MOST_SITES);
    for (int before = -1; possible && free.size() != before; ) {
      before = free.size();
      free = free.stream().filter(rule -> !fence(rule)).toList();
    }
  }

  private static long siteCount(Rule anchor) {
    return anchor.occurrences().stream().mapToLong(Sites::count).sum();
  }

  /** Returns whether the anchor has no choice left. */
  private boolean fence(Rule anchor) {
    Box only = null;
    for (Sites sites : anchor.occurrences()) {
      for (int site = 0; site < sites.count(); site++) {
        Box box = sites.box(site / sites.inY().count(), site % sites.inY().count());
        if (corners.admits(box)) {
          if (only != null) {
            return false;
          }
          only = box;
        }
      }
    }
    if (only == null) {
      possible = false;
    } else {
      corners.add(only);
    }
    return true;
  }

  public boolean any() {
    return !corners.isEmpty() || !possible;
  }

  /** Whether one path can pass all of the corners. */
  public boolean possible() {
    return possible;
  }

  public List<Box> boxes() {
    return corners.boxes(pair.rows(), pair.columns());
  }
}
