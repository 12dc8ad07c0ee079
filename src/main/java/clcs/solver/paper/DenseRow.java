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
    return (columns + 1L) * (24 + (long) Integer.BYTES * states);
  }

  /** The number of rows swept. */
  int rows() {
    return rows;
  }

  int[] at(int column) {
    return cells[column];
  }

  /**
   * f(i, j, q) = max(f(i-1, j, q), f(i, j-1, q), and where x_i = y_j, 1 + f(i-1, j-1, p) for every
   * p that the symbol leads to q). {@code onCells} hears of the work, a few columns at a time.
   */
  void advance(int[] y, int symbol, int[] targets, LongConsumer onCells) {
    int states = targets.length;
    int direction = forward ? 1 : -1;
    int[] diagonal = cells[0].clone();
    int[] spare = new int[states];
    for (int column = 1, at = firstSymbol; column < cells.length; column++, at += direction) {
      int[] cell = cells[column];
      int[] left = cells[column - 1];
      if (column + 1 < cells.length && y[at + direction] == symbol) {
        System.arraycopy(cell, 0, spare, 0, states);
      }
      for (int state = 0; state < states; state++) {
        cell[state] = Math.max(cell[state], left[state]);
      }
      if (y[at] == symbol) {
        match(diagonal, cell, targets);
      }
      int[] used = diagonal;
      diagonal = spare;
      spare = used;
      if (column % 64 == 0) {
        onCells.accept(64L * states);
      }
    }
    rows++;
  }

  private void match(int[] diagonal, int[] cell, int[] targets) {
    for (int state = 0; state < targets.length; state++) {
      int target = targets[state];
      if (target != StateTable.DEAD) {
        int from = forward ? state : target;
        int to = forward ? target : state;
        cell[to] = Math.max(cell[to], diagonal[from] + 1);
      }
    }
  }
}
