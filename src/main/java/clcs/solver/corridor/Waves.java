package clcs.solver.corridor;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The plain LCS of close inputs, and its corridors, in time that follows their distance D = n + m -
 * 2L. A {@link Wavefront} spreads from each corner until the two meet, in about D^2 / 4 steps.
 *
 * <p>A path of length T leaves out K = n + m - 2T symbols. So T's corridor is the cells that lie
 * within wave d from one corner and within wave K - d from the other, for some d. Further passes
 * drop the diagonals where those two waves do not meet, and so stay narrow. That changes no row on
 * a diagonal where they do meet: the row came from a neighbour in wave d - 1, whose distance from
 * the other corner is at most one more, and which was therefore kept too.
 *
 * <p>Each method gives up where sweeping bit rows would be cheaper. Only the inputs and the tuning
 * decide that, and nothing here takes long, so a resumed solve simply works it out again.
 */
final class Waves implements AutoCloseable {
  /** A round is long enough to repay a second thread once the waves are this far out. */
  private static final int TWO_THREADS = 256;

  private static final int ROUND_WAVES = 64;
  private static final int ROUND_WORK = 1 << 22;

  /** The share of the greatest distance that may be spent before any progress shows. */
  private static final double TRIAL_SHARE = 1.0 / 12;

  private final Pair pair;
  private final Control control;
  private final Memory.Lease memory;
  private final Wavefront forward;
  private final Wavefront backward;
  private int distance;

  private Waves(Pair pair, Control control, Memory.Lease memory) {
    this.pair = pair;
    this.control = control;
    this.memory = memory;
    int spacing = Math.max(1, control.tuning().stripRows() / 4);
    memory.hold(2 * Snakes.bytes(pair));
    Snakes snakes = new Snakes(pair);
    forward = new Wavefront(snakes, spacing);
    backward = new Wavefront(snakes.mirror(), spacing);
  }

  /** Null if the inputs are far apart, or so short that one table of bits holds their grid. */
  static @Nullable Waves of(Pair pair, Control control) {
    if (pair.rows() - pair.columns() > greatestDistance(pair)
        || (long) pair.rows() * (pair.columns() / Long.SIZE + 1) <= control.tuning().tableWords()
        || pair.columns() == 0
        || Snakes.bytes(pair) > Integer.MAX_VALUE / 2) {
      return null;
    }
    Memory.Lease memory = control.memory().lease("the waves that compare close inputs");
    Waves waves = null;
    try {
      Waves tried = new Waves(pair, control, memory);
      waves = tried.meet() ? tried : null;
      return waves;
    } finally {
      if (waves == null) {
        memory.close();
      }
    }
  }

  /** Measured: at this distance, waves take about half as long as bit rows. */
  private static double greatestDistance(Pair pair) {
    return 6.5 * Math.sqrt(pair.rows()) + pair.rows() / 350.0;
  }

  /** The length of the plain LCS. */
  int length() {
    return (pair.rows() + pair.columns() - distance) / 2;
  }

  private boolean meet() {
    control.meter().begin(Meter.Stage.BOUNDING, pair.rows(), Meter.UNKNOWN);
    if ((pair.rows() + pair.columns()) % 2 != 0) {
      forward.spread();
    }
    while (!new Wavefront(forward).narrowTo(backward.present())) {
      long rows = Math.min(pair.rows(), (long) forward.furthestRow() + backward.furthestRow());
      double allowed = greatestDistance(pair) * (TRIAL_SHARE + (double) rows / pair.rows());
      if (forward.distance() + backward.distance() > allowed
          || !affordable(forward.work + backward.work, forward.bytes + backward.bytes)) {
        return false;
      }
      control.skipTo(rows);
      long work = forward.work + backward.work;
      if (forward.distance() < TWO_THREADS) {
        round(forward);
        round(backward);
      } else {
        control.both(() -> round(forward), () -> round(backward));
      }
      memory.hold(2 * Snakes.bytes(pair) + forward.bytes + backward.bytes);
      control.poll(forward.work + backward.work - work);
    }
    // The last round may have gone past the corner, if the inputs are very close.
    Wavefront across = forward.arrived() ? forward.restarted() : new Wavefront(forward);
    int bound = forward.distance() + backward.distance();
    try (Memory.Lease lease = control.memory().lease(Corridor.PURPOSE)) {
      boolean done = spread(across, backward, bound, lease, Wavefront::arrived);
      distance = across.distance();
      return done;
    }
  }

  /** Two waves at a time, so that the two wavefronts stay on the same diagonals. */
  private static void round(Wavefront wavefront) {
    long limit = wavefront.work + ROUND_WORK;
    int waves = Math.min(ROUND_WAVES, 2 + wavefront.distance());
    for (int wave = 0; wave < waves && wavefront.work < limit; wave += 2) {
      wavefront.spread();
      wavefront.spread();
    }
  }

  /** Puts a plain LCS in {@code path}, or returns false. */
  boolean trace(Path path) {
    Wavefront waves = everyWave(forward, backward, distance);
    if (waves == null) {
      return false;
    }
    int end = pair.rows();
    int diagonal = pair.columns() - pair.rows();
    for (int at = distance - 1; at >= 0; at--) {
      Wavefront.Wave before = Objects.requireNonNull(waves.kept(at));
      int fromLeft = before.row(diagonal - 1);
      int fromAbove = before.row(diagonal + 1) + 1;
      int start = Math.max(fromLeft, fromAbove);
      if (start < end) {
        path.prepend(start, start + diagonal, end - start);
      }
      end = start == fromLeft ? start : start - 1;
      diagonal += start == fromLeft ? -1 : 1;
    }
    if (end > 0) {
      path.prepend(0, 0, end);
    }
    return true;
  }

  /** The narrowest band around the paths of at least {@code threshold} symbols, or null. */
  @Nullable Band band(int threshold) {
    int bound = pair.rows() + pair.columns() - 2 * threshold;
    long cells = (long) bound * (length() - threshold);
    Wavefront after =
        affordable(cells, Integer.BYTES * cells) ? everyWave(backward, forward, bound) : null;
    if (after == null) {
      return null;
    }
    Envelope envelope = new Envelope(bound);
    try (Memory.Lease lease = control.memory().lease(Corridor.PURPOSE);
        Memory.Lease held = control.memory().lease(Corridor.PURPOSE)) {
      held.hold(after.bytes + envelope.bytes());
      Predicate<Wavefront> paint =
          before -> {
            envelope.add(before, Objects.requireNonNull(after.kept(bound - before.distance())));
            return false;
          };
      return spread(forward.restarted(), after, bound, lease, paint) ? envelope.band() : null;
    }
  }

  /** One corner's waves up to {@code bound}, true wherever a path of that distance can pass. */
  private @Nullable Wavefront everyWave(Wavefront own, Wavefront opposite, int bound) {
    Wavefront across = new Wavefront(opposite);
    Wavefront every = own.restarted();
    try (Memory.Lease first = control.memory().lease(Corridor.PURPOSE);
        Memory.Lease second = control.memory().lease(Corridor.PURPOSE)) {
      return spread(across, own, bound, first, unused -> false)
              && spread(every, across, bound, second, unused -> false)
          ? every
          : null;
    }
  }

  /**
   * Spreads a wavefront to the distance {@code bound} or until it is {@code done}, within the waves
   * that the opposite one has kept. False if it gave up.
   */
  private boolean spread(
      Wavefront wavefront,
      Wavefront opposite,
      int bound,
      Memory.Lease lease,
      Predicate<Wavefront> done) {
    while (wavefront.distance() <= bound) {
      Wavefront.Wave rest = opposite.kept(bound - wavefront.distance());
      if (rest != null) {
        wavefront.narrowTo(rest);
      }
      if (done.test(wavefront) || wavefront.distance() == bound) {
        break;
      }
      long work = wavefront.work;
      wavefront.spread();
      if (!affordable(wavefront.work, wavefront.bytes)) {
        return false;
      }
      lease.hold(wavefront.bytes);
      control.poll(wavefront.work - work);
    }
    return true;
  }

  /** Repeats make long snakes on many diagonals, and ties make wide waves. */
  private boolean affordable(long work, long bytes) {
    double greatest = greatestDistance(pair);
    return work <= greatest * greatest / 2 && bytes <= Halves.room(pair, control.tuning());
  }

  /** The first and last diagonal of a corridor, in each row where two blocks of a band join. */
  private final class Envelope {
    private final int blockRows = control.tuning().blockRows();
    private final int blocks = Band.blocks(pair.rows(), blockRows);
    private final int[] first = new int[blocks + 1];
    private final int[] last = new int[blocks + 1];

    /** For each diagonal, the first joint that it has not been added to. */
    private final int[] added;

    Envelope(int bound) {
      added = new int[2 * bound + 1];
      Arrays.fill(first, Integer.MAX_VALUE);
      Arrays.fill(last, Integer.MIN_VALUE);
    }

    long bytes() {
      return Integer.BYTES * (4L * blocks + added.length);
    }

    /** Adds the cells within both waves. On each diagonal they move down from call to call. */
    void add(Wavefront before, Wavefront.Wave after) {
      for (int diagonal = before.firstDiagonal();
          diagonal <= before.lastDiagonal();
          diagonal += 2) {
        int top = before.firstRow(after, diagonal);
        int bottom = before.row(diagonal);
        if (top <= bottom) {
          int slot = diagonal + added.length / 2;
          int end = bottom == pair.rows() ? blocks + 1 : bottom / blockRows + 1;
          for (int at = Math.max(added[slot], (top + blockRows - 1) / blockRows); at < end; at++) {
            first[at] = Math.min(first[at], diagonal);
            last[at] = Math.max(last[at], diagonal);
          }
          added[slot] = end;
        }
      }
    }

    Band band() {
      int[] left = new int[blocks];
      int[] right = new int[blocks];
      for (int block = 0; block < blocks; block++) {
        left[block] = block * blockRows + first[block];
        right[block] = Math.min(pair.rows(), (block + 1) * blockRows) + last[block + 1];
      }
      return new Band(pair.rows(), blockRows, left, right);
    }
  }

  @Override
  public void close() {
    memory.close();
  }
}
