package clcs.solver;

import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSEQUENCE;
import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSTRING;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSEQUENCE;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;
import static clcs.testing.Inputs.DNA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import clcs.testing.Inputs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a user is told when there is no answer, or none within the limits. */
class LimitsTest {
  private static Problem hard() {
    Inputs inputs = new Inputs(1);
    return new Problem(
        inputs.text(600, Inputs.PROTEIN),
        inputs.text(600, Inputs.PROTEIN),
        Stream.generate(() -> new Constraint(INCLUDE_SUBSEQUENCE, inputs.text(16, Inputs.PROTEIN)))
            .limit(12)
            .toList());
  }

  @ParameterizedTest
  @EnumSource
  void aHardProblemStopsAtItsMemoryBudgetAndSaysWhatToTry(Algorithm algorithm) {
    Solver solver = new Solver().algorithm(algorithm).memoryBudget(4 << 20);

    SolverException stop = catchThrowableOfType(SolverException.class, () -> solver.solve(hard()));

    assertThat(stop.reason()).isEqualTo(SolverException.Reason.MEMORY_BUDGET_EXCEEDED);
    assertThat(stop)
        .hasMessageContainingAll("4 MiB", "12 subsequence constraints", "Try", "fewer or shorter");
  }

  @ParameterizedTest
  @EnumSource
  void aHardProblemStopsAtItsTimeout(Algorithm algorithm) {
    Solver solver = new Solver().algorithm(algorithm).timeout(Duration.ofMillis(10));

    SolverException stop = catchThrowableOfType(SolverException.class, () -> solver.solve(hard()));

    assertThat(stop.reason()).isEqualTo(SolverException.Reason.TIMEOUT);
    assertThat(stop).hasMessageContainingAll("timeout of 0.01s", "a longer timeout");
  }

  @Test
  void theOverlapsOfPeriodicMotifsCountAgainstTheBudget() {
    String run = "A".repeat(1_500);
    StringBuilder text = new StringBuilder(run);
    List<Constraint> motifs = new ArrayList<>();
    for (char mark = 'a'; mark < 'a' + 24; mark++) {
      text.append(mark).append('-').append(run);
      motifs.add(new Constraint(INCLUDE_SUBSTRING, run + mark + run));
    }
    Problem problem = new Problem(text.toString(), text.toString(), motifs);

    SolverException stop =
        catchThrowableOfType(
            SolverException.class, () -> new Solver().memoryBudget(8 << 20).solve(problem));

    assertThat(stop).hasMessageContainingAll("8 MiB", "the places where the motifs could go");
  }

  @Test
  void anInterruptCancels() {
    Thread.currentThread().interrupt();

    SolverException stop =
        catchThrowableOfType(SolverException.class, () -> new Solver().solve(hard()));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(stop.reason()).isEqualTo(SolverException.Reason.CANCELLED);
  }

  @Test
  void aPatternThatOneInputLacksIsNamedWithThatInput() {
    var constraints =
        List.of(new Constraint(EXCLUDE_SUBSTRING, "T"), new Constraint(INCLUDE_SUBSTRING, "GA"));

    var inX = (Result.Infeasible) new Solver().solve(new Problem("AG", "GATTACA", constraints));
    var inY = (Result.Infeasible) new Solver().solve(new Problem("GATTACA", "AG", constraints));

    assertThat(inX.reason()).contains("\"GA\" (constraint 2)", "in X");
    assertThat(inY.reason()).contains("in Y");
    assertThat(inX.constraintIndex()).hasValue(1);
  }

  @Test
  void plainContradictionsAreAnsweredWithoutASweep() {
    String text = new Inputs(2).text(100_000, DNA);
    for (List<Constraint> constraints :
        List.of(
            List.of(
                new Constraint(INCLUDE_SUBSTRING, "GATT"), new Constraint(EXCLUDE_SUBSTRING, "AT")),
            List.of(
                new Constraint(INCLUDE_SUBSEQUENCE, "GATT"),
                new Constraint(EXCLUDE_SUBSTRING, "A")),
            List.of(
                new Constraint(INCLUDE_SUBSEQUENCE, "GATT"),
                new Constraint(EXCLUDE_SUBSEQUENCE, "GT")))) {
      var result = (Result.Infeasible) new Solver().solve(new Problem(text, text, constraints));

      assertThat(result.reason())
          .contains("\"GATT\" (constraint 1)", "forbidden", "(constraint 2)");
      assertThat(result.statistics().method()).isEqualTo("precheck");
    }
  }

  @Test
  void refusesAnEmptyPatternAndAMixOfTextAndTokens() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Constraint(INCLUDE_SUBSTRING, ""));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new Problem(new Sequence.Text("a"), new Sequence.Tokens(List.of()), List.of()));
  }
}
