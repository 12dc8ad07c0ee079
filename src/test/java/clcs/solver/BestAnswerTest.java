package clcs.solver;

import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSTRING;
import static clcs.testing.Inputs.DNA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import clcs.solver.kernel.ScalarKernel;
import clcs.testing.Inputs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a solve has to show when it is stopped before its proof. */
class BestAnswerTest {
  /** So many motifs in unrelated inputs all compete. */
  private static Problem crowded() {
    Inputs inputs = new Inputs(1);
    String x = inputs.text(3_000, DNA);
    return new Problem(x, inputs.text(3_000, DNA), inputs.motifs(x, 50, 12));
  }

  private static Solver untilAnswered() {
    return new Solver().listener(progress -> progress.lowerBound() == 0);
  }

  @Test
  void aStoppedSolveThrowsUnlessItsBestAnswerWasAskedFor() {
    SolverException stop =
        catchThrowableOfType(SolverException.class, () -> untilAnswered().solve(crowded()));
    var asked = (Result.Found) untilAnswered().bestEffort(true).solve(crowded());

    assertThat(stop.reason()).isEqualTo(SolverException.Reason.CANCELLED);
    for (Result.Found best : List.of(stop.best().orElseThrow(), asked)) {
      assertThat(best.proven()).isFalse();
      assertThat(best.upperBound().getAsInt())
          .isBetween(best.score() + 1, best.unconstrainedLength());
      assertThat(WitnessChecker.fault(crowded(), best)).isEmpty();
    }
  }

  @Test
  void aSolveWithNoAnswerYetThrowsAllTheSame() {
    Solver solver = new Solver().bestEffort(true).timeout(Duration.ZERO);

    SolverException stop =
        catchThrowableOfType(SolverException.class, () -> solver.solve(crowded()));

    assertThat(stop.best()).isEmpty();
  }

  @Test
  void anAnswerIsImprovisedFromThePlainLcsAsSoonAsThereIsOne() {
    Problem crowded = crowded();
    List<Constraint> constraints = new ArrayList<>(crowded.constraints().subList(0, 10));
    constraints.add(new Constraint(EXCLUDE_SUBSTRING, "ACGTACG"));
    Problem problem = new Problem(crowded.x(), crowded.y(), constraints);
    Solver solver =
        new Solver().bestEffort(true).listener(p -> p.phase() != Progress.Phase.SOLVING);

    var best = (Result.Found) solver.solve(problem);

    assertThat(WitnessChecker.fault(problem, best)).isEmpty();
    assertThat(best.score()).isGreaterThan(best.unconstrainedLength() / 2);
  }

  @Test
  void anOpenEndedSearchGivesNoTimeLeft() {
    List<Optional<Duration>> estimates = new ArrayList<>();
    long start = System.nanoTime();
    Progress.Listener listener =
        progress -> {
          // Before this age no solve has an estimate.
          if (System.nanoTime() - start > 500_000_000
              && progress.phase() == Progress.Phase.SOLVING) {
            estimates.add(progress.timeLeft());
          }
          return estimates.size() < 10_000;
        };

    new Solver().bestEffort(true).listener(listener).solve(crowded());

    assertThat(estimates).hasSize(10_000).containsOnly(Optional.empty());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*PAPER")
  void everyAnswerOnTheWayIsValidAndTheBoundsHoldTheOptimum(Setup setup) {
    for (int seed = 0; seed < 200; seed++) {
      Problem problem = new Inputs(seed).mix(30, 4);
      List<Result.Found> answers = new ArrayList<>();
      List<Integer> bounds = new ArrayList<>();
      Progress.Listener listener =
          progress -> {
            if (answers.isEmpty()
                || answers.get(answers.size() - 1).score() < progress.lowerBound()) {
              progress.best().ifPresent(answers::add);
            }
            return bounds.add(-progress.upperBound());
          };

      Integer optimum =
          Setup.score(setup.solve(problem, new Solver().listener(listener), ScalarKernel.INSTANCE));

      assertThat(answers).allMatch(best -> WitnessChecker.fault(problem, best).isEmpty());
      assertThat(answers.isEmpty() ? null : answers.get(answers.size() - 1).score())
          .isEqualTo(optimum);
      assertThat(bounds).isSorted().endsWith(optimum == null ? 0 : -optimum);
    }
  }
}
