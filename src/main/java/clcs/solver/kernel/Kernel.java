package clcs.solver.kernel;

/** The loops that take nearly all of the time. Every implementation gives the same results. */
public interface Kernel {
  /** The layers that lie side by side in one column of a layer block. */
  int BLOCK_LAYERS = 16;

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
   * Advances up to {@link #BLOCK_LAYERS} plain LCS tables by one symbol of X, in place.
   *
   * @param block {@link #BLOCK_LAYERS} values for each column
   * @param at where in the block column {@code from} is; that column stays as it is
   * @param layers how many of each column's values matter; the others may change too
   * @param to the last column
   */
  void advanceLayers(int[] block, int at, int layers, int[] y, int from, int to, int symbol);
}
