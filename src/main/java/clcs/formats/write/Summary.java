package clcs.formats.write;

import clcs.formats.Printable;
import clcs.solver.Scoring;
import clcs.v1.Ambiguity;
import clcs.v1.AnchorReport;
import clcs.v1.AnchorStatus;
import clcs.v1.Constraint;
import clcs.v1.FreeEnds;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Sequence;
import clcs.v1.Statistics;
import clcs.wire.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The length or the score, how alike the inputs are, and what the constraints cost. */
final class Summary {
  private static final int ANSWER_SHOWN = 60;

  private Summary() {}

  static void print(Problem problem, Result result, Appendable out) throws IOException {
    Table facts = new Table();
    boolean scored = problem.hasScoring();
    if (!result.getFeasible()) {
      out.append("No such subsequence. ")
          .append(Printable.line(result.getInfeasibleReason()))
          .append("\n\n");
    } else if (!scored) {
      facts.row("Length", result.getLength());
    }
    if (result.hasScore()) {
      facts.row("Score", result.getScore() + kept(problem, result));
    }
    dropped(result).ifPresent(reasons -> facts.row("Dropped", reasons));
    if (result.getUnproven()) {
      facts.row("Bound", Remarks.unproven(result));
    }
    if (result.hasUnconstrainedLength() && problem.getConstraintsCount() > 0) {
      int plain = result.getUnconstrainedLength();
      facts.row("Plain LCS", plain + cost(result, plain - result.getLength()));
    }
    if (result.getAlignment().hasUnconstrainedScore() && problem.getConstraintsCount() > 0) {
      int free = result.getAlignment().getUnconstrainedScore();
      facts.row("Unconstrained", free + cost(result, free - result.getAlignment().getScore()));
    }
    if (result.getConflictingConstraintsCount() > 1) {
      facts.row("Conflict", conflict(result));
    }
    if (result.hasAlignment()) {
      alignment(problem, ScoredPath.of(problem, result), facts);
    } else if (result.getLength() > 0) {
      boolean lines = Symbols.areLines(problem.getX());
      facts.row("Answer", Symbols.preview(result.getLcs(), lines, ANSWER_SHOWN));
    }
    facts.row("X", input(problem.getX())).row("Y", input(problem.getY()));
    if (scored) {
      facts.row("Scoring", scoring(Messages.toSolver(problem.getScoring())));
    } else if (result.getFeasible()) {
      String ofX = share(result.getLength(), Messages.length(problem.getX()));
      String ofY = share(result.getLength(), Messages.length(problem.getY()));
      facts.row("Matched", ofX + " of X, " + ofY + " of Y");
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
    return optional == 0
        ? ""
        : " (kept " + kept + " of " + Printable.count(optional, "optional pattern") + ")";
  }

  /** How many anchors were dropped for each reason. */
  private static Optional<String> dropped(Result result) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (AnchorReport anchor : result.getAnchorsList()) {
      if (anchor.getStatus() != AnchorStatus.ANCHOR_STATUS_KEPT) {
        counts.merge(anchor.getReason(), 1, Integer::sum);
      }
    }
    List<String> reasons = new ArrayList<>();
    counts.forEach(
        (reason, count) -> reasons.add(Printable.count(count, "anchor") + ": " + reason));
    return reasons.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", reasons));
  }

  private static void alignment(Problem problem, ScoredPath path, Table facts) {
    Columns columns = path.columns();
    String of =
        " (" + columns.matches() + " of " + Printable.count(columns.total(), "column") + ")";
    String sizes =
        " ("
            + Printable.count(columns.onlyInX(), "symbol")
            + " only in X, "
            + columns.onlyInY()
            + " only in Y)";
    facts
        .row("Identity", share(columns.matches(), columns.total()) + of)
        .row("Substitutions", columns.substitutions())
        .row("Gaps", columns.gaps() + (columns.gaps() == 0 ? "" : sizes));
    if (problem.getScoring().getFreeEnds() != FreeEnds.FREE_ENDS_UNSPECIFIED) {
      facts.row("Aligned", path.span());
    }
  }

  private static String scoring(Scoring scoring) {
    return scoring
            .matrix()
            .map(matrix -> matrix.name().isBlank() ? "a matrix" : matrix.name())
            .orElse("match " + scoring.match() + ", mismatch " + scoring.mismatch())
        + (", gap open " + scoring.gapOpen() + ", gap extend " + scoring.gapExtend())
        + switch (scoring.freeEnds()) {
          case NONE -> "";
          case X, Y -> ", free ends in " + scoring.freeEnds();
          case BOTH -> ", free ends in X and Y";
        };
  }

  private static String cost(Result result, int cost) {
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
  private static String share(int part, int whole) {
    long tenths = whole == 0 ? 0 : Math.round(1000.0 * part / whole);
    tenths = Math.min(tenths, part < whole ? 999 : 1000);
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
        + (statistics.getResumed() ? " in all, resumed from a checkpoint" : "");
  }
}
