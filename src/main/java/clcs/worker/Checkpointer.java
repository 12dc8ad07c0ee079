package clcs.worker;

import clcs.solver.Checkpoints;
import clcs.store.CheckpointStore;
import clcs.wire.Refusal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jboss.logging.Logger;

/** Writes one attempt's checkpoints on another thread, in order, while the solver goes on. */
final class Checkpointer implements Checkpoints {
  private static final Logger LOG = Logger.getLogger(Checkpointer.class);

  /** The solver pauses to copy its state. A large one is saved less often, to keep that to 4%. */
  private static final int WORK_PER_PAUSE = 25;

  private final Attempt attempt;
  private final CheckpointStore store;
  private final Executor writer;
  private final Duration interval;
  private CompletableFuture<Void> writes = CompletableFuture.completedFuture(null);
  private long nextSave;
  private long lastAsked;

  Checkpointer(Attempt attempt, CheckpointStore store, Executor writer, Duration interval) {
    this.attempt = attempt;
    this.store = store;
    this.writer = writer;
    this.interval = interval;
    nextSave = System.nanoTime() + interval.toNanos();
  }

  @Override
  public Optional<byte[]> load() {
    try {
      return store.load(attempt.claim);
    } catch (Refusal outage) {
      throw outage;
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.warnf("Job %s starts afresh: its checkpoint cannot be read. %s", attempt.claim.job(), e);
      return Optional.empty();
    }
  }

  @Override
  public boolean due() {
    lastAsked = System.nanoTime();
    if (attempt.leaving().isPresent()) {
      return attempt.solving();
    }
    return writes.isDone() && lastAsked - nextSave >= 0;
  }

  @Override
  public void save(byte[] state) {
    long now = System.nanoTime();
    nextSave = now + Math.max(interval.toNanos(), WORK_PER_PAUSE * (now - lastAsked));
    boolean last = attempt.leaving().isPresent();
    writes = writes.thenRunAsync(() -> write(state, now, last), writer);
    if (last) {
      attempt.stopSolving();
    }
  }

  /** Waits until every saved state has been written, or given up. */
  void flush() {
    writes.join();
  }

  private void write(byte[] state, long time, boolean last) {
    try {
      if (store.save(attempt.claim, state)) {
        attempt.noteSaved(time, last);
      }
    } catch (Refusal outage) {
      LOG.debugf(
          "Job %s missed a checkpoint in an outage, or on a full disk.", attempt.claim.job());
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.warnf("Job %s missed a checkpoint: %s", attempt.claim.job(), e);
    }
  }
}
