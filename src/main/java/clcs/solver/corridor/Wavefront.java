package clcs.solver.corridor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The waves that spread from one corner of a grid (Myers, <i>An O(ND) difference algorithm and its
 * variations</i>). The distance of cell (i, j) is the number of symbols that a best path to it
 * leaves out, i + j - 2 pre(i, j). It never falls along a diagonal k = j - i. So wave d need only
 * hold, for each diagonal, the last row at distance d or less:
 *
 * <pre>W(d, k) = the end of the snake from max(W(d-1, k-1), W(d-1, k+1) + 1)</pre>
 *
 * <p>Wave d has every second diagonal, and numbers them by their steps right, (d + k) / 2.
 */
final class Wavefront {
  /** The row of a diagonal that a wave lacks. A step down from it is still above the grid. */
  static final int NONE = -2;

  private static final int WAVE_BYTES = 48;

  /** Following a snake this far takes as long as starting on a diagonal. */
  private static final int ROWS_PER_STEP = 16;

  /** A copy of one wave. {@code first} is the number of its first diagonal. */
  static final class Wave {
    final int distance;
    private final int first;
    private final int[] rows;

    private Wave(int distance, int first, int[] rows) {
      this.distance = distance;
      this.first = first;
      this.rows = rows;
    }

    /** The diagonal must be even if the distance is, and otherwise odd. */
    int row(int diagonal) {
      int at = ((distance + diagonal) >> 1) - first;
      return at < 0 || at >= rows.length ? NONE : rows[at];
    }
  }

  private final Snakes snakes;
  private final int spacing;

  /** The waves whose distances are multiples of the spacing. */
  private final List<Wave> kept = new ArrayList<>();

  /** The present wave, from {@code low} to {@code high}. Diagonal number r is at r + 1. */
  private int[] rows = new int[Long.SIZE];

  private int low;
  private int high;
  private int distance;

  /** The steps taken, and the memory of the waves that were kept meanwhile. */
  long work;

  long bytes;

  /** Starts at wave 0. */
  Wavefront(Snakes snakes, int spacing) {
    this.snakes = snakes;
    this.spacing = spacing;
    rows[1] = snakes.end(0, 0);
    keep();
  }

  /** A copy that can spread on its own. */
  Wavefront(Wavefront other) {
    snakes = other.snakes;
    spacing = other.spacing;
    kept.addAll(other.kept);
    rows = other.rows.clone();
    low = other.low;
    high = other.high;
    distance = other.distance;
  }

  /** The same corner's waves from 0 again, all of which will be kept. */
  Wavefront restarted() {
    return new Wavefront(snakes, 1);
  }

  int distance() {
    return distance;
  }

  int firstDiagonal() {
    return 2 * low - distance;
  }

  int lastDiagonal() {
    return 2 * high - distance;
  }

  /** The row that the present wave has reached on one of its diagonals. */
  int row(int diagonal) {
    return rows[((distance + diagonal) >> 1) + 1];
  }

  int furthestRow() {
    int furthest = 0;
    for (int at = low + 1; at <= high + 1; at++) {
      furthest = Math.max(furthest, rows[at]);
    }
    return furthest;
  }

  /** Whether the present wave has reached the opposite corner. */
  boolean arrived() {
    int diagonal = snakes.columns - snakes.rows;
    return (distance + diagonal) % 2 == 0
        && firstDiagonal() <= diagonal
        && diagonal <= lastDiagonal()
        && row(diagonal) == snakes.rows;
  }

  @Nullable Wave kept(int wanted) {
    return wanted % spacing == 0 && wanted / spacing < kept.size()
        ? kept.get(wanted / spacing)
        : null;
  }

  Wave present() {
    return new Wave(distance, low, Arrays.copyOfRange(rows, low + 1, high + 2));
  }

  /** Moves on to the next wave. */
  void spread() {
    if (high + 2 == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rows.length);
    }
    int[] wave = rows;
    wave[low] = NONE;
    wave[++high + 1] = NONE;
    distance++;
    low += firstDiagonal() < -snakes.rows ? 1 : 0;
    high -= lastDiagonal() > snakes.columns ? 1 : 0;
    long followed = 0;
    for (int at = high + 1, diagonal = lastDiagonal(); at > low; at--, diagonal -= 2) {
      int start = Math.max(wave[at - 1], wave[at] + 1);
      wave[at] = snakes.end(start, diagonal);
      followed += wave[at] - start;
    }
    work += 1 + high - low + followed / ROWS_PER_STEP;
    keep();
  }

  /**
   * Drops the outer diagonals on which the present wave does not meet one from the opposite corner.
   * Returns false, and drops nothing, if they meet nowhere.
   */
  boolean narrowTo(Wave opposite) {
    int first = low;
    while (first <= high && !meets(opposite, 2 * first - distance)) {
      first++;
    }
    if (first > high) {
      return false;
    }
    low = first;
    while (!meets(opposite, lastDiagonal())) {
      high--;
    }
    return true;
  }

  /** The first row of a diagonal that a wave from the opposite corner has reached. */
  int firstRow(Wave opposite, int diagonal) {
    return snakes.rows - opposite.row(snakes.columns - snakes.rows - diagonal);
  }

  private boolean meets(Wave opposite, int diagonal) {
    return firstRow(opposite, diagonal) <= row(diagonal);
  }

  private void keep() {
    if (distance % spacing == 0) {
      kept.add(present());
      bytes += WAVE_BYTES + Integer.BYTES * (1L + high - low);
    }
  }
}
