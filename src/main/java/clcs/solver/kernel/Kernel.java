package clcs.solver.kernel;

/**
 * The loop that takes nearly all of a plain LCS's time. Every implementation gives the same
 * results.
 */
public interface Kernel {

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
}
