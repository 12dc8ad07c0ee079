package clcs.solver.model;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The two inputs, with symbols numbered from 0. In the grid, cell (i, j) lies after i symbols of X
 * and j of Y. X gives the rows and is never the shorter, so that a row takes the least memory.
 */
public final class Pair {
  private final int[] x;
  private final int[] y;
  private final int alphabet;

  public Pair(int[] x, int[] y, int alphabet) {
    this.x = x;
    this.y = y;
    this.alphabet = alphabet;
  }

  public int[] x() {
    return x;
  }

  public int[] y() {
    return y;
  }

  public int rows() {
    return x.length;
  }

  public int columns() {
    return y.length;
  }

  /**
   * For each symbol of Y its earliest match in X, in order, or -1 if X has no such symbol at all.
   * Null if the other symbols of Y are not a subsequence of X.
   */
  public int @Nullable [] embedding() {
    boolean[] inX = new boolean[alphabet];
    for (int symbol : x) {
      inX[symbol] = true;
    }
    int[] rows = new int[y.length];
    int row = 0;
    for (int column = 0; column < y.length; column++) {
      int symbol = y[column];
      while (inX[symbol] && row < x.length && x[row] != symbol) {
        row++;
      }
      if (inX[symbol] && row == x.length) {
        return null;
      }
      rows[column] = inX[symbol] ? row++ : -1;
    }
    return rows;
  }

  /** The pair without the rows after {@code row}, if that removes most of them. */
  public Pair upToRow(int row) {
    int rows = Math.max(row, y.length);
    return rows > x.length / 2 ? this : new Pair(Arrays.copyOf(x, rows), y, alphabet);
  }

  /** The pair in which these symbols match nothing, because Y has a new symbol in their place. */
  public Pair without(BitSet symbols) {
    int[] masked =
        Arrays.stream(y).map(symbol -> symbols.get(symbol) ? alphabet : symbol).toArray();
    return new Pair(x, masked, alphabet + 1);
  }

  /** Both inputs back to front. */
  public Pair reversed() {
    return new Pair(reversed(x), reversed(y), alphabet);
  }

  static int[] reversed(int[] symbols) {
    int[] reversed = new int[symbols.length];
    for (int at = 0; at < symbols.length; at++) {
      reversed[at] = symbols[symbols.length - 1 - at];
    }
    return reversed;
  }

  /** One more than the largest symbol, those of the patterns included. */
  public int alphabet() {
    return alphabet;
  }
}
