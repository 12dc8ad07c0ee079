package clcs.formats.write;

import clcs.formats.Printable;
import clcs.v1.Ambiguity;
import clcs.v1.Constraint;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Sequence;
import clcs.v1.Statistics;
import clcs.wire.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The length, how much of each input it is, and what the constraints cost. */
final class Summary {
  private static final int ANSWER_SHOWN = 60;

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
    if (result.hasScore()) {
      facts.row("Score", result.getScore() + kept(problem, result));
    }
    if (result.getUnproven()) {
      facts.row("Bound", Remarks.unproven(result));
    }
    if (result.hasUnconstrainedLength() && problem.getConstraintsCount() > 0) {
      facts.row("Plain LCS", result.getUnconstrainedLength() + cost(result));
    }
    if (result.getConflictingConstraintsCount() > 1) {
      facts.row("Conflict", conflict(result));
    }
    if (result.getLength() > 0) {
      boolean lines = Symbols.areLines(problem.getX());
      facts.row("Answer", Symbols.preview(result.getLcs(), lines, ANSWER_SHOWN));
    }
    facts.row("X", input(problem.getX())).row("Y", input(problem.getY()));
    if (result.getFeasible()) {
      facts.row(
          "Matched",
          share(result, problem.getX()) + " of X, " + share(result, problem.getY()) + " of Y");
    }
    if (problem.getAmbiguity() != Ambiguity.AMBIGUITY_UNSPECIFIED) {
      boolean bases = problem.getAmbiguity() == Ambiguity.AMBIGUITY_NUCLEOTIDES;
      facts.row("Codes", "stand for sets of " + (bases ? "nucleotides" : "amino acids"));
    }
    out.append(facts.row("Method", method(result)).render());
    for (String remark : Remarks.chance(problem, result).stream().toList()) {
      out.append('\n').append(remark).append('\n');
    }
    if (problem.getConstraintsCount() > 0 && (result.getFeasible() || result.getCostsCount() > 0)) {
      new ConstraintTable(problem, result).print(out.append('\n'));
    }
  }

  private static String kept(Problem problem, Result result) {
    long optional = problem.getConstraintsList().stream().filter(Constraint::hasWeight).count();
    long kept =
        result.getPlacementsList().stream()
            .filter(at -> problem.getConstraints(at.getConstraintIndex()).hasWeight())
            .count();
    return " (kept " + kept + " of " + Printable.count(optional, "optional pattern") + ")";
  }

  private static String cost(Result result) {
    int cost = result.getUnconstrainedLength() - result.getLength();
    String bound = result.getUnproven() && cost > 0 ? "at most " : "";
    return result.getFeasible()
        ? " (the constraints cost " + bound + (cost == 0 ? "nothing" : cost) + ")"
        : "";
  }

  private static String conflict(Result result) {
    List<String> numbers = new ArrayList<>();
    for (int index : result.getConflictingConstraintsList()) {
      numbers.add("#" + (index + 1));
    }
    return String.join(" ", numbers)
        + (result.getConflictMayNotBeMinimal()
            ? " (this may not be minimal: fewer of them may clash too)"
            : " (without any one of these, the rest of them have an answer)");
  }

  private static String input(Sequence sequence) {
    String size = Symbols.count(Messages.length(sequence), sequence);
    return sequence.getName().matches("[XY]?") ? size : sequence.getName() + ", " + size;
  }

  /** Rounded to a tenth, but never up to all. */
  private static String share(Result result, Sequence input) {
    int length = Messages.length(input);
    long tenths = length == 0 ? 0 : Math.round(1000.0 * result.getLength() / length);
    tenths = Math.min(tenths, result.getLength() < length ? 999 : 1000);
    return tenths / 10 + "." + tenths % 10 + "%";
  }

  private static String method(Result result) {
    Statistics statistics = result.getStatistics();
    long millis =
        1000 * statistics.getElapsed().getSeconds()
            + Math.round(statistics.getElapsed().getNanos() / 1e6);
    return result.getAlgorithm()
        + (statistics.getVectorized() ? ", vector kernel, " : ", scalar kernel, ")
        + (millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1) + " s")
        + (statistics.getResumed() ? " after resuming" : "");
  }
}
