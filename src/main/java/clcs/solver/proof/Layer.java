package clcs.solver.proof;

import static clcs.solver.kernel.ScalarKernel.higher;

import clcs.solver.kernel.Columns;
import clcs.solver.kernel.Kernel;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * The current row of one state: for each column, the {@link Traceback value} of the best path to
 * it. Values never fall from left to right. There is no path left of {@code first}, and right of
 * {@code last} the value stays level.
 */
final class Layer implements Serializable {
  private static final long serialVersionUID = 1L;

  final int state;
  int first;
  int last;

  /** Column j is at {@code j - origin}. */
  long[] cells = new long[2 * Kernel.OVERRUN];

  int origin;

  Layer(int state, int column, long value) {
    this.state = state;
    first = column;
    last = column;
    origin = column;
    cells[0] = value;
  }

  long at(int column) {
    return column < first ? Traceback.DEAD : cells[Math.min(column, last) - origin];
  }

  /** The cells that this layer would add to hold these columns too. */
  long growth(int from, int to) {
    long width = Math.max(to, last) + (long) Kernel.OVERRUN - Math.min(from, first);
    return width <= cells.length ? 0 : width + width / 2 + 32 - cells.length;
  }

  /** Widens the layer to hold these columns. */
  void cover(int from, int to) {
    int newFirst = Math.min(from, first);
    int newLast = Math.max(to, last);
    if (newFirst < origin || newLast - origin + Kernel.OVERRUN > cells.length) {
      long growth = growth(from, to);
      long[] moved = growth == 0 ? cells : new long[(int) (cells.length + growth)];
      System.arraycopy(cells, first - origin, moved, first - newFirst, last + 1 - first);
      cells = moved;
      origin = newFirst;
    }
    Arrays.fill(cells, newFirst - origin, first - origin, Traceback.DEAD);
    Arrays.fill(cells, last + 1 - origin, newLast + 1 - origin, cells[last - origin]);
    first = newFirst;
    last = newLast;
  }

  /** Forgets the columns left of this one. */
  void startAt(int column) {
    if (column > last) {
      cells[0] = at(last);
      origin = column;
      last = column;
    }
    first = Math.max(first, column);
  }

  /** Lifts the values from a column on to at least this one. */
  void raise(int column, long value) {
    for (int at = column - origin, end = last - origin; at <= end && cells[at] < value; at++) {
      cells[at] = value;
    }
  }

  /** The column up to which, from this one, each is paid one symbol more than the one before. */
  int endOfRise(int column) {
    int end = column;
    while ((at(end + 1) | Traceback.STEP) == (at(end) | Traceback.STEP) + Traceback.SYMBOL) {
      end++;
    }
    return end;
  }

  /** Moves down one row by the plain recurrence. */
  void advance(Columns columns, Kernel kernel) {
    kernel.advanceValues(cells, origin, first, last, columns, Traceback.SYMBOL);
  }

  /** The same for a row with few matches, which are in the first {@code count} of these columns. */
  void advance(int[] matches, int count) {
    long[] row = cells;
    for (int index = count - 1; index >= 0 && matches[index] >= first; index--) {
      int column = matches[index];
      int at = column - origin;
      if (column + 4 > last) {
        raise(column + 1, column < last ? row[at] + Traceback.SYMBOL : Traceback.DEAD);
        continue;
      }
      // Most matches raise few columns, and a branch for each would be mispredicted.
      long value = row[at] + Traceback.SYMBOL;
      row[at + 1] = higher(row[at + 1], value);
      row[at + 2] = higher(row[at + 2], value);
      row[at + 3] = higher(row[at + 3], value);
      if (row[at + 4] < value) {
        raise(column + 4, value);
      }
    }
  }

  /** Copies the values of {@code count} rising columns, from the one at {@code from} on. */
  void sample(int[] columns, int from, long[] values, int count) {
    int index = 0;
    for (; index < count && columns[from + index] < first; index++) {
      values[index] = Traceback.DEAD;
    }
    for (; index < count; index++) {
      values[index] = cells[Math.min(columns[from + index], last) - origin];
    }
  }

  void replaceValues(LongUnaryOperator replacement) {
    for (int at = first - origin; at <= last - origin; at++) {
      cells[at] = replacement.applyAsLong(cells[at]);
    }
  }

  /** Whether no path here is paid more than the other layer's to the same column. */
  boolean outdoneBy(Layer other) {
    for (int column = first; column <= last; column++) {
      if (Traceback.beats(at(column), other.at(column))) {
        return false;
      }
    }
    return true;
  }
}
