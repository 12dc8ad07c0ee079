package clcs.solver.model;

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

  /** One more than the largest symbol, those of the patterns included. */
  public int alphabet() {
    return alphabet;
  }
}
