package clcs.solver;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.model.Pair;
import clcs.solver.model.Sites;
import clcs.solver.model.Spans;
import clcs.solver.pattern.Pattern;
import clcs.solver.pattern.SiteFinder;
import clcs.solver.pattern.Strand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where each anchor of a problem occurs, and where it comes closest in an input that lacks it. All
 * of it is found before the search, where it can be stopped, and serves every answer's reports.
 */
final class AnchorSites {
  /**
   * More ties than this are not stored, but found again for a report. Only repeats have so many.
   */
  private static final int MOST_TIES = 256;

  /** A dropped anchor's site may fail at one position in this many. */
  private static final int POSITIONS_PER_MISMATCH = 4;

  private final Pair pair;

  /** By constraint index, and then by strand. */
  private final Map<Integer, List<Sites>> occurrences = new HashMap<>();

  private final Map<Integer, List<Spans>> closestInRows = new HashMap<>();
  private final Map<Integer, List<Spans>> closestInColumns = new HashMap<>();

  /** Whether an anchor without a weight lacks a site. The outcome then speaks of no later one. */
  private boolean refuted;

  private AnchorSites(Pair pair) {
    this.pair = pair;
  }

  /** {@code swapped} says that the user's Y gives the rows. */
  static AnchorSites find(
      List<Constraint> constraints,
      List<Pattern> patterns,
      Pair pair,
      boolean swapped,
      Control control,
      Memory.Lease memory) {
    AnchorSites found = new AnchorSites(pair);
    int longest = 0;
    for (Pattern pattern : patterns) {
      longest = Math.max(longest, pattern.longest());
    }
    try (Memory.Lease scratch = control.memory().lease("finding the anchors' sites")) {
      var account = new SiteFinder.Account(control::poll, scratch::add, memory::add);
      SiteFinder rows = new SiteFinder(pair, pair.x(), longest, account);
      SiteFinder columns = new SiteFinder(pair, pair.y(), longest, account);
      for (int index = 0; index < constraints.size(); index++) {
        Constraint constraint = constraints.get(index);
        if (constraint.intervals().isPresent()) {
          found.occurrences.put(index, List.of(given(constraint.intervals().get(), swapped)));
        } else if (constraint.anchored()) {
          found.search(index, constraint, patterns.get(index).strands(), rows, columns);
        }
      }
    }
    return found;
  }

  private static Sites given(Constraint.Intervals at, boolean swapped) {
    Spans inX = new Spans(new int[] {at.xStart()}, new int[] {at.xEnd()});
    Spans inY = new Spans(new int[] {at.yStart()}, new int[] {at.yEnd()});
    return swapped ? new Sites(/* inX= */ inY, /* inY= */ inX) : new Sites(inX, inY);
  }

  private void search(
      int index, Constraint anchor, List<Strand> strands, SiteFinder rows, SiteFinder columns) {
    List<Sites> sites = new ArrayList<>();
    long inRows = 0;
    long inColumns = 0;
    for (Strand strand : strands) {
      Sites next =
          new Sites(
              rows.sites(strand, anchor.mismatches()), columns.sites(strand, anchor.mismatches()));
      sites.add(next);
      inRows += next.inX().count();
      inColumns += next.inY().count();
    }
    occurrences.put(index, List.copyOf(sites));
    int most = reach(strands);
    boolean wanted = !refuted && most > anchor.mismatches();
    refuted |= anchor.weight().isEmpty() && (inRows == 0 || inColumns == 0);
    if (wanted) {
      if (inRows == 0) {
        closestInRows.put(index, rows.closest(strands, most, MOST_TIES));
      }
      if (inColumns == 0) {
        closestInColumns.put(index, columns.closest(strands, most, MOST_TIES));
      }
    }
  }

  private static int reach(List<Strand> strands) {
    Strand first = strands.get(0);
    return first.fixed() ? first.positions().size() / POSITIONS_PER_MISMATCH : 0;
  }

  /** Those of each strand of an anchor, and none for another constraint. */
  List<Sites> occurrences(int index) {
    return occurrences.getOrDefault(index, List.of());
  }

  /**
   * For each strand of an anchor, sites in the rows or the columns among which are all that have
   * the fewest mismatches: its occurrences, or failing any, the places that come closest.
   */
  List<Spans> candidates(int index, List<Strand> strands, boolean inRows) {
    List<Spans> closest = (inRows ? closestInRows : closestInColumns).get(index);
    if (closest == null) {
      List<Spans> spans = new ArrayList<>();
      for (Sites sites : occurrences(index)) {
        spans.add(inRows ? sites.inX() : sites.inY());
      }
      return spans;
    }
    for (Spans ties : closest) {
      if (ties.count() == MOST_TIES) {
        int length = strands.get(0).positions().size();
        return new SiteFinder(pair, inRows ? pair.x() : pair.y(), length, SiteFinder.Account.NONE)
            .closest(strands, reach(strands), Integer.MAX_VALUE);
      }
    }
    return closest;
  }
}
