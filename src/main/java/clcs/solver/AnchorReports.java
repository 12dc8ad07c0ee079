package clcs.solver;

import clcs.solver.AnchorReport.Status;
import clcs.solver.model.Box;
import clcs.solver.model.Spans;
import clcs.solver.model.Staircase;
import clcs.solver.pattern.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Says of each anchor where it lies, and why an answer keeps or drops it. X gives the rows here.
 */
final class AnchorReports {
  /** A site in each input. Of two choices the better has fewer mismatches, and so on in order. */
  private record Choice(
      int mismatches, boolean opposite, int distance, int xStrand, int yStrand, Box box) {
    boolean beats(@Nullable Choice other) {
      if (other == null) {
        return true;
      }
      if (mismatches != other.mismatches) {
        return mismatches < other.mismatches;
      }
      return opposite != other.opposite ? other.opposite : distance < other.distance;
    }
  }

  private final List<Result.Run> witness;
  private final boolean proven;
  private final InputSites x;
  private final InputSites y;

  /** By constraint index. */
  private final TreeMap<Integer, Result.Placement> kept = new TreeMap<>();

  private final Staircase corners = new Staircase();

  private AnchorReports(Encoding encoding, List<Result.Run> witness, boolean proven) {
    this.witness = witness;
    this.proven = proven;
    x = new InputSites(encoding, !encoding.swapped());
    y = new InputSites(encoding, encoding.swapped());
  }

  /** One for each anchor, in the order of the constraints. */
  static List<AnchorReport> of(
      Encoding encoding,
      List<Result.Run> witness,
      List<Result.Placement> placements,
      boolean proven) {
    AnchorReports reports = new AnchorReports(encoding, witness, proven);
    for (Result.Placement at : placements) {
      if (encoding.rules().get(at.constraintIndex()).anchor()) {
        reports.kept.put(at.constraintIndex(), at);
        reports.corners.add(new Box(at.xStart(), at.yStart(), at.xEnd(), at.yEnd()));
      }
    }
    List<AnchorReport> all = new ArrayList<>();
    for (Rule rule : encoding.rules()) {
      if (rule.anchor()) {
        Result.Placement at = reports.kept.get(rule.index());
        all.add(at == null ? reports.dropped(rule) : reports.kept(rule, at));
      }
    }
    return all;
  }

  private AnchorReport kept(Rule rule, Result.Placement at) {
    int strand = at.reverseStrand() ? 1 : 0;
    return new AnchorReport(
        rule.index(),
        Status.KEPT,
        at.reverseStrand(),
        Optional.of(x.site(rule, strand, at.xStart(), at.xEnd())),
        Optional.of(y.site(rule, strand, at.yStart(), at.yEnd())));
  }

  private AnchorReport dropped(Rule rule) {
    List<InputSites.Ties> inX = x.best(rule);
    List<InputSites.Ties> inY = y.best(rule);
    // Where the anchor could have been kept, the report is about such a place.
    boolean occurs = rule.occurrences().stream().anyMatch(sites -> sites.count() > 0);
    Choice best = null;
    for (InputSites.Ties xTies : inX) {
      for (InputSites.Ties yTies : inY) {
        if (!occurs || xTies.strand() == yTies.strand()) {
          Choice next = nearest(xTies, yTies);
          best = next.beats(best) ? next : best;
        }
      }
    }
    if (best == null) {
      return lacking(rule, inX, inY);
    }
    Box box = best.box();
    AnchorReport.Site xSite = x.site(rule, best.xStrand(), box.top(), box.bottom());
    AnchorReport.Site ySite = y.site(rule, best.yStrand(), box.left(), box.right());
    Status status =
        occurs
            ? obstacle(rule, box)
            : best.opposite() ? Status.OPPOSITE_STRANDS : Status.TOO_MANY_MISMATCHES;
    return new AnchorReport(
        rule.index(), status, best.xStrand() > 0, Optional.of(xSite), Optional.of(ySite));
  }

  /** At most one input has a site, so none is nearer the alignment than another. */
  private AnchorReport lacking(Rule rule, List<InputSites.Ties> inX, List<InputSites.Ties> inY) {
    InputSites.Ties best = null;
    for (InputSites.Ties ties : inX.isEmpty() ? inY : inX) {
      best = best == null || ties.mismatches() < best.mismatches() ? ties : best;
    }
    Optional<AnchorReport.Site> none = Optional.empty();
    if (best == null) {
      return new AnchorReport(rule.index(), Status.NO_SITE, false, none, none);
    }
    Spans spans = best.spans();
    Optional<AnchorReport.Site> site =
        Optional.of(
            (inX.isEmpty() ? y : x).site(rule, best.strand(), spans.starts()[0], spans.ends()[0]));
    return inX.isEmpty()
        ? new AnchorReport(rule.index(), Status.NO_SITE_IN_X, best.strand() > 0, none, site)
        : new AnchorReport(rule.index(), Status.NO_SITE_IN_Y, best.strand() > 0, site, none);
  }

  /** The two sites whose starts come nearest to being aligned with each other. */
  private Choice nearest(InputSites.Ties xTies, InputSites.Ties yTies) {
    Spans inX = xTies.spans();
    Spans inY = yTies.spans();
    int least = Integer.MAX_VALUE;
    int xBest = 0;
    int yBest = 0;
    for (int span = 0; span < inX.count() && least > 0; span++) {
      int aligned = alignedWith(inX.starts()[span]);
      int after = inY.firstFrom(aligned);
      for (int other = Math.max(0, after - 1); other <= after && other < inY.count(); other++) {
        int distance = Math.abs(inY.starts()[other] - aligned);
        if (distance < least) {
          least = distance;
          xBest = span;
          yBest = other;
        }
      }
    }
    return new Choice(
        xTies.mismatches() + yTies.mismatches(),
        xTies.strand() != yTies.strand(),
        least,
        xTies.strand(),
        yTies.strand(),
        new Box(inX.starts()[xBest], inY.starts()[yBest], inX.ends()[xBest], inY.ends()[yBest]));
  }

  /** The offset in Y on the diagonal of the last run before an offset in X, up to the next run. */
  private int alignedWith(int xOffset) {
    int next = Spans.firstWhere(witness.size(), run -> witness.get(run).xStart() > xOffset);
    int shift = next == 0 ? 0 : witness.get(next - 1).yStart() - witness.get(next - 1).xStart();
    return next == witness.size()
        ? xOffset + shift
        : Math.min(xOffset + shift, witness.get(next).yStart());
  }

  /** Why the answer does not align two sites that the anchor could take. */
  private Status obstacle(Rule rule, Box site) {
    if (!corners.admits(site)) {
      return Status.CROSSES_ANCHOR;
    }
    if (rule.ordered() && !inOrder(rule.index(), site)) {
      return Status.OUT_OF_ORDER;
    }
    return proven ? Status.COSTS_MORE_THAN_WEIGHT : Status.UNDECIDED;
  }

  private boolean inOrder(int index, Box site) {
    Map.Entry<Integer, Result.Placement> before = kept.lowerEntry(index);
    Map.Entry<Integer, Result.Placement> after = kept.higherEntry(index);
    return (before == null
            || (before.getValue().xEnd() <= site.top() && before.getValue().yEnd() <= site.left()))
        && (after == null
            || (site.bottom() <= after.getValue().xStart()
                && site.right() <= after.getValue().yStart()));
  }
}
