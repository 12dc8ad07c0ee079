package clcs.solver.kernel;

import clcs.solver.model.Scores;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Runs a kernel on made-up rows until the JIT has compiled it. */
final class WarmUp {
  private static final int WIDTH = 256;
  private static final int ROWS = 32;

  /** Compiled loops take about 1 ns a vector, and uncompiled ones well over 50. */
  private static final long FAST_NANOS = 12L * ROWS * WIDTH;

  /** By now the JIT has been asked, and a busy loop would only take its core. */
  private static final int BUSY_ROUNDS = 40;

  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final Kernel kernel;
  private final SplittableRandom random = new SplittableRandom(0);
  private final long[] bits = new long[WIDTH];
  private final long[] mask = new long[WIDTH];
  private final long[] scratch = new long[WIDTH];
  private final Columns columns = new Columns(WIDTH);

  private final Tile tile =
      new Tile(new int[ROWS], new int[WIDTH], new Scores(1, (x, y) -> 0, 0, 1, 0, false, false));

  private WarmUp(Kernel kernel) {
    this.kernel = kernel;
  }

  /** False if the kernel stays slow, as it does where the optimising compiler is turned off. */
  static boolean becomesFast(Kernel kernel) {
    WarmUp warmUp = new WarmUp(kernel);
    long start = System.nanoTime();
    for (int round = 0; System.nanoTime() - start < PATIENCE_NANOS; round++) {
      long bitsNanos = warmUp.timeBits(round) * kernel.stripes();
      long valuesNanos = warmUp.timeValues();
      long tileNanos = warmUp.timeTile();
      if (bitsNanos < FAST_NANOS && valuesNanos < FAST_NANOS / 4 && tileNanos < FAST_NANOS / 2) {
        return true;
      }
      if (round > BUSY_ROUNDS) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
      }
    }
    return false;
  }

  private long timeTile() {
    long start = System.nanoTime();
    kernel.advanceTile(tile, 0, ROWS, 0, WIDTH);
    kernel.advanceTile(tile, 0, ROWS, 0, WIDTH / 16);
    return System.nanoTime() - start;
  }

  private long timeValues() {
    long start = System.nanoTime();
    for (int row = 0; row < ROWS; row++) {
      kernel.advanceValues(scratch, 0, 0, (WIDTH - Kernel.OVERRUN) >> (row & 7), columns, 1);
    }
    return System.nanoTime() - start;
  }

  private long timeBits(int round) {
    // Sparse masks on a fresh row take the path where a carry crosses whole stripes.
    Arrays.fill(bits, -1L);
    Arrays.setAll(
        mask, word -> random.nextInt(round % 2 == 0 ? 1 : 64) == 0 ? random.nextLong() : 0);
    long start = System.nanoTime();
    for (int row = 0; row < ROWS; row++) {
      kernel.advanceBits(bits, mask, WIDTH >> (row & 3), row & 1, scratch);
    }
    return System.nanoTime() - start;
  }
}
