package clcs.worker;

import clcs.solver.Checkpoints;
import clcs.solver.Problem;
import clcs.solver.Progress;
import clcs.solver.Result;
import clcs.solver.Solver;
import clcs.solver.SolverException;
import clcs.store.Claim;
import clcs.store.Estimates;
import clcs.store.JobQueue.Need;
import clcs.wire.Limits;
import clcs.wire.Messages;
import clcs.wire.Refusal;
import clcs.wire.UnknownFields;
import java.time.Duration;
import java.util.Optional;

/** Runs the solver for an attempt, and decides what its outcome means for the job. */
final class Solving {
  private static final Limits ANY_SIZE =
      new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

  private Solving() {}

  /**
   * How a solve came out.
   *
   * @param keepBest stores the answer that it had when it was stopped, if any
   */
  record Outcome(Ending ending, Runnable keepBest) {
    Outcome(Ending ending) {
      this(ending, () -> {});
    }
  }

  static Outcome solve(
      Attempt attempt, clcs.v1.Problem stored, Checkpoints checkpoints, BestKeeper keeper) {
    Claim claim = attempt.claim;
    long budget = attempt.memoryBytes - Estimates.inputBytes(stored);
    if (budget <= 0) {
      return new Outcome(outOfMemory(attempt, "The problem alone fills the memory budget."));
    }
    try {
      // An API process of revision 0 stores the fields that it does not know, unchecked.
      UnknownFields.refuse("problem.", stored);
      ANY_SIZE.check(stored, claim.options().algorithm());
    } catch (Refusal invalid) {
      return new Outcome(
          new Ending.Failed("INVALID_PROBLEM", String.valueOf(invalid.getMessage())));
    }
    Solver solver =
        new Solver()
            .algorithm(Messages.toSolver(claim.options().algorithm()))
            .explain(claim.options().explain())
            .memoryBudget(budget)
            .listener(attempt)
            .checkpoints(checkpoints);
    if (claim.options().timeout().isPresent()) {
      Duration left = claim.options().timeout().get().minus(claim.earlier().runTime());
      if (left.isNegative() || left.isZero()) {
        return new Outcome(
            new Ending.Failed("TIMEOUT", "The job used up its timeout. Give it a longer one."));
      }
      solver.timeout(left);
    }
    return run(attempt, solver, new Posed(stored), keeper);
  }

  private static Outcome run(Attempt attempt, Solver solver, Posed problem, BestKeeper keeper) {
    keeper.follow(problem);
    Result result;
    try {
      result = solver.solve(problem.solvable());
    } catch (SolverException e) {
      return new Outcome(
          stopped(attempt, e), () -> e.best().ifPresent(best -> keeper.keep(problem, best)));
    } catch (OutOfMemoryError e) {
      return new Outcome(
          outOfMemory(attempt, heapFull(problem.solvable(), attempt.memoryBytes)),
          () ->
              attempt
                  .progress()
                  .flatMap(Progress::best)
                  .ifPresent(best -> keeper.keep(problem, best)));
    } finally {
      attempt.onBeat(() -> {});
    }
    boolean first = attempt.claim.earlier().runTime().isZero();
    return new Outcome(
        checked(problem, result, first ? result.statistics().elapsed() : attempt.runTime()));
  }

  private static Ending stopped(Attempt attempt, SolverException e) {
    String message = String.valueOf(e.getMessage());
    return switch (e.reason()) {
      case CANCELLED -> new Ending.HandedBack(attempt.leaving().orElse(Need.NOTHING));
      case TIMEOUT -> new Ending.Failed("TIMEOUT", message);
      case MEMORY_BUDGET_EXCEEDED -> outOfMemory(attempt, message);
    };
  }

  /** Why the heap ran out before the solver's own account did. */
  static String heapFull(Problem problem, long memoryBytes) {
    long plain = Solver.typicalMemory(problem.x().length(), problem.y().length());
    int count = problem.constraints().size();
    if (count == 0 || plain > memoryBytes) {
      return "The sequences are too long for the heap.";
    }
    return ("The search under the %s filled the heap; the sequences alone need about %s MiB. Try"
            + " fewer or shorter patterns.")
        .formatted(count == 1 ? "constraint" : count + " constraints", plain >> 20);
  }

  static Ending checked(Posed problem, Result result, Duration wholeTime) {
    Optional<String> fault = Optional.empty();
    if (result instanceof Result.Found found) {
      fault = found.proven() ? problem.fault(found) : Optional.of("It is not proven.");
    }
    if (fault.isPresent()) {
      return new Ending.Failed(
          "INVALID_WITNESS", "The answer failed its check, which is a bug in clcs. " + fault.get());
    }
    return new Ending.Solved(problem.pages(result, wholeTime));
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
