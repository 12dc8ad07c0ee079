package clcs.cli;

import clcs.formats.read.Entry;
import clcs.formats.write.PairOutcome;
import clcs.solver.LcsLengths;
import clcs.solver.Sequence;
import clcs.solver.SolverException;
import clcs.v1.Algorithm;
import clcs.v1.Ambiguity;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Limits;
import clcs.wire.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Short pairs with no constraints. Their table holds only lengths, so each record is read once and
 * no answer is traced.
 */
final class PlainPairs implements PairSolver.Blocks {
  /** This path sweeps the whole grid. On longer relatives, a solve's narrow band is quicker. */
  private static final int LONGEST = 5000;

  private record Input(String name, Sequence symbols, int length) {
    Input(clcs.v1.Sequence message, Sequence symbols) {
      this(message.getName(), symbols, symbols.length());
    }
  }

  private final List<Input> xs = new ArrayList<>();
  private final List<Input> ys = new ArrayList<>();
  private final int firstY;
  private final LcsLengths lengths;

  /** Each length's result, which many pairs share. */
  private final List<Result> results = new ArrayList<>();

  /** Absent if any pair needs a solve of its own. */
  static Optional<PairSolver.Blocks> of(LocalSolver solver, Pairs pairs) {
    boolean brief =
        Stream.concat(pairs.firsts().stream(), pairs.partners().stream())
            .map(Entry::content)
            .allMatch(content -> content.length() <= LONGEST);
    if (!brief || pairs.count() == 1 || solver.options().algorithm() != Algorithm.ALGORITHM_AUTO) {
      return Optional.empty();
    }
    Problem first = pairs.problem(pairs.pair(0, pairs.firstPartner(0)));
    if (first.getConstraintsCount() > 0
        || first.hasScoring()
        || first.getAmbiguity() != Ambiguity.AMBIGUITY_UNSPECIFIED) {
      return Optional.empty();
    }
    try {
      // One real solve shows the form of a result, and whether the limits allow any.
      return solver.solve(first, 1).map(model -> new PlainPairs(pairs, model));
    } catch (SolverException stopped) {
      return Optional.empty();
    }
  }

  /** Each record is read as a part of one real pair, which also brings up the notes on it. */
  private PlainPairs(Pairs pairs, Result model) {
    Limits limits = Limits.fromEnvironment();
    int partners = pairs.partners().size();
    firstY = pairs.firstPartner(0);
    for (int y = firstY; y < partners; y++) {
      Problem problem = pairs.problem(pairs.pair(0, y));
      limits.check(problem);
      ys.add(new Input(problem.getY(), Messages.toSolver(problem).y()));
    }
    for (int x = 0; x < pairs.firsts().size() && pairs.firstPartner(x) < partners; x++) {
      Problem problem = pairs.problem(pairs.pair(x, pairs.firstPartner(x)));
      limits.check(problem);
      xs.add(new Input(problem.getX(), Messages.toSolver(problem).x()));
    }
    lengths = new LcsLengths(ys.stream().map(Input::symbols).toList());
    Result.Builder result = model.toBuilder().clearLcs().clearWitness().clearStatistics();
    int longest = xs.stream().mapToInt(Input::length).max().orElse(0);
    for (int length = 0; length <= longest; length++) {
      results.add(result.setLength(length).setUnconstrainedLength(length).build());
    }
  }

  @Override
  public List<PairOutcome> solve(int row, int from, int to) {
    Input x = xs.get(row);
    int[] found = lengths.of(x.symbols, from - firstY, to - firstY);
    List<PairOutcome> outcomes = new ArrayList<>(found.length);
    for (int index = 0; index < found.length; index++) {
      Input y = ys.get(from - firstY + index);
      var inputs =
          new PairOutcome.Inputs(x.name, y.name, x.length, y.length, false, Optional.empty());
      outcomes.add(
          new PairOutcome(
              inputs,
              PairOutcome.Status.SOLVED,
              results.get(found[index]),
              Optional.empty(),
              "",
              ""));
    }
    return outcomes;
  }
}
