package clcs.solver.witness;

import java.util.Arrays;

/** A list of runs of matches that grows at its end. */
final class Runs {
  int[] rows;
  int[] columns;
  int[] lengths;
  int count;

  Runs(int capacity) {
    rows = new int[capacity + 1];
    columns = new int[capacity + 1];
    lengths = new int[capacity + 1];
  }

  /** Adds matches after the last, to its run if they continue it. */
  void append(int row, int column, int length) {
    int last = count - 1;
    if (last >= 0 && rows[last] + lengths[last] == row && columns[last] + lengths[last] == column) {
      lengths[last] += length;
      return;
    }
    if (count == rows.length) {
      rows = Arrays.copyOf(rows, 2 * count);
      columns = Arrays.copyOf(columns, 2 * count);
      lengths = Arrays.copyOf(lengths, 2 * count);
    }
    set(count++, row, column, length);
  }

  void set(int run, int row, int column, int length) {
    rows[run] = row;
    columns[run] = column;
    lengths[run] = length;
  }
}
