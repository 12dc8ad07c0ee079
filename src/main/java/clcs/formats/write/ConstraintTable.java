package clcs.formats.write;

import clcs.formats.Printable;
import clcs.v1.Constraint;
import clcs.v1.ConstraintKind;
import clcs.v1.Cost;
import clcs.v1.Intervals;
import clcs.v1.Placement;
import clcs.v1.Problem;
import clcs.v1.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where each pattern sits, counting from 1. A column is there only if the problem calls for it. */
final class ConstraintTable {
  private static final int PATTERN_SHOWN = 24;

  private final Problem problem;
  private final Result result;
  private final Map<Integer, Placement> placements = new HashMap<>();
  private final Map<Integer, String> costs = new HashMap<>();
  private boolean stranded;
  private boolean scattered;

  ConstraintTable(Problem problem, Result result) {
    this.problem = problem;
    this.result = result;
    for (Placement placement : result.getPlacementsList()) {
      placements.put(placement.getConstraintIndex(), placement);
      stranded |= problem.getConstraints(placement.getConstraintIndex()).getBothStrands();
    }
    for (Cost cost : result.getCostsList()) {
      costs.put(cost.getConstraintIndex(), cost.hasCost() ? "" + cost.getCost() : "no answer");
    }
  }

  void print(Appendable out) throws IOException {
    Table table = new Table();
    table.row(
        cells(
            List.of("#", "Constraint", "Pattern"),
            List.of("Weight", "Kept"),
            "Cost alone",
            List.of("In answer", "In X", "In Y"),
            "Strand",
            ""));
    for (int index = 0; index < problem.getConstraintsCount(); index++) {
      table.row(row(index, problem.getConstraints(index)));
    }
    out.append(table.render());
    if (scattered) {
      out.append(
          """

          A scattered pattern is unbroken in the answer, but gathered from far apart in an input.
          To align its real occurrences, use --anchor in place of --include.
          """);
    }
  }

  private Object[] row(int index, Constraint constraint) {
    Placement at = placements.get(index);
    List<String> places = List.of(constraint.hasWeight() ? "" : "absent", "", "");
    String strand = "";
    Optional<String> remark = Optional.empty();
    if (at != null) {
      places =
          List.of(
              at.getZStart() == at.getZEnd() ? "empty" : range(at.getZStart(), at.getZEnd()),
              range(at.getXStart(), at.getXEnd()),
              range(at.getYStart(), at.getYEnd()));
      strand = at.getReverseStrand() ? "reverse" : "forward";
      remark = Remarks.scattered(problem, at);
      scattered |= remark.isPresent();
    }
    return cells(
        List.of("" + (index + 1), kind(constraint.getKind()), pattern(constraint)),
        constraint.hasWeight()
            ? List.of("" + constraint.getWeight(), at == null ? "dropped" : "kept")
            : List.of("", ""),
        costs.getOrDefault(index, ""),
        places,
        constraint.getBothStrands() ? strand : "",
        remark.orElse(""));
  }

  private Object[] cells(
      List<String> constraint,
      List<String> weight,
      String cost,
      List<String> places,
      String strand,
      String remark) {
    List<String> cells = new ArrayList<>(constraint);
    cells.addAll(result.hasScore() ? weight : List.of());
    cells.addAll(costs.isEmpty() ? List.of() : List.of(cost));
    cells.addAll(result.getFeasible() ? places : List.of());
    cells.addAll(stranded ? List.of(strand, remark) : List.of(remark));
    return cells.toArray();
  }

  private String pattern(Constraint constraint) {
    Intervals at = constraint.getIntervals();
    String name = constraint.getPattern().getName();
    boolean lines = Symbols.areLines(problem.getX());
    return (constraint.hasIntervals()
            ? range(at.getXStart(), at.getXEnd()) + ":" + range(at.getYStart(), at.getYEnd())
            : Symbols.preview(constraint.getPattern(), lines, PATTERN_SHOWN))
        + (name.isEmpty() ? "" : " (" + Printable.abbreviated(name, PATTERN_SHOWN) + ")");
  }

  private static String kind(ConstraintKind kind) {
    return switch (kind) {
      case CONSTRAINT_KIND_INCLUDE_SUBSTRING -> "include";
      case CONSTRAINT_KIND_EXCLUDE_SUBSTRING -> "exclude";
      case CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE -> "include-subsequence";
      case CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE -> "exclude-subsequence";
      case CONSTRAINT_KIND_ANCHOR -> "anchor";
      case CONSTRAINT_KIND_ANCHOR_AT -> "anchor-at";
      case CONSTRAINT_KIND_UNSPECIFIED, UNRECOGNIZED -> "unknown";
    };
  }

  private static String range(int start, int end) {
    return (start + 1) + "-" + end;
  }
}
