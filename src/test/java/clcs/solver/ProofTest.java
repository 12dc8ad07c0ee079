package clcs.solver;

import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;
import static clcs.testing.Inputs.DNA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import clcs.solver.control.Control;
import clcs.solver.control.Controls;
import clcs.solver.control.Meter;
import clcs.solver.control.Tuning;
import clcs.solver.corridor.Band;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Incumbent;
import clcs.solver.engine.ThresholdSearch;
import clcs.solver.model.Sites;
import clcs.solver.pattern.Rule;
import clcs.solver.presolve.Fences;
import clcs.solver.presolve.Weights;
import clcs.solver.proof.CompletionBound;
import clcs.solver.proof.Lagrangian;
import clcs.solver.proof.Multipliers;
import clcs.solver.proof.Proof;
import clcs.solver.proof.ProofChecks;
import clcs.solver.proof.Relaxation;
import clcs.solver.proof.Subproblem;
import clcs.solver.reference.LateProblems;
import clcs.solver.reference.Reference;
import clcs.testing.Inputs;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Lagrangian bounds alone, with none of the search that chooses their arguments. */
class ProofTest {
  private static final int BLOCK_ROWS = 3;
  private static final Tuning TUNING = new Tuning(2, 0, 8, BLOCK_ROWS, 1, 0, -1, 1, 1 << 10);

  /** A problem, ready for bounds. */
  private static final class Bounded {
    final Control control = Controls.unlimited(TUNING);
    final List<Rule> rules;
    final Incumbent incumbent;
    final Proof proof;
    final int blocks;

    Bounded(Problem problem) {
      Encoding encoding = new Encoding(problem, control, control.memory().lease("a test"));
      rules = encoding.rules();
      blocks = Band.blocks(encoding.pair().rows(), BLOCK_ROWS);
      PlainLcs plain = new PlainLcs(encoding.pair(), null, control, new PlainLcs.State());
      plain.length(Meter.UNKNOWN, draft -> {});
      Fences fences = new Fences(encoding.pair(), rules);
      if (fences.any() && fences.possible()) {
        plain = plain.variant(encoding.pair().fenced(fences.boxes()), new PlainLcs.State());
        plain.length(Meter.UNKNOWN, draft -> {});
      }
      plain.trace(Meter.Stage.BOUNDING, Meter.UNKNOWN);
      incumbent =
          new Incumbent(plain.pair(), -1, rules, control, answer -> {}, new Incumbent.State());
      var subproblem = new Subproblem(plain.grid(), rules, control.memory().lease("a test"));
      proof = new Proof(plain, subproblem, incumbent, control);
    }

    Lagrangian at(Relaxation relaxation, long... symbols) {
      long[] prices = LongStream.of(symbols).map(price -> price * Multipliers.UNIT).toArray();
      return new Lagrangian(relaxation, new Multipliers(rules, prices));
    }
  }

  /** The table in docs/algorithms.md. */
  @ParameterizedTest
  @CsvSource({"0, 5", "1, 4", "2, 3", "3, 3"})
  void theWorkedExampleHasItsBounds(int price, int bound) {
    var problem = new Problem("CATTG", "CAGTTG", List.of(new Constraint(INCLUDE_SUBSTRING, "AG")));
    Bounded example = new Bounded(problem);

    example.proof.sweep(example.at(Relaxation.of(example.rules).activating(0), price), 0);

    assertThat(example.incumbent.upperBound()).isEqualTo(bound);
  }

  @Test
  void aCompletionBoundServesOnlyTheSameJumpsAtTheSamePrices() {
    List<Constraint> constraints =
        List.of(new Constraint(INCLUDE_SUBSTRING, "AG"), Constraint.anchor("T").withWeight(2));
    Bounded example = new Bounded(new Problem("CATTG", "CAGTTG", constraints));
    Relaxation jumping = Relaxation.of(example.rules).activating(0);
    CompletionBound bound = example.proof.complete(example.at(jumping, 2, 0), 0);

    assertThat(bound.holdsFor(example.at(jumping.tracking(0), 2, 1))).isTrue();
    for (Lagrangian other :
        List.of(
            example.at(jumping.activating(1), 2, 0),
            example.at(jumping.spelling(0), 2, 0),
            example.at(jumping, 1, 0))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> example.proof.sweep(other, bound, 0, Integer.MAX_VALUE));
    }
  }

  @Test
  void anyRelaxationAndAnyMultipliersGiveATrueBound() {
    int bounded = 0;
    for (int seed = 0; seed < 400 * Integer.getInteger("clcs.seeds", 1); seed++) {
      LateProblems.Solved solved = LateProblems.of(seed, false);
      Bounded problem = new Bounded(solved.problem());
      if (solved.optimum().isEmpty() || hasManySites(problem.rules)) {
        continue;
      }
      int optimum = solved.score();
      problem.control.observeWith(
          new ProofChecks(LateConstraintsTest.debugSolution(solved, solved.optimum().get())));
      Random random = new Random(seed);
      long[] prices = random.longs(problem.rules.size(), -2, 20).toArray();
      Lagrangian first =
          problem.at(tightened(Relaxation.of(problem.rules), problem, random), prices);
      Lagrangian second = problem.at(tightened(first.relaxation(), problem, random), prices);

      problem.proof.sweep(first, optimum);
      CompletionBound completion = problem.proof.complete(first, optimum);
      if (completion != null && completion.holdsFor(second)) {
        problem.proof.sweep(second, completion, optimum, Integer.MAX_VALUE);
        bounded++;
      }

      assertThat(problem.incumbent.upperBound())
          .as("seed %s", seed)
          .isGreaterThanOrEqualTo(optimum);
    }
    assertThat(bounded).isGreaterThan(50);
  }

  /** The only site of AC starts below the fence and left of it, where no fenced answer passes. */
  @Test
  void aJumpMayLeaveTheCorridorOfTheFencedInputs() {
    List<Constraint> constraints =
        List.of(
            new Constraint(INCLUDE_SUBSTRING, "AC"),
            Constraint.anchorAt(new Constraint.Intervals(1, 2, 1, 2)));
    Bounded problem = new Bounded(new Problem("AGGGGGGGGAC", "ATTTTTTTTC", constraints));

    problem.proof.sweep(problem.at(Relaxation.of(problem.rules).activating(0), 1, 0), 2);

    assertThat(problem.incumbent.upperBound()).isEqualTo(2);
  }

  /** A fence may bar the plain steps that would otherwise do as well as the rest of a jump. */
  @Test
  void overlappingJumpsAcrossAFenceGiveATrueBound() {
    for (int seed = 0; seed < 3000; seed++) {
      Inputs inputs = new Inputs(seed);
      String chain = inputs.text(6, "AC");
      int row = inputs.between(0, 11);
      int column = inputs.between(0, 11);
      List<Constraint> constraints =
          List.of(
              new Constraint(INCLUDE_SUBSTRING, chain.substring(0, 4)),
              new Constraint(INCLUDE_SUBSTRING, chain.substring(2)),
              Constraint.anchorAt(new Constraint.Intervals(row, row + 3, column, column + 3)));
      var small = new Problem(inputs.text(14, "AC"), inputs.text(14, "AC"), constraints);
      Integer optimum = Reference.score(small);
      if (optimum != null) {
        Bounded problem = new Bounded(small);
        Relaxation jumping = Relaxation.of(problem.rules).activating(0, 1);

        problem.proof.sweep(problem.at(jumping, inputs.between(0, 3), inputs.between(0, 3), 0), 0);

        assertThat(problem.incumbent.upperBound())
            .as("seed %s", seed)
            .isGreaterThanOrEqualTo(optimum);
      }
    }
  }

  /** With its weight as each motif's price, the bound is mostly the optimum itself. */
  @Test
  void skippingSnakesGivesATrueBound() {
    Set<Problem> skipped = new HashSet<>();
    for (int seed = 0; seed < 3000 * Integer.getInteger("clcs.seeds", 1); seed++) {
      Inputs inputs = new Inputs(seed);
      Problem close = closeInputs(inputs);
      var solved = new LateProblems.Solved(close, new Reference(close).solve());
      Bounded problem = new Bounded(close);
      var checks =
          new ProofChecks(LateConstraintsTest.debugSolution(solved, solved.optimum().get()));
      problem.control.observeWith(
          step -> {
            checks.see(step);
            if (step.getClass().getSimpleName().equals("SnakeSkip")) {
              skipped.add(close);
            }
          });
      Relaxation jumping = Relaxation.of(problem.rules).activating(0, 1);
      long[] weights = problem.rules.stream().mapToLong(Rule::weight).toArray();

      problem.proof.sweep(problem.at(jumping, weights), solved.score());

      assertThat(problem.incumbent.upperBound())
          .as("seed %s", seed)
          .isGreaterThanOrEqualTo(solved.score());
    }
    assertThat(skipped).hasSizeGreaterThan(500);
  }

  /**
   * Long snakes, with one place where the inputs differ or Y has a stretch twice. Two overlapping
   * motifs come from a near copy of that place, so that jumps pay where a snake starts or ends.
   */
  private static Problem closeInputs(Inputs inputs) {
    String before = inputs.text(inputs.between(24, 40), DNA);
    String after = inputs.text(inputs.between(20, 40), DNA);
    boolean twice = inputs.between(0, 3) == 0;
    String inX = twice ? "" : inputs.text(inputs.between(0, 8), DNA);
    String inY = twice ? after.substring(0, 20) : inputs.text(inputs.between(0, 8), DNA);
    String place = before.substring(before.length() - inputs.between(0, 24)) + after;
    String copy = inputs.mutated(place, inputs.between(0, 3) * 0.1, DNA) + after;
    int cut = inputs.between(4, 7);
    List<Constraint> motifs =
        Stream.of(copy.substring(0, 8), copy.substring(cut, cut + inputs.between(7, 10)))
            .map(motif -> new Constraint(INCLUDE_SUBSTRING, motif).withWeight(inputs.between(0, 6)))
            .toList();
    String padding = "N".repeat(30 * inputs.between(0, 1));
    return new Problem(before + inX + after + padding, before + inY + after, motifs);
  }

  private static boolean hasManySites(List<Rule> rules) {
    return rules.stream().flatMap(rule -> rule.occurrences().stream()).mapToLong(Sites::count).sum()
        > 100;
  }

  private static Relaxation tightened(Relaxation start, Bounded problem, Random random) {
    Relaxation relaxation = random.nextInt(4) == 0 ? start.inOrder() : start;
    for (int slot = 0; slot < start.size(); slot++) {
      BitSet zone = new BitSet();
      random.ints(problem.blocks / 2, 0, problem.blocks).forEach(zone::set);
      relaxation =
          switch (random.nextInt(8)) {
            case 0, 1, 2 -> relaxation.keepingOut(slot, zone);
            case 3, 4 -> relaxation.tracking(slot);
            case 5 -> relaxation.spelling(slot);
            default -> relaxation;
          };
    }
    return relaxation;
  }

  @Test
  void anAnchorThatCrossesTheOthersAddsNothingToTheWeightThatCanBeCollected() {
    List<Constraint> anchors =
        List.of("AA", "CC", "GG").stream().map(a -> Constraint.anchor(a).withWeight(1000)).toList();

    assertThat(Weights.collectable(new Bounded(new Problem("AACCGG", "CCGGAA", anchors)).rules))
        .isEqualTo(2000);
  }

  @Test
  void thresholdsDoNotWrapUnderTheHeaviestWeights() {
    ThresholdSearch search = new ThresholdSearch(1, 0);
    for (int pass = 0; pass < 200; pass++) {
      assertThat(search.next(1_010_000_000, -1)).isBetween(0, 1_010_000_000);
      search.fellShort(100);
    }
    assertThat(search.next(1_010_000_000, -1)).isZero();
  }
}
