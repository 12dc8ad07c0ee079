package clcs.solver.corridor;

import java.io.Serializable;

/**
 * One row of a grid between two columns, with the lengths before and after each of its cells.
 *
 * @param after the same row in the mirror
 * @param columns the width of the whole grid, which relates a column to its mirror image
 */
record Cut(BitRow before, BitRow after, int first, int last, int columns) implements Serializable {
  /** Leaves out the columns that either row lacks. */
  Cut {
    first = Math.max(first, before.firstColumn());
    last = Math.min(last, columns - after.firstColumn());
  }

  int row() {
    return before.row();
  }

  /**
   * The length of the best path through a cell. It changes by at most one from a column to the
   * next, so a search may skip as many columns as the length falls short.
   */
  int through(int column) {
    return before.at(column) + after.at(columns - column);
  }

  /** The length of the best path through any cell. */
  int best() {
    int best = 0;
    for (int column = first; column <= last; ) {
      int length = through(column);
      best = Math.max(best, length);
      column += 1 + best - length;
    }
    return best;
  }

  /** The cut from the first to the last cell on a path of this length. There must be one. */
  Cut reaching(int length) {
    int from = firstReaching(length);
    int to = last;
    for (int lack = length - through(to); lack > 0; lack = length - through(to)) {
      to -= lack;
    }
    return new Cut(
        before.narrowed(from, to), after.narrowed(columns - to, columns - from), from, to, columns);
  }

  /** The cut of the first cell on a path of this length, for paths through that cell alone. */
  Cut pinned(int length) {
    int column = firstReaching(length);
    int mirrored = columns - column;
    return new Cut(
        BitRow.startingAt(row(), column, before.at(column)),
        BitRow.startingAt(after.row(), mirrored, after.at(mirrored)),
        column,
        column,
        columns);
  }

  Cut mirror() {
    return new Cut(
        /* before= */ after, /* after= */ before, columns - last, columns - first, columns);
  }

  long bytes() {
    return before.bytes() + after.bytes();
  }

  private int firstReaching(int length) {
    int column = first;
    for (int lack = length - through(column); lack > 0; lack = length - through(column)) {
      column += lack;
    }
    return column;
  }
}
