package clcs.solver.kernel;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. {@link ScalarKernel} has the recurrence.
 *
 * <p>The vector loop is a method of its own with no branch inside. A branch that the warm-up never
 * took would throw the compiled code away, and uncompiled vector code is very slow.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Long> WORDS = LongVector.SPECIES_PREFERRED;

  @Override
  public int stripes() {
    return WORDS.length();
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
    for (int stripe = 0; stripe < WORDS.length(); stripe++) {
      int word = stripe;
      long row = bits[word];
      while ((row & -carry) == -1 && word + WORDS.length() < words) {
        word += WORDS.length();
        row = bits[word];
      }
      long sum = row + carry;
      bits[word] = row | sum;
      carry = scratch[stripe] | ((row & ~sum) >>> 63);
    }
    return carry;
  }

  private static void advanceStripes(long[] bits, long[] mask, int words, long[] carries) {
    LongVector carry = LongVector.zero(WORDS);
    for (int word = 0; word < words; word += WORDS.length()) {
      LongVector row = LongVector.fromArray(WORDS, bits, word);
      LongVector matches = row.and(LongVector.fromArray(WORDS, mask, word));
      LongVector sum = row.add(matches).add(carry);
      carry = matches.or(row.and(sum.not())).lanewise(VectorOperators.LSHR, 63);
      sum.or(row.lanewise(VectorOperators.XOR, matches)).intoArray(bits, word);
    }
    carry.intoArray(carries, 0);
  }
}
