package clcs.cli;

import clcs.solver.Result.Found;
import clcs.solver.Solver;
import clcs.solver.SolverException;
import clcs.solver.WitnessChecker;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Limits;
import clcs.wire.Messages;
import java.time.Duration;
import java.util.Optional;

/** Solves in this process, and checks each answer before anyone sees it. */
record LocalSolver(ProblemOptions options, int threads, long memoryBudget) {
  /**
   * A problem that is within the limits.
   *
   * @param message its constraints and scoring, though its inputs may be those of another pair
   */
  record Posed(Problem message, clcs.solver.Problem problem) {}

  Posed pose(Problem message) {
    Limits.fromEnvironment().check(message, options.algorithm());
    return new Posed(message, Messages.toSolver(message));
  }

  Result solve(Problem problem, ProgressDisplay display) {
    return solve(problem, display, false);
  }

  Result solve(Problem problem, ProgressDisplay display, boolean verbose) {
    Solver solver = verbose ? solver(1).log(Terminal::say) : solver(1);
    try (ProgressPoller poller = new ProgressPoller(display)) {
      return solve(poller.attachTo(solver), pose(problem), true).orElseThrow();
    }
  }

  /** The result, or none if it needs more than its share of the memory while others have theirs. */
  Optional<Result> solve(Posed posed, int sharers) {
    return solve(solver(sharers), posed, sharers == 1);
  }

  private Optional<Result> solve(Solver solver, Posed posed, boolean last) {
    clcs.solver.Problem problem = posed.problem();
    clcs.solver.Result result;
    try {
      result = solver.solve(problem);
    } catch (SolverException e) {
      if (!last && e.reason() == SolverException.Reason.MEMORY_BUDGET_EXCEEDED) {
        return Optional.empty();
      }
      if (!options.output.bestEffort || e.best().isEmpty()) {
        throw e;
      }
      result = e.best().get();
    }
    Optional<String> fault =
        result instanceof Found found ? WitnessChecker.fault(problem, found) : Optional.empty();
    if (fault.isPresent()) {
      throw new Failure("The solver's answer failed its check, and is withheld. " + fault.get());
    }
    return Optional.of(Messages.toMessage(posed.message(), result));
  }

  private Solver solver(int sharers) {
    Solver solver =
        new Solver()
            .algorithm(Messages.toSolver(options.algorithm()))
            .explain(options.explain)
            .threads(threads / sharers)
            .memoryBudget(memoryBudget / sharers);
    Optional<Duration> timeout = options.timeout();
    return timeout.isPresent() ? solver.timeout(timeout.get()) : solver;
  }
}
