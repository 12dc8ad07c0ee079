package clcs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LoopTest {
  @Test
  void survivesAnyErrorAndCountsAsBrokenOnlyWhileEveryStepFails() {
    Queue<Error> errors =
        new ConcurrentLinkedQueue<>(
            List.of(new OutOfMemoryError(), new StackOverflowError(), new Unprintable()));
    AtomicBoolean mended = new AtomicBoolean();
    Loop loop =
        new Loop(
            "test",
            Duration.ofMillis(1),
            () -> {
              if (!mended.get()) {
                throw Objects.requireNonNullElseGet(errors.poll(), NoClassDefFoundError::new);
              }
            });
    loop.start();
    try {
      await().until(() -> errors.isEmpty() && Loop.broken(Duration.ZERO).contains("clcs-test"));
      assertThat(Loop.broken(Duration.ofHours(1))).isEmpty();
      mended.set(true);
      await().until(() -> Loop.broken(Duration.ZERO).isEmpty());
    } finally {
      loop.stop();
    }
  }

  @Test
  void survivesAFailureToReportAFailureAndAnInterrupt() {
    AtomicInteger steps = new AtomicInteger();
    Loop loop =
        new Loop(
            "test",
            Duration.ofMillis(1),
            () -> {
              if (steps.incrementAndGet() == 1) {
                Thread.currentThread().interrupt();
                throw new Unprintable();
              }
            });
    loop.start();
    await().until(() -> steps.get() > 2);
    loop.stop();
  }

  @Test
  void anOutageIsNoFailure() {
    AtomicInteger steps = new AtomicInteger();
    Loop loop =
        new Loop(
            "test",
            Duration.ofMillis(1),
            () -> {
              steps.incrementAndGet();
              throw Disk.full();
            });
    loop.start();
    await().until(() -> steps.get() > 2);
    assertThat(Loop.broken(Duration.ZERO)).isEmpty();
    loop.stop();
  }

  /** As when the heap is still full while the log line is being made. */
  private static final class Unprintable extends Error {
    @Override
    public String getMessage() {
      throw new OutOfMemoryError();
    }
  }
}
