package clcs.solver.kernel;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. {@link ScalarKernel} has the recurrence.
 *
 * <p>Each vector loop is a method of its own with no branch inside. A branch that the warm-up never
 * took would throw the compiled code away, and uncompiled vector code is very slow.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Long> WORDS = LongVector.SPECIES_PREFERRED;
  private static final int LANES = WORDS.length();

  /**
   * Rows of values gain nothing from two lanes, and JDK 17 is sure to compile masks only on x86.
   */
  private static final boolean TAKES_VALUES =
      (LANES == 4 || LANES == 8) && System.getProperty("os.arch", "").matches("amd64|x86_64");

  /** The scalar loop is as quick for a narrower row. */
  private static final int FEWEST_COLUMNS = 32;

  @Override
  public int stripes() {
    return LANES;
  }

  /**
   * Each lane adds along its own stripe as if no carry came in. A carry that does come in means
   * that the stripe's first run of ones already had a match further left, so its only effect is to
   * remove the stripe's first zero, or to pass through if there is none.
   */
  @Override
  public long advanceBits(long[] bits, long[] mask, int words, long carryIn, long[] scratch) {
    advanceStripes(bits, mask, words, scratch);
    long carry = carryIn;
    for (int stripe = 0; stripe < LANES; stripe++) {
      int word = stripe;
      long row = bits[word];
      while ((row & -carry) == -1 && word + LANES < words) {
        word += LANES;
        row = bits[word];
      }
      long sum = row + carry;
      bits[word] = row | sum;
      carry = scratch[stripe] | ((row & ~sum) >>> 63);
    }
    return carry;
  }

  @Override
  public boolean takesValues() {
    return TAKES_VALUES;
  }

  @Override
  public void advanceValues(
      long[] values, int origin, int first, int last, Columns columns, long gain) {
    if (!TAKES_VALUES || last - first < FEWEST_COLUMNS) {
      ScalarKernel.INSTANCE.advanceValues(values, origin, first, last, columns, gain);
    } else {
      advanceLanes(values, first - origin, last - first, columns, first - columns.origin, gain);
    }
  }

  /**
   * The last match is also the best so far. So each lane keeps a running maximum, over the offers
   * of the columns since its last turn. Shifted loads line these up: JDK 17 shuffles slowly.
   */
  private static void advanceLanes(
      long[] values, int first, int steps, Columns columns, int at, long gain) {
    long[] letters = columns.bits;
    long matching = columns.matching;
    long[] offers = columns.scratch;
    LongVector none = LongVector.broadcast(WORDS, values[first]);
    none.intoArray(offers, 0);
    for (int step = 0; step <= steps; step += LANES) {
      var matches = load(letters, at + step).and(matching).compare(VectorOperators.NE, 0);
      none.blend(load(values, first + step).add(gain), matches).intoArray(offers, step + LANES);
    }
    LongVector best = load(offers, 0);
    for (int step = 0; step <= steps; step += LANES) {
      LongVector recent = load(offers, step).max(load(offers, step + 1));
      recent = recent.max(load(offers, step + 2).max(load(offers, step + 3)));
      if (LANES == 8) {
        recent = recent.max(load(offers, step + 4).max(load(offers, step + 5)));
        recent = recent.max(load(offers, step + 6).max(load(offers, step + 7)));
      }
      best = best.max(recent);
      best.max(load(values, first + step)).intoArray(values, first + step);
    }
  }

  @Override
  public void advanceTile(Tile tile, int top, int rows, int left, int columns) {
    VectorTile.advance(tile, top, rows, left, columns);
  }

  private static LongVector load(long[] words, int at) {
    return LongVector.fromArray(WORDS, words, at);
  }

  private static void advanceStripes(long[] bits, long[] mask, int words, long[] carries) {
    LongVector carry = LongVector.zero(WORDS);
    for (int word = 0; word < words; word += LANES) {
      LongVector row = LongVector.fromArray(WORDS, bits, word);
      LongVector matches = row.and(LongVector.fromArray(WORDS, mask, word));
      LongVector sum = row.add(matches).add(carry);
      carry = matches.or(row.and(sum.not())).lanewise(VectorOperators.LSHR, 63);
      sum.or(row.lanewise(VectorOperators.XOR, matches)).intoArray(bits, word);
    }
    carry.intoArray(carries, 0);
  }
}
