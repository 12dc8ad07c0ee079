package clcs.solver.scored;

import java.io.Serializable;

/**
 * A stretch of one row of a sweep, from column {@code first} on. It is empty if no path is left.
 *
 * @param best the best score of a path to each cell
 * @param down the best of those paths that end with a step down
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot for lists.
record Row(int index, int first, int[] best, int[] down) implements Serializable {
  /** Below every score, and far enough from overflow to be added to. */
  static final int UNREACHED = -1_600_000_000;

  int width() {
    return best.length;
  }

  int last() {
    return first + best.length - 1;
  }

  int best(int column) {
    return column < first || column > last() ? UNREACHED : best[column - first];
  }

  int down(int column) {
    return column < first || column > last() ? UNREACHED : down[column - first];
  }

  long bytes() {
    return 2L * Integer.BYTES * width() + 64;
  }
}
