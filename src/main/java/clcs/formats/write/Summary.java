package clcs.formats.write;

import clcs.formats.Printable;
import clcs.v1.Constraint;
import clcs.v1.ConstraintKind;
import clcs.v1.Placement;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Sequence;
import clcs.v1.Statistics;
import clcs.wire.Messages;
import java.io.IOException;
import java.util.Locale;

/** The length, what the constraints cost, and where each pattern sits, counting from 1. */
final class Summary {
  private static final int ANSWER_SHOWN = 60;
  private static final int PATTERN_SHOWN = 24;

  private Summary() {}

  static void print(Problem problem, Result result, Appendable out) throws IOException {
    Table facts = new Table();
    if (result.getFeasible()) {
      facts.row("Length", result.getLength());
    } else {
      out.append("No such subsequence. ")
          .append(Printable.line(result.getInfeasibleReason()))
          .append("\n\n");
    }
    if (result.hasUnconstrainedLength() && problem.getConstraintsCount() > 0) {
      facts.row("Plain LCS", result.getUnconstrainedLength() + cost(result));
    }
    boolean lines = Symbols.areLines(problem.getX());
    if (result.getLength() > 0) {
      facts.row("Answer", Symbols.preview(result.getLcs(), lines, ANSWER_SHOWN));
    }
    facts.row("X", input(problem.getX())).row("Y", input(problem.getY()));
    out.append(facts.row("Method", method(result)).render());
    if (result.getFeasible() && problem.getConstraintsCount() > 0) {
      out.append('\n').append(constraints(problem, result, lines).render());
    }
  }

  private static String cost(Result result) {
    int cost = result.getUnconstrainedLength() - result.getLength();
    return result.getFeasible()
        ? " (the constraints cost " + (cost == 0 ? "nothing" : cost) + ")"
        : "";
  }

  private static String input(Sequence sequence) {
    String unit = sequence.hasTokens() ? "token" : "symbol";
    String size =
        Printable.count(Messages.length(sequence), Symbols.areLines(sequence) ? "line" : unit);
    return sequence.getName().matches("[XY]?") ? size : sequence.getName() + ", " + size;
  }

  private static String method(Result result) {
    Statistics statistics = result.getStatistics();
    return String.format(
        Locale.ROOT,
        "%s, %s kernel, %.3f s%s",
        result.getAlgorithm(),
        statistics.getVectorized() ? "vector" : "scalar",
        statistics.getElapsed().getSeconds() + statistics.getElapsed().getNanos() / 1e9,
        statistics.getResumed() ? " after resuming" : "");
  }

  private static Table constraints(Problem problem, Result result, boolean lines) {
    Table table = new Table().row("#", "Constraint", "Pattern", "In answer", "In X", "In Y");
    for (int index = 0; index < problem.getConstraintsCount(); index++) {
      Constraint constraint = problem.getConstraints(index);
      String kind = kind(constraint.getKind());
      String name = constraint.getPattern().getName();
      String pattern =
          Symbols.preview(constraint.getPattern(), lines, PATTERN_SHOWN)
              + (name.isEmpty() ? "" : " (" + Printable.abbreviated(name, PATTERN_SHOWN) + ")");
      Placement at = placement(result, index);
      table.row(
          index + 1,
          kind,
          pattern,
          at.getZEnd() == 0 ? "absent" : range(at.getZStart(), at.getZEnd()),
          range(at.getXStart(), at.getXEnd()),
          range(at.getYStart(), at.getYEnd()));
    }
    return table;
  }

  /** Empty ranges for a forbidden pattern. */
  private static Placement placement(Result result, int index) {
    return result.getPlacementsList().stream()
        .filter(placement -> placement.getConstraintIndex() == index)
        .findFirst()
        .orElse(Placement.getDefaultInstance());
  }

  private static String kind(ConstraintKind kind) {
    return switch (Messages.toSolver(kind)) {
      case INCLUDE_SUBSTRING -> "include";
      case EXCLUDE_SUBSTRING -> "exclude";
      case INCLUDE_SUBSEQUENCE -> "include-subsequence";
      case EXCLUDE_SUBSEQUENCE -> "exclude-subsequence";
    };
  }

  private static String range(int start, int end) {
    return start == end ? "" : (start + 1) + "-" + end;
  }
}
