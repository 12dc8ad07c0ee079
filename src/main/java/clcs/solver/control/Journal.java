package clcs.solver.control;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Saves and restores the call stack of a solve.
 *
 * <p>Each long-running method keeps its variables in one serializable object, its frame. A
 * checkpoint is the frames now open. To resume, the solve runs again from the top, and each method
 * is handed its saved frame as it enters. So a method must store the result of any call that opens
 * a frame in its own frame, and on resuming go straight to the call that it was in.
 */
public final class Journal {
  /** Where checkpoints go. The digest identifies the problem and the algorithm. */
  public record Sink(Supplier<byte[]> digest, BooleanSupplier due, Consumer<byte[]> save) {}

  private static final int WORK_PER_FAILED_TRY = 50;

  private final Meter meter;
  private final Memory memory;
  private final List<Serializable> open = new ArrayList<>();
  private final Deque<Serializable> restored = new ArrayDeque<>();
  private @Nullable Sink sink;
  private long restoredRows;
  private long nextTry = System.nanoTime();
  private boolean resumed;
  private int unsaved;

  Journal(Meter meter, Memory memory) {
    this.meter = meter;
    this.memory = memory;
  }

  public void saveTo(Sink sink) {
    this.sink = sink;
  }

  /** Continues from a checkpoint, unless it is damaged, unknown or for another digest. */
  public void restore(byte[] checkpoint, byte[] digest) {
    try (Memory.Lease lease = memory.lease("its checkpoint")) {
      lease.hold(checkpoint.length);
    }
    CheckpointFormat.decode(checkpoint, digest)
        .ifPresent(
            saved -> {
              restored.addAll(saved.frames());
              restoredRows = saved.rowsDone();
              meter.backdate(saved.elapsedNanos());
              resumed = true;
            });
  }

  public boolean resumed() {
    return resumed;
  }

  /** Opens a frame: the saved one when resuming, and otherwise a fresh one. */
  public <S extends Serializable> Frame<S> enter(Class<S> type, Supplier<S> fresh) {
    boolean resuming = !restored.isEmpty();
    S state = resuming ? type.cast(restored.remove()) : fresh.get();
    if (resuming && restored.isEmpty()) {
      meter.resumeAt(restoredRows);
    }
    open.add(state);
    return new Frame<>(state);
  }

  /** Runs a short step whose variables are in no frame, and saves nothing meanwhile. */
  public void unsaved(Runnable step) {
    unsaved++;
    try {
      step.run();
    } finally {
      unsaved--;
    }
  }

  /** {@code onWork} hears of the copying, and may stop it. */
  void saveIfDue(LongConsumer onWork) {
    if (sink == null || unsaved > 0 || !restored.isEmpty() || !sink.due().getAsBoolean()) {
      return;
    }
    long start = System.nanoTime();
    if (start - nextTry < 0) {
      return;
    }
    var saved =
        new CheckpointFormat.Saved(new ArrayList<>(open), meter.elapsedNanos(), meter.rowsDone());
    Optional<byte[]> bytes =
        CheckpointFormat.encode(saved, sink.digest().get(), memory.free(), onWork);
    if (bytes.isPresent()) {
      sink.save().accept(bytes.get());
    } else {
      // Without room for a copy of the state, the solve goes on unsaved rather than fail.
      nextTry = start + WORK_PER_FAILED_TRY * (System.nanoTime() - start);
    }
  }

  /** One method's place on the saved stack. */
  public final class Frame<S> implements AutoCloseable {
    private final S state;

    private Frame(S state) {
      this.state = state;
    }

    public S state() {
      return state;
    }

    @Override
    public void close() {
      open.remove(open.size() - 1);
      // A method may find on resuming that the call it was in has nothing more to give.
      restored.clear();
    }
  }
}
