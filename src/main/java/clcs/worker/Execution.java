package clcs.worker;

import clcs.store.BestAnswers;
import clcs.store.CheckpointStore;
import clcs.store.Claim;
import clcs.store.JobQueue;
import clcs.store.JobQueue.Need;
import clcs.store.JobStore;
import clcs.wire.Refusal;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/** Takes a claimed job from its stored problem to its stored ending. */
@Singleton
final class Execution {
  private static final Logger LOG = Logger.getLogger(Execution.class);
  private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

  private final JobStore store;
  private final JobQueue queue;
  private final CheckpointStore checkpoints;
  private final BestAnswers bestAnswers;
  private final WorkerSettings settings;

  Execution(
      JobStore store,
      JobQueue queue,
      CheckpointStore checkpoints,
      BestAnswers bestAnswers,
      WorkerSettings settings) {
    this.store = store;
    this.queue = queue;
    this.checkpoints = checkpoints;
    this.bestAnswers = bestAnswers;
    this.settings = settings;
  }

  void run(Attempt attempt, Executor writer) {
    UUID job = attempt.claim.job();
    MDC.put("job_id", job.toString());
    try {
      LOG.infof("Job %s started attempt %d.", job, attempt.claim.attempt());
      Checkpointer checkpointer =
          new Checkpointer(attempt, checkpoints, writer, settings.checkpointInterval());
      boolean recorded =
          finish(attempt, checkpointer, new BestKeeper(attempt, bestAnswers, writer));
      if (!recorded) {
        LOG.infof("Job %s was cancelled or taken over, so this attempt is dropped.", job);
      }
    } finally {
      MDC.remove("job_id");
    }
  }

  private boolean finish(Attempt attempt, Checkpointer checkpointer, BestKeeper keeper) {
    Ending ending;
    try {
      Solving.Outcome outcome =
          patiently(attempt, () -> solve(attempt, checkpointer, keeper)).orElse(null);
      if (outcome == null) {
        return false;
      }
      if (outcome.ending() instanceof Ending.HandedBack) {
        checkpointer.flush();
      }
      return patiently(attempt, () -> record(attempt, outcome)).orElse(false);
    } catch (OutOfMemoryError e) {
      // The solver keeps to its budget, but the problem and the result are outside it.
      ending = Solving.outOfMemory(attempt, "The sequences or the answer do not fit the heap.");
    } catch (RuntimeException | Error e) {
      LOG.errorf(e, "Job %s met an internal error.", attempt.claim.job());
      ending =
          new Ending.Failed("INTERNAL_ERROR", "This is a bug in clcs. The worker's log has more.");
    }
    Ending fallback = ending;
    return patiently(attempt, () -> record(attempt, fallback)).orElse(false);
  }

  private Solving.Outcome solve(Attempt attempt, Checkpointer checkpointer, BestKeeper keeper) {
    // Only a job that was cancelled and deleted has no problem, and then the guard stops the write.
    return attempt
        .claim
        .smallProblem()
        .or(() -> store.problem(attempt.claim.job()))
        .map(problem -> Solving.solve(attempt, problem, checkpointer, keeper))
        .orElse(new Solving.Outcome(new Ending.HandedBack(Need.NOTHING)));
  }

  private boolean record(Attempt attempt, Solving.Outcome outcome) {
    try {
      outcome.keepBest().run();
    } catch (Refusal refusal) {
      if (refusal.reason() != Refusal.Reason.DISK_FULL) {
        throw refusal;
      }
      LOG.warnf("Job %s has no disk space for its last best answer.", attempt.claim.job());
    } catch (OutOfMemoryError e) {
      LOG.warnf("Job %s has no memory to store its last best answer.", attempt.claim.job());
    }
    return record(attempt, outcome.ending());
  }

  /**
   * Says whether the claim still held. A failure's message may quote patterns, so is not logged.
   */
  private boolean record(Attempt attempt, Ending ending) {
    Claim.Report report;
    boolean held;
    String outcome;
    if (ending instanceof Ending.Solved solved) {
      report = attempt.finalReport(solved.pages().get(0));
      held = queue.succeed(report, solved.pages());
      outcome = "succeeded";
    } else if (ending instanceof Ending.Failed failed) {
      report = attempt.report();
      held = queue.fail(report, failed.toMessage());
      outcome = "failed with " + failed.reason();
    } else {
      Need need = ((Ending.HandedBack) ending).need();
      report = attempt.report();
      held = queue.handBack(report, need, attempt.nextTurn());
      outcome =
          switch (need) {
            case NOTHING -> "was handed back";
            case TURN -> "gave way to another owner";
            case ORDINARY_SHARE, ALL_MEMORY -> "was queued for more time or memory";
          };
    }
    if (held) {
      LOG.infof(
          "Job %s %s after %d ms.", attempt.claim.job(), outcome, report.runTime().toMillis());
    }
    return held;
  }

  /** Tries until the database is back, or the heartbeat finds that the claim has ended. */
  private static <T> Optional<T> patiently(Attempt attempt, Supplier<T> step) {
    while (!attempt.lost()) {
      try {
        return Optional.of(step.get());
      } catch (Refusal outage) {
        LockSupport.parkNanos(RETRY_PAUSE.toNanos());
      }
    }
    return Optional.empty();
  }
}
