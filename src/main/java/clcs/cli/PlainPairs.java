package clcs.cli;

import clcs.formats.write.PairOutcome;
import clcs.formats.write.PairOutcome.Status;
import clcs.solver.LcsLengths;
import clcs.solver.Sequence;
import clcs.solver.SolverException;
import clcs.v1.Algorithm;
import clcs.v1.Problem;
import clcs.v1.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Short pairs with no constraints. Their table holds only lengths, so no answer is traced. */
final class PlainPairs implements PairSolver.Blocks {
  private final ShortRecords records;
  private final LcsLengths lengths;

  /** Each length's result, which many pairs share. */
  private final List<Result> results = new ArrayList<>();

  /** Absent if each pair needs a solve of its own. */
  static Optional<PairSolver.Blocks> of(LocalSolver solver, ShortRecords records) {
    Problem first = records.first().message();
    if (first.getConstraintsCount() > 0
        || first.hasScoring()
        || solver.options().algorithm() != Algorithm.ALGORITHM_AUTO) {
      return Optional.empty();
    }
    try {
      // One real solve shows the form of a result, and whether the limits allow any.
      return solver.solve(records.first(), 1).map(model -> new PlainPairs(records, model));
    } catch (SolverException stopped) {
      return Optional.empty();
    }
  }

  private PlainPairs(ShortRecords records, Result model) {
    this.records = records;
    List<Sequence> ys = records.ys();
    lengths = new LcsLengths(ys);
    Result.Builder result = model.toBuilder().clearLcs().clearWitness().clearStatistics();
    int longest = ys.stream().mapToInt(Sequence::length).max().orElse(0);
    for (int length = 0; length <= longest; length++) {
      results.add(result.setLength(length).setUnconstrainedLength(length).build());
    }
  }

  @Override
  public List<PairOutcome> solve(int x, int from, int to) {
    int[] found = lengths.of(records.x(x), from, to);
    List<PairOutcome> outcomes = new ArrayList<>(found.length);
    for (int y = from; y < to; y++) {
      Result result = results.get(found[y - from]);
      outcomes.add(
          new PairOutcome(records.inputs(x, y), Status.SOLVED, result, Optional.empty(), "", ""));
    }
    return outcomes;
  }
}
