package clcs.worker;

import clcs.solver.Checkpoints;
import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Solver;
import clcs.solver.SolverException;
import clcs.solver.WitnessChecker;
import clcs.store.Claim;
import clcs.store.Estimates;
import clcs.store.JobQueue.Need;
import clcs.wire.Messages;
import clcs.wire.ResultPages;
import java.time.Duration;
import java.util.Optional;

/** Runs the solver for an attempt, and decides what its outcome means for the job. */
final class Solving {
  private Solving() {}

  static Ending solve(Attempt attempt, clcs.v1.Problem stored, Checkpoints checkpoints) {
    Claim claim = attempt.claim;
    long budget = attempt.memoryBytes - Estimates.inputBytes(stored);
    if (budget <= 0) {
      return outOfMemory(attempt, "The sequences alone fill the memory budget.");
    }
    Solver solver =
        new Solver()
            .algorithm(Messages.toSolver(claim.algorithm()))
            .memoryBudget(budget)
            .listener(attempt)
            .checkpoints(checkpoints);
    if (claim.timeout().isPresent()) {
      Duration left = claim.timeout().get().minus(claim.earlierRunTime());
      if (left.isNegative() || left.isZero()) {
        return new Ending.Failed("TIMEOUT", "The job used up its timeout. Give it a longer one.");
      }
      solver.timeout(left);
    }
    try {
      Problem problem = Messages.toSolver(stored);
      return checked(problem, solver.solve(problem));
    } catch (SolverException e) {
      String message = String.valueOf(e.getMessage());
      return switch (e.reason()) {
        case CANCELLED -> new Ending.HandedBack(attempt.leaving().orElse(Need.NOTHING));
        case TIMEOUT -> new Ending.Failed("TIMEOUT", message);
        case MEMORY_BUDGET_EXCEEDED -> outOfMemory(attempt, message);
      };
    }
  }

  static Ending checked(Problem problem, Result result) {
    Optional<String> fault =
        result instanceof Result.Found found
            ? WitnessChecker.fault(problem, found)
            : Optional.empty();
    if (fault.isPresent()) {
      return new Ending.Failed(
          "INVALID_WITNESS", "The answer failed its check, which is a bug in clcs. " + fault.get());
    }
    return new Ending.Solved(ResultPages.split(Messages.toMessage(result)));
  }

  /** A job fails for lack of memory only once it has had all that the largest worker has. */
  static Ending outOfMemory(Attempt attempt, String explanation) {
    if (attempt.lane.express()) {
      return new Ending.HandedBack(Need.ORDINARY_SHARE);
    }
    if (attempt.memoryBytes < attempt.claim.largestBudget()) {
      return new Ending.HandedBack(Need.ALL_MEMORY);
    }
    return new Ending.Failed(
        "MEMORY_BUDGET_EXCEEDED",
        explanation
            + " The job had the whole budget of the largest worker, "
            + (attempt.memoryBytes >> 20)
            + " MiB, which grows with that worker's heap or --memory-budget-mib.");
  }
}
