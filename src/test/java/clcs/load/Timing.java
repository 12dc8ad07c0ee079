package clcs.load;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Times repeated actions. */
final class Timing {
  private Timing() {}

  /** Shares the actions among some threads, and returns how many were done a second. */
  static double rate(int threads, int count, Runnable action) {
    AtomicInteger left = new AtomicInteger(count);
    Runnable loop =
        () -> {
          while (left.getAndDecrement() > 0) {
            action.run();
          }
        };
    long start = System.nanoTime();
    Stream.generate(() -> CompletableFuture.runAsync(loop, task -> new Thread(task).start()))
        .limit(threads)
        .toList()
        .forEach(CompletableFuture::join);
    return count * 1e9 / (System.nanoTime() - start);
  }

  static double[] sortedMillis(int count, Runnable action) {
    double[] millis = new double[count];
    for (int index = 0; index < count; index++) {
      long start = System.nanoTime();
      action.run();
      millis[index] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    return millis;
  }

  static double median(double... values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
