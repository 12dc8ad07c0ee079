package clcs.solver.control;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Shares cores between solves: a solve gets a second thread only while a core is idle. */
public final class Cores {
  /** The cores of this JVM. */
  public static final Cores SHARED = new Cores(Runtime.getRuntime().availableProcessors());

  private final int count;
  private final AtomicInteger busy = new AtomicInteger();
  private final ExecutorService helpers =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "clcs-sweep");
            thread.setDaemon(true);
            return thread;
          });

  Cores(int count) {
    this.count = count;
  }

  /** Runs a solve on the calling thread, and counts that as one busy core. */
  public <T> T occupy(Supplier<T> solve) {
    busy.incrementAndGet();
    try {
      return solve.get();
    } finally {
      busy.decrementAndGet();
    }
  }

  /** Runs two short, independent tasks: at once if a core is idle, and otherwise in turn. */
  void both(Runnable first, Runnable second) {
    if (busy.getAndUpdate(now -> now < count ? now + 1 : now) >= count) {
      first.run();
      second.run();
      return;
    }
    try {
      CompletableFuture<Void> other = CompletableFuture.runAsync(second, helpers);
      first.run();
      other.join();
    } finally {
      busy.decrementAndGet();
    }
  }
}
