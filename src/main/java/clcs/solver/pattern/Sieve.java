package clcs.solver.pattern;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts the mismatches of a strand at a block of starts, 64 to a word, and rules out those that
 * have too many.
 *
 * <p>The counters are bit-sliced: one array holds their lowest bits, the next their second bits,
 * and so on. They begin so high that one mismatch too many overflows them. Each loop here runs over
 * whole arrays with one index, which the JIT turns into vector code.
 */
final class Sieve {
  /** The words of a block. A few arrays of this size fit the first-level cache. */
  static final int BLOCK = 1 << 9;

  /** Looking for a start that is left costs about as much as counting this many positions. */
  private static final int POSITIONS_PER_LOOK = 4;

  private static final long[] ALL_ONES = new long[BLOCK];

  static {
    Arrays.fill(ALL_ONES, -1);
  }

  private final long[][] counters = new long[Integer.SIZE][];
  private final long[] carries;
  private final long[] overflowed;

  Sieve(int words) {
    carries = new long[Math.min(words, BLOCK)];
    overflowed = new long[carries.length];
  }

  /**
   * Sifts {@code words} words of starts, from the word {@code from} on.
   *
   * @param failures for each position of the strand, places that fail it, or null for none. To
   *     leave out a place only lowers a count, so no true site is ruled out.
   * @return the number of positions that it counted
   */
  int sift(long[] @Nullable [] failures, int from, int words, int most) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(most);
    for (int bit = 0; bit < bits; bit++) {
      counters[bit] = counters[bit] == null ? new long[carries.length] : counters[bit];
      // The complement of a number is that many short of all ones.
      Arrays.fill(counters[bit], (most >> bit & 1) - 1L);
    }
    Arrays.fill(overflowed, 0);
    int counted = 0;
    for (int position = 0; position < failures.length; position++) {
      long[] plane = failures[position];
      if (plane != null) {
        System.arraycopy(plane, from + position, carries, 0, words);
        for (int bit = 0; bit < bits; bit++) {
          add(counters[bit], carries, words);
        }
        or(overflowed, carries, words);
        if (++counted % POSITIONS_PER_LOOK == 0 && next(0, words) == words) {
          break;
        }
      }
    }
    return counted;
  }

  private static void add(long[] sums, long[] carries, int words) {
    for (int word = 0; word < words; word++) {
      long before = sums[word];
      long carry = carries[word];
      sums[word] = before ^ carry;
      carries[word] = before & carry;
    }
  }

  private static void or(long[] into, long[] bits, int words) {
    for (int word = 0; word < words; word++) {
      into[word] |= bits[word];
    }
  }

  /** The first word of the block from this one on that has a start left, or {@code words}. */
  int next(int word, int words) {
    int differing = Arrays.mismatch(overflowed, word, words, ALL_ONES, word, words);
    return differing < 0 ? words : word + differing;
  }

  /** The starts that are left in a word of the block, one bit each. */
  long starts(int word) {
    return ~overflowed[word];
  }
}
