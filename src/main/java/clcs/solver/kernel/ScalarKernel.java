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

  @Override
  public void advanceValues(
      long[] values, int origin, int first, int last, Columns columns, long gain) {
    long[] letters = columns.bits;
    long matching = columns.matching;
    int shift = origin - columns.origin;
    long diagonal = values[first - origin];
    long matched = diagonal;
    for (int at = first - origin; at < last - origin; at++) {
      // Masks, because a branch would be mispredicted.
      long match = -(letters[at + shift] & matching) >> 63;
      matched = (matched & ~match) | ((diagonal + gain) & match);
      diagonal = values[at + 1];
      values[at + 1] = higher(diagonal, matched);
    }
  }

  /** JDK 17 has no maximum of longs without a branch. */
  public static long higher(long first, long second) {
    long lead = first - second;
    return first - (lead & (lead >> 63));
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
}
