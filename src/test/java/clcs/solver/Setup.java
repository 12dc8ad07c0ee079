package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.control.Observer;
import clcs.solver.control.Tuning;
import clcs.solver.kernel.Kernel;
import clcs.solver.kernel.ScalarKernel;
import java.util.List;

/**
 * A way to run the solver. After the first two, each takes small inputs down the paths of huge
 * ones.
 */
enum Setup {
  PAPER(Algorithm.PAPER, Tuning.DEFAULT),
  AUTO(Algorithm.AUTO, Tuning.DEFAULT),
  /** Prices alone, in a core of single rows with no margin. */
  NARROW_PRICES(Algorithm.AUTO, new Tuning(1, 0, 0, 1, 0, 8, -1, 1, 1)),
  /** Prices alone, which give up at once and track their rules. */
  IMPATIENT_PRICES(Algorithm.AUTO, new Tuning(2, 0, 8, 3, 1, 0, -1, 1, 1)),
  /** The automaton wherever it can solve, from a beam of one state. */
  AUTOMATON(Algorithm.AUTO, new Tuning(3, 0, 8, 2, 2, 4, Integer.MAX_VALUE, 1, 1)),
  CRAMPED_PAPER(Algorithm.PAPER, new Tuning(1, 0, 0, 1, 0, 0, 0, 1, 1));

  private final Algorithm algorithm;

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  private final Tuning tuning;

  Setup(Algorithm algorithm, Tuning tuning) {
    this.algorithm = algorithm;
    this.tuning = tuning;
  }

  Result solve(Problem problem) {
    return solve(problem, new Solver(), ScalarKernel.INSTANCE);
  }

  /** Solves, and checks the witness if there is one. */
  Result solve(Problem problem, Solver solver, Kernel kernel) {
    return solve(problem, solver, kernel, bound -> {});
  }

  Result solve(Problem problem, Solver solver, Kernel kernel, Observer observer) {
    Solve.Settings settings = solver.algorithm(algorithm).settings();
    Result result = new Solve(problem, settings, tuning, () -> kernel).observedBy(observer).run();
    if (result instanceof Result.Found found) {
      assertThat(WitnessChecker.fault(problem, found)).as("%s on %s", this, problem).isEmpty();
    }
    return result;
  }

  /** The answer's length, or null if there is none. */
  static Integer length(Result result) {
    return result instanceof Result.Found found ? found.lcs().length() : null;
  }

  /** The answer's score, or null if there is none. */
  static Integer score(Result result) {
    return result instanceof Result.Found found ? found.score() : null;
  }

  /** All of a result that must not depend on how it was computed. */
  static Object answer(Result result) {
    return result instanceof Result.Found found
        ? List.of(found.witness(), found.placements(), found.unconstrainedLength(), found.costs())
        : result.costs();
  }
}
