package clcs.solver.paper;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;

/**
 * One row of the paper's table: a length for every column and state. Read forward, it is the best
 * way from a start state to each state; read backward, from each state to an end state.
 */
final class DenseRow implements Serializable {
  /** The most symbols for one call of {@link #advance}. */
  static final int ROWS_AT_ONCE = 16;

  /** Stands for minus infinity. Matches raise it by one a row, so any negative value is dead. */
  private static final int DEAD = Integer.MIN_VALUE / 2;

  private static final long serialVersionUID = 1L;

  private final int[][] cells;
  private final int firstSymbol;
  private final boolean forward;
  private int rows;

  /** Going forward the row's symbols are Y[firstSymbol] and on; going backward, and before. */
  DenseRow(int columns, int states, IntPredicate boundary, int firstSymbol, boolean forward) {
    int[] empty = new int[states];
    Arrays.setAll(empty, state -> boundary.test(state) ? 0 : DEAD);
    this.cells = new int[columns + 1][];
    Arrays.setAll(cells, column -> empty.clone());
    this.firstSymbol = firstSymbol;
    this.forward = forward;
  }

  static long bytes(int columns, int states) {
    return (columns + 1L + 2 * ROWS_AT_ONCE) * (24 + (long) Integer.BYTES * states);
  }

  /** The number of rows swept. */
  int rows() {
    return rows;
  }

  int[] at(int column) {
    return cells[column];
  }

  /**
   * Advances one row for each symbol: f(i, j, q) = max(f(i-1, j, q), f(i, j-1, q), and where x_i =
   * y_j, 1 + f(i-1, j-1, p) for every p that the symbol leads to q). A row is far larger than the
   * cache, so each column goes through all of the symbols while it is at hand.
   *
   * @param onWork hears of the work, a few columns at a time
   */
  void advance(int[] y, int[] symbols, StateTable table, LongConsumer onWork) {
    int[][] targets = Arrays.stream(symbols).mapToObj(table::targets).toArray(int[][]::new);
    int[][] left = new int[symbols.length + 1][];
    Arrays.setAll(left, row -> cells[0].clone());
    int[][] here = new int[symbols.length + 1][table.size()];
    for (int column = 1; column < cells.length; column++) {
      int symbol = y[forward ? firstSymbol + column - 1 : firstSymbol - column + 1];
      System.arraycopy(cells[column], 0, here[0], 0, table.size());
      for (int row = 0; row < symbols.length; row++) {
        maximum(here[row], left[row + 1], here[row + 1]);
        if (symbols[row] == symbol && forward) {
          push(left[row], here[row + 1], targets[row]);
        } else if (symbols[row] == symbol) {
          pull(left[row], here[row + 1], targets[row]);
        }
      }
      System.arraycopy(here[symbols.length], 0, cells[column], 0, table.size());
      int[][] done = here;
      here = left;
      left = done;
      if (column % 16 == 0) {
        onWork.accept(16L * symbols.length * table.size());
      }
    }
    rows += symbols.length;
  }

  private static void maximum(int[] up, int[] left, int[] cell) {
    for (int state = 0; state < cell.length; state++) {
      // JDK 17 vectorises this form of a maximum better than Math.max.
      int lack = up[state] - left[state];
      cell[state] = up[state] - (lack & (lack >> 31));
    }
  }

  private static void push(int[] diagonal, int[] cell, int[] targets) {
    for (int state = 0; state < targets.length; state++) {
      int target = targets[state];
      if (target != StateTable.DEAD && diagonal[state] >= cell[target]) {
        cell[target] = diagonal[state] + 1;
      }
    }
  }

  private static void pull(int[] diagonal, int[] cell, int[] targets) {
    for (int state = 0; state < targets.length; state++) {
      int target = targets[state];
      if (target != StateTable.DEAD) {
        cell[state] = Math.max(cell[state], diagonal[target] + 1);
      }
    }
  }
}
