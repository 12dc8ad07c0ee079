package clcs.solver.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KernelTwinsTest {
  private final Kernel vector = Kernels.vector().orElseThrow();
  private final Random random = new Random(1);

  @Test
  void bitRowsAdvanceAlikeAtEveryLengthAndDensity() {
    for (int trial = 0; trial < 2_000; trial++) {
      int words = vector.stripes() * (1 + trial % 7);
      // Long runs of ones under an empty mask make a carry cross whole stripes.
      long[] bits = words(words, -1L, 1 + trial % 23);
      long[] mask = words(words, 0, 1 + trial % 19);
      long[] striped = striped(bits);
      long carry = random.nextInt(2);

      long vectorCarry = vector.advanceBits(striped, striped(mask), words, carry, new long[words]);

      assertThat(vectorCarry)
          .isEqualTo(ScalarKernel.INSTANCE.advanceBits(bits, mask, words, carry, new long[1]));
      assertThat(striped).isEqualTo(striped(bits));
    }
  }

  @Test
  void rowsOfValuesAdvanceByTheRecurrenceAtEveryWidthAndDensity() {
    for (int trial = 0; trial < 2_000; trial++) {
      int first = 100 + trial % 11;
      int last = first + trial % 131;
      int origin = first - trial % 5;
      Columns columns = new Columns(last - 100 + Kernel.OVERRUN);
      columns.origin = 100;
      columns.matching = 0b101;
      int letters = 1 + trial % 63;
      Arrays.setAll(columns.bits, at -> 1L << random.nextInt(letters));
      long[] above = random.longs(last - origin + Kernel.OVERRUN, -99, 99).toArray();
      Arrays.sort(above, first - origin, last + 1 - origin);
      long[] expected = Arrays.copyOf(above, last + 1 - origin);
      for (int match = first; match < last; match++) {
        for (int at = match + 1; at <= last && (columns.bits[match - 100] & 0b101) != 0; at++) {
          expected[at - origin] = Math.max(expected[at - origin], above[match - origin] + 7);
        }
      }

      for (Kernel kernel : List.of(vector, ScalarKernel.INSTANCE)) {
        long[] values = above.clone();
        kernel.advanceValues(values, origin, first, last, columns, 7);
        assertThat(values).startsWith(expected);
      }
    }
  }

  private long[] words(int count, long usual, int rarity) {
    long[] words = new long[count];
    Arrays.setAll(words, word -> random.nextInt(rarity) == 0 ? random.nextLong() : usual);
    return words;
  }

  private long[] striped(long[] words) {
    int depth = words.length / vector.stripes();
    long[] striped = new long[words.length];
    Arrays.setAll(striped, at -> words[at % vector.stripes() * depth + at / vector.stripes()]);
    return striped;
  }
}
