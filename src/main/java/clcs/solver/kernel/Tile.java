package clcs.solver.kernel;

import clcs.solver.model.Scores;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of Gotoh's recurrence, in {@link Scores shifted scores}. H is the best path to a
 * cell, and E and F the best that end with a step down and a step right:
 *
 * <pre>
 * E(i, j) = max(E(i-1, j), H(i-1, j) - open)
 * F(i, j) = max(F(i, j-1), H(i, j-1) - open)
 * H(i, j) = max(H(i-1, j-1) + pair(x_i, y_j), E(i, j), F(i, j))
 * </pre>
 *
 * <p>A kernel turns the top row into the bottom one, and the left column into the right one.
 */
public final class Tile {
  public static final int MOST_ROWS = 1024;

  /** Rows of this many columns, and their profiles for four letters, fit a first-level cache. */
  public static final int MOST_COLUMNS = 768;

  /** H along the row, by column. */
  public final int[] best;

  /** E along the row, by column. */
  public final int[] down;

  /** H down the column, from the top row on. */
  public final int[] edge;

  /** F for the cell right of each of those. */
  public final int[] right;

  final int[] x;
  final int[] y;
  final Scores scores;
  @Nullable VectorTile striped;

  public Tile(int[] x, int[] y, Scores scores) {
    this.x = x;
    this.y = y;
    this.scores = scores;
    best = new int[y.length + 1];
    down = new int[y.length + 1];
    edge = new int[Math.min(x.length, MOST_ROWS) + 1];
    right = new int[edge.length];
  }

  /** The most that a tile of these inputs takes. */
  public static long bytes(int rows, int columns) {
    long striped = (VectorTile.PROFILES + 3L) * Math.min(columns, MOST_COLUMNS);
    return Integer.BYTES * (2L * columns + 2L * Math.min(rows, MOST_ROWS) + striped);
  }

  /** The scalar twin: {@link Kernel#advanceTile} in plain Java. */
  void advance(int top, int rows, int left, int columns) {
    int open = scores.open();
    int corner = edge[0];
    edge[0] = best[left + columns];
    for (int row = 1; row <= rows; row++) {
      int letter = x[top + row - 1];
      int diagonal = corner;
      int fromLeft = right[row];
      for (int column = left + 1; column <= left + columns; column++) {
        int above = best[column];
        int fromAbove = Math.max(down[column], above - open);
        int value = Math.max(diagonal + scores.pair(letter, y[column - 1]), fromAbove);
        down[column] = fromAbove;
        best[column] = Math.max(value, fromLeft);
        fromLeft = Math.max(fromLeft, value - open);
        diagonal = above;
      }
      corner = edge[row];
      edge[row] = best[left + columns];
      right[row] = fromLeft;
    }
  }
}
