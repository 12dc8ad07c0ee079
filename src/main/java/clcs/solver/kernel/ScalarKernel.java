package clcs.solver.kernel;

/** The kernel in plain Java: the definition that the vector kernel must match. */
public final class ScalarKernel implements Kernel {
  public static final ScalarKernel INSTANCE = new ScalarKernel();

  private ScalarKernel() {}

  @Override
  public int stripes() {
    return 1;
  }

  @Override
  public long advanceBits(long[] bits, long[] mask, int words, long carry, long[] scratch) {
    return advanceBits(bits, 0, 0, mask, 0, words, carry);
  }

  /**
   * The bit-parallel step of Crochemore, Iliopoulos, Pinzon and Reid, from one place in an array to
   * the same or another. A zero bit marks a column where the LCS length rises. In each run of ones,
   * the zero that ends the run moves down to the run's first match:
   *
   * <pre>V' = (V + (V & M)) | (V & ~M)</pre>
   */
  public static long advanceBits(
      long[] bits, int from, int to, long[] mask, int maskAt, int words, long carryIn) {
    long carry = carryIn;
    for (int word = 0; word < words; word++) {
      long row = bits[from + word];
      long matches = row & mask[maskAt + word];
      long sum = row + matches + carry;
      carry = (matches | (row & ~sum)) >>> 63;
      bits[to + word] = sum | (row ^ matches);
    }
    return carry;
  }

  // F(i, j) = max(F(i-1, j), F(i, j-1), F(i-1, j-1) + [x_i = y_j]). Rows never fall from left to
  // right, so the last two terms are the running maximum of the diagonal term. Two layers share a
  // loop, because one alone would wait on its own maximum.
  @Override
  public void advanceLayers(
      int[] block, int at, int layers, int[] y, int from, int to, int symbol) {
    for (int layer = 0; layer < layers; layer += 2) {
      int cell = at + layer;
      int evenDiagonal = block[cell];
      int oddDiagonal = block[cell + 1];
      int evenBest = evenDiagonal;
      int oddBest = oddDiagonal;
      for (int column = from; column < to; column++) {
        cell += BLOCK_LAYERS;
        int match = equal(y[column], symbol);
        evenBest = Math.max(evenBest, evenDiagonal + match);
        oddBest = Math.max(oddBest, oddDiagonal + match);
        evenDiagonal = block[cell];
        oddDiagonal = block[cell + 1];
        block[cell] = Math.max(evenDiagonal, evenBest);
        block[cell + 1] = Math.max(oddDiagonal, oddBest);
      }
    }
  }

  /** 1 if two symbols are the same and 0 if not, without a branch to mispredict. */
  static int equal(int first, int second) {
    return ((first ^ second) - 1) >>> 31;
  }
}
