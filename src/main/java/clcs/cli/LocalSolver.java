package clcs.cli;

import clcs.formats.write.PairOutcome;
import clcs.solver.Result.Found;
import clcs.solver.Solver;
import clcs.solver.SolverException;
import clcs.solver.WitnessChecker;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Limits;
import clcs.wire.Messages;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Solves in this process, and checks each answer before anyone sees it. */
record LocalSolver(ProblemOptions options, int threads, long memoryBudget) {
  /** So many pairs for each thread may be solved ahead of a slow one whose row comes first. */
  private static final int LOOKAHEAD = 16;

  Result solve(Problem problem, ProgressDisplay display) {
    try (ProgressPoller poller = new ProgressPoller(display)) {
      return solve(poller.attachTo(solver(1)), problem, true).orElseThrow();
    }
  }

  /** Solves a pair on each thread, and reports them in order. */
  void solveAll(Pairs pairs, PairReport report) {
    int workers = (int) Math.min(threads, pairs.count());
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    ReadWriteLock memory = new ReentrantReadWriteLock(true);
    Queue<CompletableFuture<PairOutcome>> pending = new ArrayDeque<>();
    try {
      pairs.forEach(
          pair -> {
            pending.add(
                CompletableFuture.supplyAsync(
                    () -> outcome(pairs.problem(pair), workers, memory), pool));
            while (!pending.isEmpty()
                && (pending.element().isDone() || pending.size() > LOOKAHEAD * workers)) {
              report.add(pending.remove().join());
            }
          });
      pending.forEach(outcome -> report.add(outcome.join()));
    } finally {
      pool.shutdownNow();
    }
  }

  /** A pair that its share of the memory cannot hold is solved again, alone and with all of it. */
  private PairOutcome outcome(Problem problem, int workers, ReadWriteLock memory) {
    PairOutcome.Inputs inputs = new PairOutcome.Inputs(problem);
    try {
      return inputs.decided(
          "",
          holding(memory.readLock(), workers, problem)
              .or(() -> holding(memory.writeLock(), 1, problem))
              .orElseThrow());
    } catch (SolverException e) {
      return inputs.failed("", Words.stopped(e));
    }
  }

  private Optional<Result> holding(Lock lock, int sharers, Problem problem) {
    lock.lock();
    try {
      return solve(solver(sharers), problem, sharers == 1);
    } finally {
      lock.unlock();
    }
  }

  /** The result, or none if it needs more memory and this try is not the last. */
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
