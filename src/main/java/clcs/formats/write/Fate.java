package clcs.formats.write;

import clcs.v1.AnchorReport;
import clcs.v1.Constraint;
import clcs.v1.Cost;
import clcs.v1.Intervals;
import clcs.v1.Mismatch;
import clcs.v1.Placement;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.ScatteredSubstring;
import clcs.v1.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that a result says about one constraint.
 *
 * @param number the constraint's place in the problem, from 1
 * @param report absent for a constraint that is no anchor, and in a result of an older release
 * @param scattered present for a kept substring that could not be an anchor
 */
record Fate(
    int number,
    Constraint constraint,
    Optional<Placement> placement,
    Optional<AnchorReport> report,
    Optional<ScatteredSubstring> scattered,
    Optional<Cost> cost) {
  /** One for each constraint, in order. */
  static List<Fate> of(Problem problem, Result result) {
    int count = problem.getConstraintsCount();
    Placement[] placements = new Placement[count];
    AnchorReport[] reports = new AnchorReport[count];
    ScatteredSubstring[] scattered = new ScatteredSubstring[count];
    Cost[] costs = new Cost[count];
    result.getPlacementsList().forEach(at -> placements[at.getConstraintIndex()] = at);
    result.getAnchorsList().forEach(report -> reports[report.getConstraintIndex()] = report);
    result.getScatteredList().forEach(sites -> scattered[sites.getConstraintIndex()] = sites);
    result.getCostsList().forEach(cost -> costs[cost.getConstraintIndex()] = cost);
    List<Fate> fates = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      fates.add(
          new Fate(
              index + 1,
              problem.getConstraints(index),
              Optional.ofNullable(placements[index]),
              Optional.ofNullable(reports[index]),
              Optional.ofNullable(scattered[index]),
              Optional.ofNullable(costs[index])));
    }
    return fates;
  }

  /** Whether the answer meets the constraint. It can fail only an optional one. */
  boolean kept() {
    return placement.isPresent() || !constraint.hasWeight();
  }

  /** The flag that poses this kind of constraint, without its dashes. */
  String kind() {
    return switch (constraint.getKind()) {
      case CONSTRAINT_KIND_INCLUDE_SUBSTRING -> "include";
      case CONSTRAINT_KIND_EXCLUDE_SUBSTRING -> "exclude";
      case CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE -> "include-subsequence";
      case CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE -> "exclude-subsequence";
      case CONSTRAINT_KIND_ANCHOR -> "anchor";
      case CONSTRAINT_KIND_ANCHOR_AT -> "anchor-at";
      case CONSTRAINT_KIND_UNSPECIFIED, UNRECOGNIZED -> "unknown";
    };
  }

  /** The pattern, cut after so many symbols, or an anchor's intervals. */
  String pattern(boolean lines, int most) {
    Intervals at = constraint.getIntervals();
    return constraint.hasIntervals()
        ? Symbols.range(at.getXStart(), at.getXEnd())
            + ":"
            + Symbols.range(at.getYStart(), at.getYEnd())
        : Symbols.preview(constraint.getPattern(), lines, most);
  }

  /** Where the pattern lies in X, or for a dropped anchor where it fits best. */
  Optional<Site> inX() {
    return report.isPresent()
        ? report.filter(AnchorReport::hasX).map(AnchorReport::getX)
        : placement.map(at -> site(at.getXStart(), at.getXEnd()));
  }

  Optional<Site> inY() {
    return report.isPresent()
        ? report.filter(AnchorReport::hasY).map(AnchorReport::getY)
        : placement.map(at -> site(at.getYStart(), at.getYEnd()));
  }

  private static Site site(int start, int end) {
    return Site.newBuilder().setStart(start).setEnd(end).build();
  }

  /** Empty where the pattern has no place in either input. */
  String strand() {
    if (inX().isEmpty() && inY().isEmpty()) {
      return "";
    }
    boolean reverse =
        placement
            .map(Placement::getReverseStrand)
            .orElseGet(() -> report.orElseThrow().getReverseStrand());
    return reverse ? "reverse" : "forward";
  }

  /** Why an anchor was dropped, or why a kept substring is not what it seems. */
  Optional<String> reason() {
    return kept() ? scattered.map(Remarks::absent) : report.map(AnchorReport::getReason);
  }

  /** The pattern's symbol, its place in the pattern and the input's symbol, as in C12T. */
  static String name(Mismatch mismatch) {
    return mismatch.getExpected() + (mismatch.getPosition() + 1) + mismatch.getFound();
  }
}
