package clcs.solver.pattern;

/**
 * Counts the mismatches of one strand at 64 starts at once, and rules out those that have too many.
 *
 * <p>The 64 counters are bit-sliced: one word holds their lowest bits, the next their second bits,
 * and so on. They begin so high that one mismatch too many overflows them, and counting ends once
 * all have overflowed, which in DNA takes about 5 positions and 2 more for each mismatch allowed.
 *
 * <p>A plane may hold more places than its position admits, and a position may be left out. Both
 * only lower a count, so no true site is ruled out.
 */
final class Sieve {
  /** The bits of the counters that are kept in registers. */
  private static final int LOW_BITS = 3;

  private final long[][] planes;
  private final int[] offsets;
  private final long[] highBits = new long[Integer.SIZE];
  private int count;
  private long starts;

  Sieve(int positions) {
    planes = new long[positions][];
    offsets = new int[positions];
  }

  /** Adds the places that the position at this offset admits. */
  void add(long[] plane, int offset) {
    planes[count] = plane;
    offsets[count++] = offset;
  }

  /** The starts that {@link #next} left in its word, one bit each. */
  long starts() {
    return starts;
  }

  /**
   * The first word in a range with a start that may have at most so many mismatches, or its end.
   */
  int next(int from, int to, int most) {
    for (int word = from; word < to; word++) {
      if (most == 0 && count > 0) {
        word = nextExact(word, to);
      }
      if (word < to && (starts = ~overflowed(word, most)) != 0) {
        return word;
      }
    }
    return to;
  }

  /** Six positions leave one word of DNA in 64, and testing them together spares the branches. */
  private int nextExact(int from, int to) {
    int last = count - 1;
    long[] a = planes[0];
    long[] b = planes[last / 5];
    long[] c = planes[2 * last / 5];
    long[] d = planes[3 * last / 5];
    long[] e = planes[4 * last / 5];
    long[] f = planes[last];
    int atA = offsets[0];
    int atB = offsets[last / 5];
    int atC = offsets[2 * last / 5];
    int atD = offsets[3 * last / 5];
    int atE = offsets[4 * last / 5];
    int atF = offsets[last];
    for (int word = from; word < to; word++) {
      long firstHalf = a[word + atA] & b[word + atB] & c[word + atC];
      if ((firstHalf & d[word + atD] & e[word + atE] & f[word + atF]) != 0) {
        return word;
      }
    }
    return to;
  }

  private long overflowed(int word, int most) {
    // The complement of most is that many short of all ones, in any number of bits.
    long ones = (most & 1) - 1L;
    long twos = (most >> 1 & 1) - 1L;
    long fours = (most >> 2 & 1) - 1L;
    int high = Integer.SIZE - Integer.numberOfLeadingZeros(most >> LOW_BITS);
    for (int bit = 0; bit < high; bit++) {
      highBits[bit] = (most >> (LOW_BITS + bit) & 1) - 1L;
    }
    long overflowed = 0;
    for (int position = 0; position < count && overflowed != -1; position++) {
      long failed = ~planes[position][word + offsets[position]];
      long carryOfOnes = ones & failed;
      long carryOfTwos = twos & carryOfOnes;
      long carry = fours & carryOfTwos;
      ones ^= failed;
      twos ^= carryOfOnes;
      fours ^= carryOfTwos;
      overflowed |= high == 0 ? carry : addToHighBits(carry, high);
    }
    return overflowed;
  }

  /** Returns the carry out of the highest. */
  private long addToHighBits(long addend, int high) {
    long carry = addend;
    for (int bit = 0; bit < high && carry != 0; bit++) {
      long before = highBits[bit];
      highBits[bit] = before ^ carry;
      carry &= before;
    }
    return carry;
  }
}
