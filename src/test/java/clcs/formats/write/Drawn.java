package clcs.formats.write;

import clcs.formats.Bases;
import clcs.formats.Turn;
import clcs.testing.Requests;
import clcs.v1.FreeEnds;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Run;
import java.util.List;
import java.util.function.Consumer;

/** A scored result that is drawn, not solved. Constraints can make any alignment the best one. */
record Drawn(Problem problem, Result result) {
  /** Two rows of one length, with a dash for each gap. */
  static Drawn of(String xRow, String yRow) {
    Result.Builder result = Result.newBuilder().setFeasible(true).setScore(-7);
    result.getAlignmentBuilder().setScore(-7);
    int i = 0;
    int j = 0;
    for (int column = 0; column < xRow.length(); column++) {
      char x = xRow.charAt(column);
      char y = yRow.charAt(column);
      if (x != '-' && y != '-') {
        var pairs = result.getAlignmentBuilder();
        extend(pairs.getPairsBuilderList(), i, j, pairs::addPairs);
      }
      if (x == y) {
        extend(result.getWitnessBuilderList(), i, j, result::addWitness);
        result.setLength(result.getLength() + 1);
        result.getLcsBuilder().setText(result.getLcs().getText() + x);
      }
      i += x == '-' ? 0 : 1;
      j += y == '-' ? 0 : 1;
    }
    var request = Requests.scored(Requests.of(xRow.replace("-", ""), yRow.replace("-", "")));
    return new Drawn(request.getProblem(), result.build());
  }

  private static void extend(List<Run.Builder> runs, int i, int j, Consumer<Run.Builder> add) {
    Run.Builder last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null
        && last.getXStart() + last.getLength() == i
        && last.getYStart() + last.getLength() == j) {
      last.setLength(last.getLength() + 1);
    } else {
      add.accept(Run.newBuilder().setXStart(i).setYStart(j).setLength(1));
    }
  }

  Drawn with(Consumer<Problem.Builder> change) {
    Problem.Builder changed = problem.toBuilder();
    change.accept(changed);
    return new Drawn(changed.build(), result);
  }

  Drawn freeEnds(FreeEnds free) {
    return with(changed -> changed.getScoringBuilder().setFreeEnds(free));
  }

  /** As if Y's file had the other strand, and --reverse-y had made the row of it. */
  Drawn reversed() {
    var file =
        problem.getY().toBuilder().setText(Bases.reverseComplement(problem.getY().getText()));
    return with(changed -> changed.setY(new Turn(true, 0).apply(file.build())));
  }

  String print(OutputFormat format) {
    return Results.print(format, problem, result, Pairing.GAPS);
  }

  String notes(OutputFormat format) {
    return format.notes(problem, result).toString();
  }
}
