package clcs.solver.corridor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The bit rows of many short Ys, side by side, which advance together by each symbol of one X.
 *
 * <p>Each Y is a lane, and there is an array for the first word of every lane, one for the second,
 * and so on. Lanes do not depend on each other, so the JIT makes vector code of the loop across
 * them, with no warm-up. The longest Y comes first, so that no array has lanes without a word.
 */
public final class Lanes {
  /** The columns in a word. Its top bit takes the carry of an addition. */
  private static final int WORD = Long.SIZE - 1;

  /**
   * Where a symbol is: as a mask by word and lane if it is common, and otherwise as a list of
   * places, so that memory does not grow with the alphabet.
   */
  private static final class Places {
    int count;
    long[][] mask = {};
    long[] list = {};
  }

  /** The index of each lane's Y. */
  private final int[] order;

  /** The number of lanes that have each word. */
  private final int[] widths;

  private final Map<Integer, Places> places = new HashMap<>();

  public Lanes(List<int[]> ys) {
    order =
        IntStream.range(0, ys.size())
            .boxed()
            .sorted(Comparator.comparing(y -> -ys.get(y).length))
            .mapToInt(y -> y)
            .toArray();
    widths = new int[(ys.get(order[0]).length + WORD - 1) / WORD];
    for (int[] y : ys) {
      for (int column = 0; column < y.length; column++) {
        widths[column / WORD] += column % WORD == 0 ? 1 : 0;
        places.computeIfAbsent(y[column], unseen -> new Places()).count++;
      }
    }
    int words = Arrays.stream(widths).sum();
    for (Places of : places.values()) {
      if (of.count > words / 4) {
        of.mask = words();
      } else {
        of.list = new long[of.count];
      }
    }
    for (int lane = 0; lane < order.length; lane++) {
      int[] y = ys.get(order[lane]);
      for (int column = 0; column < y.length; column++) {
        Places of = places.computeIfAbsent(y[column], unseen -> new Places());
        long place = (long) lane << Integer.SIZE | column;
        if (of.list.length == 0) {
          toggle(of.mask, place);
        } else {
          of.list[--of.count] = place;
        }
      }
    }
  }

  /** The length of the LCS of {@code x} with each Y. */
  public int[] lengths(int[] x) {
    long[][] bits = words();
    Arrays.stream(bits).forEach(word -> Arrays.fill(word, Long.MAX_VALUE));
    long[][] rare = words();
    long[] carries = new long[order.length];
    for (int symbol : x) {
      Places of = places.get(symbol);
      if (of != null) {
        toggle(rare, of.list);
        advanceRows(bits, of.list.length == 0 ? of.mask : rare, carries);
        toggle(rare, of.list);
      }
    }
    int[] lengths = new int[order.length];
    for (long[] word : bits) {
      for (int lane = 0; lane < word.length; lane++) {
        lengths[order[lane]] += WORD - Long.bitCount(word[lane]);
      }
    }
    return lengths;
  }

  private static void advanceRows(long[][] bits, long[][] mask, long[] carries) {
    Arrays.fill(carries, 0);
    for (int word = 0; word < bits.length; word++) {
      advanceWord(bits[word], mask[word], carries);
    }
  }

  /** The step of {@link clcs.solver.kernel.ScalarKernel#advanceBits}, in every lane. */
  private static void advanceWord(long[] bits, long[] mask, long[] carries) {
    for (int lane = 0; lane < bits.length; lane++) {
      long row = bits[lane];
      long matches = row & mask[lane];
      long sum = row + matches + carries[lane];
      carries[lane] = sum >>> WORD;
      bits[lane] = (sum & Long.MAX_VALUE) | (row ^ matches);
    }
  }

  private long[][] words() {
    return Arrays.stream(widths).mapToObj(long[]::new).toArray(long[][]::new);
  }

  private static void toggle(long[][] mask, long[] places) {
    for (long place : places) {
      toggle(mask, place);
    }
  }

  private static void toggle(long[][] mask, long place) {
    mask[(int) place / WORD][(int) (place >> Integer.SIZE)] ^= 1L << ((int) place % WORD);
  }
}
