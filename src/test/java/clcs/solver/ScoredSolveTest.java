package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import clcs.solver.Constraint.Kind;
import clcs.solver.kernel.Kernels;
import clcs.solver.kernel.ScalarKernel;
import clcs.solver.reference.Reference;
import clcs.testing.Inputs;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A scored solve is a job like any other. {@link LateConstraintsTest} has the hard constraints. */
class ScoredSolveTest {
  private static final long MEBIBYTE = 1 << 20;

  private static Problem dna(String x, String y, Constraint... constraints) {
    return new Problem(x, y, List.of(constraints)).withScoring(Scoring.dna());
  }

  private static Problem related(int length, double rate, List<Constraint> constraints) {
    Inputs inputs = new Inputs(length);
    String x = inputs.text(length, Inputs.DNA);
    return new Problem(x, inputs.mutated(x, rate, Inputs.DNA), constraints)
        .withScoring(Scoring.dna());
  }

  /** Any of the values may be 0, which makes most paths tie. */
  private static Scoring scoring(Inputs inputs) {
    return new Scoring(
        Optional.empty(),
        inputs.between(0, 5),
        inputs.between(0, 6),
        inputs.between(0, 9),
        inputs.between(0, 3),
        List.of(Scoring.FreeEnds.values()).get(inputs.between(0, 3)));
  }

  private static Result.Found found(Problem problem, Solver solver) {
    return (Result.Found) Setup.AUTO.solve(problem, solver, ScalarKernel.INSTANCE);
  }

  private static Object all(Result result) {
    return List.of(
        Setup.answer(result), result instanceof Result.Found found ? found.alignment() : "none");
  }

  @Test
  void aGapInARepeatLiesAsFarLeftAsItCan() {
    List<Result.Run> pairs = List.of(new Result.Run(0, 0, 7), new Result.Run(9, 7, 11));
    String x = "GATTACGCACACATTGACCT";
    String y = "GATTACGCACATTGACCT";

    assertThat(found(dna(x, y), new Solver()).alignment())
        .contains(new Result.Alignment(pairs, 2 * 18 - 8, OptionalInt.of(28)));
    assertThat(found(dna(y, x), new Solver()).alignment().orElseThrow().pairs())
        .containsExactly(new Result.Run(0, 0, 7), new Result.Run(7, 9, 11));
  }

  @Test
  void anEmptyInputIsOneGapUnlessThatIsFree() {
    Scoring free = Scoring.dna().withFreeEnds(Scoring.FreeEnds.Y);

    assertThat(found(dna("", ""), new Solver()).score()).isZero();
    assertThat(found(dna("", "ACGTACGTAC"), new Solver()).score()).isEqualTo(-24);
    assertThat(found(dna("", "ACGTACGTAC").withScoring(free), new Solver()).score()).isZero();
    assertThat(found(dna("ACGTACGTAC", "").withScoring(free), new Solver()).score()).isEqualTo(-24);
  }

  @Test
  void aForbiddenSymbolIsStillPairedWithAnother() {
    Result.Found found =
        found(dna("CCACC", "CCGCC", new Constraint(Kind.EXCLUDE_SUBSTRING, "A")), new Solver());

    assertThat(found.score()).isEqualTo(4 * 2 - 4);
  }

  @Test
  void findsTheBestScoreOfInputsWiderThanATile() {
    for (int seed = 0; seed < 12; seed++) {
      Inputs inputs = new Inputs(seed);
      String symbols = seed % 6 == 5 ? Inputs.PROTEIN : Inputs.DNA;
      String x = inputs.text(inputs.between(900, 1100), symbols);
      String y =
          inputs.mutated(x.substring(seed * 20, 500), 0.03 * seed, symbols)
              + inputs.text(inputs.between(0, 200), symbols)
              + x.substring(500 + 25 * (seed % 4));
      Problem problem = new Problem(x, y, List.of()).withScoring(scoring(inputs));

      Result result = Setup.AUTO.solve(problem);

      assertThat(Setup.score(result)).as("seed %s", seed).isEqualTo(Reference.score(problem));
      assertThat(all(Setup.NARROW_PRICES.solve(problem))).isEqualTo(all(result));
    }
  }

  @Test
  void alignsTextsOfMoreLettersThanATableHolds() {
    String x =
        IntStream.range(0x4E00, 0x5100).mapToObj(Character::toString).collect(Collectors.joining());
    String y = x.substring(0, 100) + "?" + x.substring(101, 400) + x.substring(410);

    assertThat(found(dna(x, y), new Solver()).score()).isEqualTo(2 * (x.length() - 11) - 4 - 24);
  }

  @Test
  void givesOneAlignmentWhateverTheThreadsKernelAndBudget() {
    Kernels.warmUp();
    Problem problem =
        related(
            12_000,
            0.3,
            List.of(
                Constraint.anchorAt(new Constraint.Intervals(4000, 4020, 4300, 4320)),
                new Constraint(Kind.EXCLUDE_SUBSTRING, "GATTACA")));
    Result.Found expected = found(problem, new Solver().threads(1));
    Solver other = new Solver().threads(2).memoryBudget(expected.statistics().peakMemoryBytes());

    assertThat(all(Setup.AUTO.solve(problem, other, Kernels.current()))).isEqualTo(all(expected));
  }

  @Test
  void choosesAmongTheSitesOfAnchorsAsTheReferenceDoes() {
    for (int seed = 0; seed < 300 * Integer.getInteger("clcs.seeds", 1); seed++) {
      Inputs inputs = new Inputs(seed);
      String x = inputs.text(inputs.between(20, 50), Inputs.DNA);
      String y = inputs.mutated(x, 0.2, Inputs.DNA) + x.substring(0, inputs.between(0, 15));
      List<Constraint> anchors = new ArrayList<>();
      for (int count = inputs.between(2, 5); count > 0; count--) {
        Constraint anchor = Constraint.anchor(inputs.piece(x, inputs.between(2, 4)));
        int weight = List.of(0, 1, 9, 40, 1000).get(inputs.between(0, 4));
        anchors.add(weight == 0 ? anchor : anchor.withWeight(weight));
      }
      Problem pair = dna(x, y).withScoring(scoring(inputs));
      var problem =
          new Problem(pair.x(), pair.y(), anchors, seed % 2 == 0, pair.ambiguity(), pair.scoring());
      Integer expected = Reference.score(problem);

      for (Setup setup : List.of(Setup.AUTO, Setup.NARROW_PRICES)) {
        assertThat(Setup.score(setup.solve(problem))).as("%s", problem).isEqualTo(expected);
      }
    }
  }

  @Test
  void costsAreInUnitsOfTheScore() {
    for (int seed = 0; seed < 60; seed++) {
      Inputs inputs = new Inputs(seed);
      Problem problem = inputs.mix(20, 3).withScoring(scoring(inputs));
      List<OptionalInt> expected = new ArrayList<>();
      for (Constraint c : problem.constraints()) {
        var alone =
            new Constraint(
                c.kind(),
                c.pattern(),
                c.syntax(),
                c.bothStrands(),
                OptionalInt.empty(),
                c.anchored(),
                c.intervals(),
                c.mismatches());
        Integer score = Reference.score(with(problem, List.of(alone)));
        int plain = Reference.score(with(problem, List.of()));
        expected.add(score == null ? OptionalInt.empty() : OptionalInt.of(plain - score));
      }

      Result result = Setup.AUTO.solve(problem, new Solver().explain(true), ScalarKernel.INSTANCE);

      assertThat(result.costs()).as("%s", problem).isEqualTo(expected);
      assertThat(Setup.score(result)).as("%s", problem).isEqualTo(Reference.score(problem));
    }
  }

  private static Problem with(Problem problem, List<Constraint> constraints) {
    return new Problem(
        problem.x(), problem.y(), constraints, false, problem.ambiguity(), problem.scoring());
  }

  @Test
  void namesTheConstraintsThatClash() {
    Result result =
        Setup.AUTO.solve(
            dna(
                "AAACCCGTGT",
                "CCCAAAGTGT",
                Constraint.anchor("AAA"),
                Constraint.anchor("GTGT"),
                new Constraint(Kind.INCLUDE_SUBSTRING, "CCC")));

    assertThat(((Result.Infeasible) result).conflictingConstraints()).containsExactly(0, 2);
    assertThat(((Result.Infeasible) result).unconstrainedLength()).isEmpty();
  }

  /** Starts from a given state, and saves at every chance or at none. */
  private static final class Recorder implements Checkpoints {
    final List<byte[]> saved = new ArrayList<>();
    final Set<Progress.Phase> phases = EnumSet.noneOf(Progress.Phase.class);
    private final byte[] start;
    private Progress progress;
    private int chances;

    Recorder(byte[] start) {
      this.start = start;
    }

    Result solve(Problem problem) {
      Solver solver =
          new Solver().explain(true).checkpoints(this).listener(view -> (progress = view) != null);
      return Setup.NARROW_PRICES.solve(problem, solver, ScalarKernel.INSTANCE);
    }

    @Override
    public Optional<byte[]> load() {
      return Optional.ofNullable(start);
    }

    @Override
    public boolean due() {
      return ++chances % 7 == 0 && start == null;
    }

    @Override
    public void save(byte[] state) {
      saved.add(state);
      phases.add(progress.phase());
    }
  }

  @Test
  void resumesFromAnyPhaseToTheSameAlignment() {
    Set<Progress.Phase> phases = EnumSet.noneOf(Progress.Phase.class);
    for (int seed = 0; seed < 25 * Integer.getInteger("clcs.seeds", 1); seed++) {
      Inputs inputs = new Inputs(seed);
      Problem problem =
          seed == 0 ? related(80, 0.3, List.of()) : inputs.mix(24, 4).withScoring(scoring(inputs));
      Recorder first = new Recorder(null);
      Object expected = all(first.solve(problem));
      phases.addAll(first.phases);
      for (int at = 0; at < first.saved.size(); at += 1 + first.saved.size() / 15) {
        Recorder second = new Recorder(first.saved.get(at));
        Result resumed = second.solve(problem);

        assertThat(resumed.statistics().resumed()).isTrue();
        assertThat(all(resumed)).as("%s from %s", problem, at).isEqualTo(expected);
        assertThat(second.chances).as("work left").isLessThanOrEqualTo(first.chances - 7 * at);
      }
    }
    assertThat(phases).containsExactly(Progress.Phase.values());
  }

  @Test
  void reportsEveryRowBetweenTrueBounds() {
    Problem problem = related(600, 0.6, List.of());
    int best = Reference.score(problem);
    Set<Long> traced = new HashSet<>();

    Progress.Listener listener =
        progress -> {
          assertThat(progress.upperBound()).isGreaterThanOrEqualTo(best);
          assertThat(progress.rowsDone()).isBetween(0L, progress.rowsTotal());
          if (progress.phase() == Progress.Phase.TRACING && progress.rowsDone() > 0) {
            traced.add(progress.rowsDone());
          }
          return true;
        };

    assertThat(found(problem, new Solver().listener(listener)).score())
        .isEqualTo(best)
        .isNegative();
    assertThat(traced).hasSize(Math.max(problem.x().length(), problem.y().length()));
  }

  @Test
  void aStoppedSolveHasAFairAlignmentAndATrueBound() {
    Problem problem = related(5000, 0.02, List.of());
    int best = found(problem, new Solver()).score();
    Solver stopping = new Solver().bestEffort(true).listener(view -> view.rowsDone() < 1000);

    Result.Found found = found(problem, stopping);

    assertThat(found.score()).isBetween(best * 9 / 10, best);
    assertThat(found.upperBound().orElseThrow()).isGreaterThanOrEqualTo(best);
  }

  @Test
  void costlyConstraintsStopAtTheBudgetWithAnAnswerThatKeepsTheAnchors() {
    List<Constraint> constraints = new ArrayList<>();
    Inputs inputs = new Inputs(1);
    for (int motif = 0; motif < 30; motif++) {
      constraints.add(new Constraint(Kind.INCLUDE_SUBSTRING, inputs.text(7, Inputs.DNA)));
    }
    constraints.add(Constraint.anchorAt(new Constraint.Intervals(1500, 1510, 1540, 1550)));
    constraints.add(Constraint.anchorAt(new Constraint.Intervals(1700, 1730, 1660, 1665)));
    Problem problem = related(2000, 0.05, constraints);
    Solver solver = new Solver().memoryBudget(MEBIBYTE);

    SolverException stop = catchThrowableOfType(SolverException.class, () -> solver.solve(problem));
    Result.Found found = found(problem, solver.bestEffort(true));

    assertThat(stop.reason()).isEqualTo(SolverException.Reason.MEMORY_BUDGET_EXCEEDED);
    assertThat(stop).hasMessageContaining("No answer scores more than");
    assertThat(found.placements()).hasSameSizeAs(constraints);
    assertThat(found.upperBound().orElseThrow()).isGreaterThan(found.score());
  }

  @Test
  void memoryFollowsTheLengthAndNotTheGrid() {
    Inputs inputs = new Inputs(1);
    Problem unrelated = dna(inputs.text(6000, Inputs.DNA), inputs.text(6000, Inputs.DNA));

    Result result = Setup.NARROW_PRICES.solve(unrelated);

    assertThat(result.statistics().peakMemoryBytes()).isLessThan(200 * 6000);
  }

  @Test
  void hundredsOfCompetingAnchorsNeedFewStates() {
    Problem pair = related(4000, 0.1, List.of());
    String x = ((Sequence.Text) pair.x()).value();
    List<Constraint> anchors = new ArrayList<>();
    for (int at = 0; at < 300; at++) {
      // Neighbours overlap, and every other one comes too early for the order.
      int start = 10 * (at ^ 1);
      anchors.add(Constraint.anchor(x.substring(start, start + 14)).withWeight(100_000));
    }
    anchors.add(Constraint.anchorAt(new Constraint.Intervals(99, 110, 3000, 3011)).withWeight(999));
    for (boolean ordered : new boolean[] {false, true}) {
      var problem =
          new Problem(pair.x(), pair.y(), anchors, ordered, pair.ambiguity(), pair.scoring());

      Result.Found found = found(problem, new Solver().memoryBudget(8 * MEBIBYTE));

      assertThat(found.placements()).hasSizeBetween(30, 300);
      assertThat(found.statistics().passes()).isPositive();
    }
  }
}
