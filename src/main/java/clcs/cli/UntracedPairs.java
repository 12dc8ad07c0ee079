package clcs.cli;

import clcs.formats.write.PairFormat;
import clcs.formats.write.PairOutcome;
import clcs.formats.write.PairOutcome.Status;
import clcs.solver.AnchoredLengths;
import clcs.solver.Constraint;
import clcs.solver.LcsLengths;
import clcs.solver.Problem;
import clcs.solver.Sequence;
import clcs.solver.SolverException;
import clcs.v1.Algorithm;
import clcs.v1.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Short pairs with no constraint, or one anchor, whose table holds only lengths and scores. */
final class UntracedPairs implements PairSolver.Blocks {
  /** {@link LcsLengths} computes this many at once, however few of them are asked for. */
  private static final int GROUP = 256;

  private final ShortRecords records;
  private final PairSolver.Blocks solved;
  private final LcsLengths plain;
  private final @Nullable AnchoredLengths anchored;
  private final OptionalInt weight;

  /** Each length's result without a constraint, which many pairs share. */
  private final List<Result> results = new ArrayList<>();

  /**
   * Absent if each pair needs a solve of its own.
   *
   * @param solved takes the pairs that the lengths alone do not decide
   */
  static Optional<PairSolver.Blocks> of(
      LocalSolver solver, ShortRecords records, PairSolver.Blocks solved) {
    Problem first = records.first().problem();
    List<Constraint> constraints = first.constraints();
    if (first.scoring().isPresent() || solver.options().algorithm() != Algorithm.ALGORITHM_AUTO) {
      return Optional.empty();
    }
    // JSON has the anchor's place too.
    boolean lengthsAlone = solver.options().output.pairFormat() != PairFormat.JSONL;
    AnchoredLengths anchored =
        constraints.size() == 1 && lengthsAlone
            ? AnchoredLengths.of(constraints.get(0), records.xs(), records.ys()).orElse(null)
            : null;
    if (!constraints.isEmpty() && anchored == null) {
      return Optional.empty();
    }
    try {
      // One real solve names the method, and shows whether the limits allow any.
      return solver
          .solve(records.first(), 1)
          .map(model -> new UntracedPairs(records, solved, anchored, model.getAlgorithm()));
    } catch (SolverException stopped) {
      return Optional.empty();
    }
  }

  private UntracedPairs(
      ShortRecords records,
      PairSolver.Blocks solved,
      @Nullable AnchoredLengths anchored,
      String method) {
    this.records = records;
    this.solved = solved;
    this.anchored = anchored;
    weight =
        anchored == null
            ? OptionalInt.empty()
            : records.first().problem().constraints().get(0).weight();
    List<Sequence> ys = records.ys();
    plain = new LcsLengths(ys);
    Result.Builder result = Result.newBuilder().setFeasible(true).setAlgorithm(method);
    int longest = ys.stream().mapToInt(Sequence::length).max().orElse(0);
    for (int length = 0; length <= longest; length++) {
      results.add(result.setLength(length).setUnconstrainedLength(length).build());
    }
  }

  @Override
  public int grain() {
    return GROUP;
  }

  @Override
  public List<PairOutcome> solve(int x, int from, int to) {
    int[] without = plain.of(records.x(x), from, to);
    int[] with = anchored == null ? without : anchored.of(x, from, to);
    List<PairOutcome> outcomes = new ArrayList<>(to - from);
    for (int y = from; y < to; y++) {
      Result result = result(without[y - from], with[y - from]);
      outcomes.add(
          result == null
              ? solved.solve(x, y, y + 1).get(0)
              : new PairOutcome(
                  records.inputs(x, y), Status.SOLVED, result, Optional.empty(), "", ""));
    }
    return outcomes;
  }

  /** Null where a solve must say why there is no answer, or choose between two of one score. */
  private @Nullable Result result(int without, int with) {
    Result result = results.get(without);
    if (with == AnchoredLengths.UNKNOWN
        || (with == AnchoredLengths.NO_ANSWER && weight.isEmpty())) {
      return null;
    } else if (weight.isEmpty()) {
      return with == without ? result : result.toBuilder().setLength(with).build();
    }
    int kept = with == AnchoredLengths.NO_ANSWER ? Integer.MIN_VALUE : with + weight.getAsInt();
    return kept == without && with != without
        ? null
        : result.toBuilder()
            .setLength(kept > without ? with : without)
            .setScore(Math.max(kept, without))
            .build();
  }
}
