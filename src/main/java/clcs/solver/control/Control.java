package clcs.solver.control;

import clcs.solver.kernel.Kernel;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One solve's link to its caller: it takes the engines' reports, and stops them at a limit. */
public final class Control {
  /** Tells the caller of each row in a range. Returns false to cancel. */
  public interface Reporter {
    boolean report(long firstRow, long lastRow);
  }

  /** What the caller allows. */
  public record Limits(int threads, long memoryBytes, long timeoutNanos, Reporter reporter) {}

  private static final long SLOW_NANOS = 500_000_000;

  private final long startNanos = System.nanoTime();
  private final Limits limits;
  private final Meter meter;
  private final Memory memory;
  private final Journal journal;
  private final Tuning tuning;
  private final Supplier<Kernel> kernels;
  private long unpolledWork;
  private boolean polledSinceSafepoint;
  private boolean vectorized;
  private @Nullable Runnable whenSlow;
  private @Nullable Observer observer;
  private @Nullable Consumer<String> log;

  public Control(Limits limits, Meter meter, Tuning tuning, Supplier<Kernel> kernels) {
    this.limits = limits;
    this.meter = meter;
    this.memory = new Memory(limits.memoryBytes());
    this.journal = new Journal(meter, memory);
    this.tuning = tuning;
    this.kernels = kernels;
  }

  /** Reports each row of the phase up to {@code rows} that has not been reported yet. */
  public void rowsDone(long rows) {
    long reported = meter.rowsDone();
    if (rows > reported && !limits.reporter().report(reported + 1, rows)) {
      throw new Stopped(Stopped.Limit.CANCELLATION, "");
    }
  }

  /** Reports many rows in one call, for a helper sweep whose rows cost little more than a call. */
  public void skipTo(long rows) {
    if (rows > meter.rowsDone() && !limits.reporter().report(rows, rows)) {
      throw new Stopped(Stopped.Limit.CANCELLATION, "");
    }
  }

  /** Counts work, in nanoseconds roughly, and now and then checks for a reason to stop. */
  public void poll(long work) {
    unpolledWork += work;
    if (unpolledWork >= tuning.pollWork()) {
      unpolledWork = 0;
      polledSinceSafepoint = true;
      checkLimits();
    }
  }

  /** Polls at a point where every open frame is consistent, so that a checkpoint may be saved. */
  public void safepoint(long work) {
    poll(work);
    if (polledSinceSafepoint) {
      journal.saveIfDue(this::poll);
      polledSinceSafepoint = false;
    }
  }

  /**
   * Leaves a task that a quick solve never runs. It runs once the solve turns out to be slow, or is
   * stopped. It must not affect the result, and replaces any task left before.
   */
  public void whenSlow(Runnable task) {
    whenSlow = task;
  }

  /** Runs that task now, if one is waiting. */
  public void slow() {
    Runnable task = whenSlow;
    whenSlow = null;
    if (task != null) {
      task.run();
    }
  }

  private void checkLimits() {
    if (whenSlow != null && elapsedNanos() > SLOW_NANOS) {
      slow();
    }
    long row = meter.rowsDone();
    if (!limits.reporter().report(row, row) || Thread.currentThread().isInterrupted()) {
      throw new Stopped(Stopped.Limit.CANCELLATION, "");
    }
    if (elapsedNanos() > limits.timeoutNanos()) {
      throw new Stopped(Stopped.Limit.TIME, "");
    }
  }

  public void observeWith(Observer observer) {
    this.observer = observer;
  }

  /** Shows a bound to the observer, if there is one. */
  public void show(Object step) {
    if (observer != null) {
      observer.see(step);
    }
  }

  public void logTo(@Nullable Consumer<String> log) {
    this.log = log;
  }

  /** Logs what the search has just done, with the best answer and the bound after it. */
  public void log(Supplier<String> event) {
    if (log != null) {
      log.accept(
          String.format(
              Locale.ROOT,
              "%8.3f s  best %-9s bound %-9s %s",
              meter.elapsedNanos() / 1e9,
              meter.answered() ? meter.lowerBound() : "none",
              meter.upperBound(),
              event.get()));
    }
  }

  /** Runs two short tasks that share nothing and do not use this object, at once if allowed. */
  public void both(Runnable first, Runnable second) {
    if (limits.threads() > 1) {
      Cores.SHARED.both(first, second);
    } else {
      first.run();
      second.run();
    }
  }

  /** The kernel to use now. It can change during a solve, which never changes a result. */
  public Kernel kernel() {
    Kernel kernel = kernels.get();
    vectorized |= kernel.stripes() > 1;
    return kernel;
  }

  public boolean vectorized() {
    return vectorized;
  }

  /** The time spent in this attempt. */
  public long elapsedNanos() {
    return System.nanoTime() - startNanos;
  }

  public Meter meter() {
    return meter;
  }

  public Memory memory() {
    return memory;
  }

  public Journal journal() {
    return journal;
  }

  public Tuning tuning() {
    return tuning;
  }
}
