package clcs.solver.kernel;

/** The loops that take most of a solve's time. Every implementation gives the same results. */
public interface Kernel {
  /**
   * How far past its last column {@link #advanceValues} may read its arrays, and spoil the values.
   */
  int OVERRUN = 8;

  /** The number of stripes that {@link #advanceBits} expects a row to be dealt into. */
  int stripes();

  /**
   * Advances a row of the plain LCS table, held as one bit a column, by one symbol of X.
   *
   * <p>The row is cut into {@link #stripes()} equal stripes, and word w of stripe s is stored at
   * {@code w * stripes() + s}. The mask has a one where Y holds the symbol, in the same order.
   *
   * @param words the length of the row, a multiple of the number of stripes
   * @param carry 1 if the column left of the row gained from this symbol, and otherwise 0
   * @param scratch room for one word a stripe
   * @return the carry for the columns right of the row
   */
  long advanceBits(long[] bits, long[] mask, int words, long carry, long[] scratch);

  /**
   * Advances a row of values, which never fall from left to right, by one symbol of X:
   *
   * <pre>F(i, j) = max(F(i-1, j), F(i-1, k) + gain)   for the last k &lt; j where x_i matches y_k
   * </pre>
   *
   * @param values column j is at {@code j - origin}; that of {@code first} stays as it is
   */
  void advanceValues(long[] values, int origin, int first, int last, Columns columns, long gain);

  /** Whether {@link #advanceValues} does several columns at once. */
  default boolean takesValues() {
    return false;
  }

  /**
   * Advances a tile of scores by the rows after {@code top}, in the columns after {@code left}. It
   * has at least one of each, and at most {@link Tile#MOST_ROWS} and {@link Tile#MOST_COLUMNS}.
   */
  default void advanceTile(Tile tile, int top, int rows, int left, int columns) {
    tile.advance(top, rows, left, columns);
  }
}
