package clcs.solver.control;

import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;

/**
 * How far a solve has come. The solving thread writes, and any thread reads.
 *
 * <p>Nobody knows beforehand how many passes a solve needs. So the time left is the current phase's
 * measured rate, plus that phase's own guess at what follows it, smoothed across phases. Readers
 * pay for the estimate; a row costs the solver one store.
 */
public final class Meter {
  /** What a phase is for. */
  public enum Stage {
    BOUNDING,
    SOLVING,
    TRACING
  }

  private record Phase(Stage stage, long rows, double after, long startNanos, long startRow) {}

  /** In place of a guess at later work: there is no basis for one, and so no time left. */
  public static final double UNKNOWN = Double.NaN;

  private static final double ALMOST_DONE = 0.99;
  private static final long SHORTEST_SAMPLE_NANOS = 20_000_000;
  private static final long LONGEST_GUESS_NANOS = TimeUnit.DAYS.toNanos(10_000);

  /** A cold JVM's first rows say nothing about the rest. */
  private static final long QUIET_START_NANOS = 400_000_000;

  /** The estimate follows a new guess over about this share of the time spent so far. */
  private static final double SMOOTHING = 0.15;

  private final AtomicLong rowsDone = new AtomicLong();
  private final DoubleAccumulator fraction = new DoubleAccumulator(Math::max, 0);
  private volatile long startNanos = System.nanoTime();
  private volatile Phase phase = new Phase(Stage.BOUNDING, 0, 0, startNanos, 0);
  private long expectedEnd;
  private long lastGuess;
  private int weights;
  private boolean settled;
  private volatile int lowerBound = Integer.MIN_VALUE;
  private volatile int upperBound = Integer.MAX_VALUE;

  /**
   * Starts a phase of {@code rows} rows; the rest of the solve takes {@code after} times as long,
   * or {@link #UNKNOWN}.
   */
  public void begin(Stage stage, long rows, double after) {
    rowsDone.setOpaque(0);
    phase = new Phase(stage, rows, after, System.nanoTime(), 0);
  }

  /** Skips the rows that an earlier attempt did, which say nothing about this one's rate. */
  void resumeAt(long row) {
    Phase current = phase;
    rowsDone.setOpaque(row);
    phase = new Phase(current.stage, current.rows, current.after, System.nanoTime(), row);
  }

  /** Counts the time that earlier attempts spent. */
  void backdate(long nanos) {
    startNanos = System.nanoTime() - nanos;
  }

  public void setRowsDone(long rows) {
    rowsDone.setOpaque(rows);
  }

  /** Records that a valid answer of this score is at hand. */
  public void atLeast(int score) {
    lowerBound = Math.max(lowerBound, score);
  }

  /** From now on the engines work on side questions, whose bounds are not the answer's. */
  public void settle() {
    atMost(lowerBound());
    settled = true;
  }

  /** Sets what weights can add to any length, before the first bound on a length. */
  public void weights(int total) {
    weights = total;
  }

  /** Records that no answer is longer than this. */
  public void noLongerThan(int length) {
    atMost((int) Math.min(Integer.MAX_VALUE, (long) length + weights));
  }

  /** Records that no answer scores more than this. */
  public void atMost(int score) {
    upperBound = settled ? upperBound : Math.min(upperBound, Math.max(lowerBound, score));
  }

  public void finish() {
    rowsDone.setOpaque(phase.rows);
    fraction.accumulate(1);
  }

  public Stage stage() {
    return phase.stage;
  }

  public long rowsDone() {
    return rowsDone.getOpaque();
  }

  public long rowsTotal() {
    return phase.rows;
  }

  public boolean answered() {
    return lowerBound > Integer.MIN_VALUE;
  }

  /** The score of the best answer, or 0 if there is none. */
  public int lowerBound() {
    return answered() ? lowerBound : 0;
  }

  public int upperBound() {
    return upperBound;
  }

  /** The time spent solving, in earlier attempts too. */
  public long elapsedNanos() {
    return System.nanoTime() - startNanos;
  }

  public synchronized OptionalLong nanosLeft() {
    if (fraction.get() == 1) {
      return OptionalLong.of(0);
    }
    if (Double.isNaN(phase.after)) {
      expectedEnd = 0;
      return OptionalLong.empty();
    }
    long elapsed = elapsedNanos();
    OptionalLong guess = elapsed < QUIET_START_NANOS ? OptionalLong.empty() : phaseGuess();
    if (guess.isPresent()) {
      double waited = (double) (elapsed - lastGuess);
      double weight = expectedEnd <= elapsed ? 1 : waited / (waited + elapsed * SMOOTHING);
      expectedEnd += (long) (weight * (elapsed + guess.getAsLong() - expectedEnd));
    }
    lastGuess = elapsed;
    return expectedEnd > elapsed ? OptionalLong.of(expectedEnd - elapsed) : OptionalLong.empty();
  }

  private OptionalLong phaseGuess() {
    Phase current = phase;
    long done = Math.min(rowsDone(), current.rows);
    long spent = System.nanoTime() - current.startNanos;
    if (done <= current.startRow || spent < SHORTEST_SAMPLE_NANOS) {
      return OptionalLong.empty();
    }
    double left =
        (double) spent / (done - current.startRow) * (current.rows * (1 + current.after) - done);
    return OptionalLong.of((long) Math.min(left, (double) LONGEST_GUESS_NANOS));
  }

  public double fraction() {
    double elapsed = (double) elapsedNanos();
    nanosLeft()
        .ifPresent(left -> fraction.accumulate(Math.min(ALMOST_DONE, elapsed / (elapsed + left))));
    return fraction.get();
  }
}
