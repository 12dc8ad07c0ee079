package clcs.solver.model;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A path from the grid's first cell to its last, as the cells where it turns. From each to the next
 * it runs down, right or diagonally. It is built from its last cell to its first.
 */
public final class Alignment implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Last turn first. */
  private int[] rows = new int[16];

  private int[] columns = new int[16];
  private int turns = 1;

  /** The last cell alone. */
  public Alignment(Pair pair) {
    rows[0] = pair.rows();
    columns[0] = pair.columns();
  }

  /** Puts in front a cell, from which the path runs diagonally as far as it can, then straight. */
  public void prepend(int row, int column) {
    int pairs = Math.min(row(0) - row, column(0) - column);
    prependStraight(row + pairs, column + pairs);
    prependStraight(row, column);
  }

  private void prependStraight(int row, int column) {
    if (row == row(0) && column == column(0)) {
      return;
    }
    boolean onward =
        turns > 1
            && (row < row(0)) == (row(0) < row(1))
            && (column < column(0)) == (column(0) < column(1));
    if (!onward && turns++ == rows.length) {
      rows = Arrays.copyOf(rows, 2 * turns);
      columns = Arrays.copyOf(columns, 2 * turns);
    }
    rows[turns - 1] = row;
    columns[turns - 1] = column;
  }

  /** The number of turns, the two ends included. They count from the start. */
  public int turns() {
    return turns;
  }

  public int row(int turn) {
    return rows[turns - 1 - turn];
  }

  public int column(int turn) {
    return columns[turns - 1 - turn];
  }

  /** The number of diagonal steps from a turn to the next: 0 for a gap. */
  public int pairsAfter(int turn) {
    return Math.min(row(turn + 1) - row(turn), column(turn + 1) - column(turn));
  }

  /** The column at which the path enters a row. */
  public int firstColumn(int row) {
    int turn = Spans.firstWhere(turns, next -> row(next) >= row);
    return turn > 0 && pairsAfter(turn - 1) > 0 ? column(turn) - (row(turn) - row) : column(turn);
  }

  /** The column at which the path leaves a row. */
  public int lastColumn(int row) {
    int turn = Spans.firstWhere(turns, next -> row(next) > row) - 1;
    return row(turn) == row ? column(turn) : firstColumn(row);
  }

  /** The real score, not the shifted one. */
  public int score(Pair pair, Scores scores) {
    int score = -scores.shift(pair.rows(), pair.columns());
    for (int turn = 0; turn + 1 < turns; turn++) {
      int row = row(turn);
      int column = column(turn);
      if (column == column(turn + 1)) {
        boolean atEdge = column == 0 || column == pair.columns();
        score += (row(turn + 1) - row) * scores.down(atEdge) - scores.openDown(atEdge);
      } else if (row == row(turn + 1)) {
        boolean atEdge = row == 0 || row == pair.rows();
        score += (column(turn + 1) - column) * scores.right(atEdge) - scores.openRight(atEdge);
      }
      for (int step = pairsAfter(turn) - 1; step >= 0; step--) {
        score += scores.pair(pair.x()[row + step], pair.y()[column + step]);
      }
    }
    return score;
  }
}
