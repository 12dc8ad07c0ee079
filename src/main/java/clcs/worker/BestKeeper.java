package clcs.worker;

import clcs.solver.Progress;
import clcs.solver.Result;
import clcs.store.BestAnswers;
import clcs.wire.Refusal;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/** Checks and stores one attempt's best answers on another thread, while the solver goes on. */
final class BestKeeper {
  private static final Logger LOG = Logger.getLogger(BestKeeper.class);

  /** A job that is over by then has no use for an unproven answer. */
  private static final Duration FIRST_PAUSE = Duration.ofMillis(200);

  /** A long answer is stored less often, to keep that to a tenth of a core. */
  private static final int PAUSE_PER_WORK = 9;

  private final Attempt attempt;
  private final BestAnswers store;
  private final Executor writer;
  private final AtomicBoolean busy = new AtomicBoolean();
  private volatile long nextLook = System.nanoTime() + FIRST_PAUSE.toNanos();
  private volatile int keptScore;

  BestKeeper(Attempt attempt, BestAnswers store, Executor writer) {
    this.attempt = attempt;
    this.store = store;
    this.writer = writer;
    keptScore = attempt.claim.earlier().bestScore().orElse(Integer.MIN_VALUE);
  }

  /** From now on, stores the solver's best answer whenever it has a better one. */
  void follow(Posed problem) {
    attempt.onBeat(() -> attempt.progress().ifPresent(view -> look(problem, view)));
  }

  private void look(Posed problem, Progress view) {
    long start = System.nanoTime();
    if (!view.answered() || view.lowerBound() <= keptScore || start - nextLook < 0 || busy.get()) {
      return;
    }
    writer.execute(
        () -> {
          if (!busy.compareAndSet(false, true)) {
            return;
          }
          try {
            view.best().ifPresent(best -> keep(problem, best));
          } catch (Refusal outage) {
            LOG.debugf("Job %s will store its best answer later.", attempt.claim.job());
          } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warnf("Job %s could not store its best answer: %s", attempt.claim.job(), e);
          } finally {
            long end = System.nanoTime();
            nextLook = end + PAUSE_PER_WORK * Math.min(end - start, TimeUnit.SECONDS.toNanos(2));
            busy.set(false);
          }
        });
  }

  /** Stores an answer if it is valid, and better than the one that is kept. */
  synchronized void keep(Posed problem, Result.Found best) {
    if (best.score() <= keptScore) {
      return;
    }
    if (problem.fault(best).isPresent() || best.proven()) {
      LOG.errorf(
          "Job %s found an answer that failed its check, which is a bug in clcs.",
          attempt.claim.job());
    } else {
      store.keep(attempt.claim, problem.pages(best, attempt.runTime()));
    }
    keptScore = best.score();
  }
}
