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
  Result solve(Problem problem, ProgressDisplay display) {
    return solve(problem, display, false);
  }

  Result solve(Problem problem, ProgressDisplay display, boolean verbose) {
    Solver solver = verbose ? solver(1).log(Terminal::say) : solver(1);
    try (ProgressPoller poller = new ProgressPoller(display)) {
      return solve(poller.attachTo(solver), problem, true).orElseThrow();
    }
  }

  /** The result, or none if it needs more than its share of the memory while others have theirs. */
  Optional<Result> solve(Problem problem, int sharers) {
    return solve(solver(sharers), problem, sharers == 1);
  }

  private Optional<Result> solve(Solver solver, Problem message, boolean last) {
    Limits.fromEnvironment().check(message, options.algorithm());
    clcs.solver.Problem problem = Messages.toSolver(message);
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
    return Optional.of(Messages.toMessage(message, result));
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
