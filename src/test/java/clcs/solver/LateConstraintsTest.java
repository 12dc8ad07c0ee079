package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.kernel.ScalarKernel;
import clcs.solver.reference.LateProblems;
import clcs.testing.Case;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The solver agrees with the unpruned reference on problems whose constraints are broken late.
 *
 * <p>{@code -Dclcs.cases=50000} is the long form, and {@code -Dclcs.seed=N} runs that seed alone,
 * or begins there. A failure prints its case as a line for {@code late.jsonl}.
 */
class LateConstraintsTest {
  private static final int FIRST_SEED = Integer.getInteger("clcs.seed", 0);
  private static final int CASES =
      Integer.getInteger("clcs.cases", System.getProperty("clcs.seed") == null ? 1000 : 1);

  /** A solve that is stopped here must still have a valid answer and a true bound. */
  private static final Duration PATIENCE = Duration.ofMillis(Long.getLong("clcs.millis", 250));

  private static final List<Setup> SETUPS =
      List.of(Setup.AUTO, Setup.NARROW_PRICES, Setup.IMPATIENT_PRICES, Setup.AUTOMATON);

  private final List<String> failures = new ArrayList<>();
  private int solves;
  private int stopped;

  @Test
  void solvesTheCasesThatWereOnceWrong() {
    for (Case known : Case.lateCases()) {
      for (Setup setup : SETUPS) {
        assertThat(Setup.score(setup.solve(known.problem())))
            .as("%s on %s", setup, known)
            .isEqualTo(known.length());
      }
    }
  }

  @Test
  void agreesWithTheReference() {
    compare(CASES, false);
  }

  private void compare(int cases, boolean scored) {
    for (int seed = FIRST_SEED; seed < FIRST_SEED + cases && failures.size() < 10; seed++) {
      LateProblems.Solved solved = LateProblems.of(seed, scored);
      if (solved.problem().constraints().stream().anyMatch(c -> c.mismatches() > 0)) {
        continue;
      }
      for (Setup setup : SETUPS) {
        try {
          check(setup, solved);
        } catch (AssertionError | RuntimeException e) {
          String line = new Case("seed-" + seed, solved.problem(), solved.score()).toJson();
          failures.add("-Dclcs.seed=%s, %s: %s%n%s%n".formatted(seed, setup, e, line));
          e.printStackTrace();
          break;
        }
      }
    }
    System.out.printf("%s solves, of which %s were stopped unproven.%n", solves, stopped);
    assertThat(failures).withFailMessage(() -> String.join("\n", failures)).isEmpty();
    assertThat(stopped).as("solves that were stopped").isLessThanOrEqualTo(4 + solves / 10);
  }

  private void check(Setup setup, LateProblems.Solved solved) {
    solves++;
    Solver solver = new Solver().threads(1).timeout(PATIENCE).bestEffort(true);
    Result result;
    try {
      result = setup.solve(solved.problem(), solver, ScalarKernel.INSTANCE);
    } catch (SolverException e) {
      stopped++;
      return;
    }
    if (result instanceof Result.Found found && !found.proven()) {
      stopped++;
      assertThat(solved.score()).isBetween(found.score(), found.upperBound().getAsInt());
    } else {
      assertThat(Setup.score(result)).isEqualTo(solved.score());
    }
  }
}
