package clcs.solver.search;

import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Sites;
import clcs.solver.pattern.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The anchors that have only one site need no search: their corners cut the grid into a chain of
 * boxes, and every match must lie in one of those.
 */
final class Fences {
  private final List<Box> sites = new ArrayList<>();
  private final List<Box> boxes = new ArrayList<>();
  private boolean possible = true;

  Fences(Pair pair, List<Rule> rules) {
    List<int[]> corners = new ArrayList<>();
    for (Rule rule : rules) {
      List<Sites> strands = rule.occurrences().stream().filter(at -> at.count() > 0).toList();
      if (rule.mandatory() && strands.size() == 1 && strands.get(0).count() == 1) {
        Box site = strands.get(0).box(0, 0);
        Box before = sites.isEmpty() ? null : sites.get(sites.size() - 1);
        possible &=
            !rule.ordered()
                || before == null
                || (before.bottom() <= site.top() && before.right() <= site.left());
        sites.add(site);
        corners.add(new int[] {site.top(), site.left()});
        corners.add(new int[] {site.bottom(), site.right()});
      }
    }
    corners.add(new int[] {pair.rows(), pair.columns()});
    corners.sort(Comparator.<int[]>comparingInt(at -> at[0]).thenComparingInt(at -> at[1]));
    int[] last = {0, 0};
    for (int[] corner : corners) {
      possible &= corner[1] >= last[1];
      boxes.add(new Box(last[0], last[1], corner[0], corner[1]));
      last = corner;
    }
  }

  boolean any() {
    return !sites.isEmpty();
  }

  /** Whether one path can pass all of the corners, in the order wanted. */
  boolean possible() {
    return possible;
  }

  List<Box> boxes() {
    return boxes;
  }
}
