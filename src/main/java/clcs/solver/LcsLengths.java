package clcs.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The plain LCS lengths of one sequence with each of many others, with no set-up for each pair.
 *
 * <p>A pair takes time in proportion to the product of its lengths, about a microsecond for two
 * proteins, and cannot be cancelled. Beyond some thousands of symbols, {@link Solver#score} is the
 * better choice. Any number of threads may use one instance.
 */
public final class LcsLengths {
  /** The symbols of X in a word. Its top bit takes the carry of an addition. */
  private static final int WORD = Long.SIZE - 1;

  /** The words that advance together. Three fit the registers, and keep the processor busy. */
  private static final int WORDS = 3;

  /** By code point or token. */
  private final Map<Object, Integer> numbers = new HashMap<>();

  /** The numbered symbols of every Y, end to end, and where each Y starts. */
  private final int[] symbols;

  private final int[] starts;

  /** Prepares these sequences, at four bytes a symbol. A token never equals a symbol of text. */
  public LcsLengths(List<? extends Sequence> ys) {
    starts = new int[ys.size() + 1];
    int count = 0;
    for (Sequence y : ys) {
      starts[count + 1] = Math.addExact(starts[count], y.length());
      count++;
    }
    symbols = new int[starts[count]];
    int at = 0;
    for (Sequence y : ys) {
      for (Object symbol : symbols(y)) {
        symbols[at++] = numbers.computeIfAbsent(symbol, unseen -> numbers.size());
      }
    }
  }

  /**
   * The length of the LCS of {@code x} with each Y from index {@code from} to before {@code to}.
   */
  public int[] of(Sequence x, int from, int to) {
    Objects.checkFromToIndex(from, to, starts.length - 1);
    int[] known =
        Arrays.stream(symbols(x))
            .map(numbers::get)
            .filter(Objects::nonNull)
            .mapToInt(n -> n)
            .toArray();
    int[] lengths = new int[to - from];
    byte[] carries = new byte[starts[to] - starts[from]];
    long[] masks = new long[WORDS * numbers.size()];
    for (int first = 0; first < known.length; first += WORDS * WORD) {
      int width = Math.min(WORDS * WORD, known.length - first);
      toggle(masks, known, first, width);
      for (int y = from; y < to; y++) {
        lengths[y - from] += rises(masks, starts[y], starts[y + 1], carries, starts[from]);
      }
      toggle(masks, known, first, width);
    }
    return lengths;
  }

  private static void toggle(long[] masks, int[] x, int first, int width) {
    for (int at = 0; at < width; at++) {
      masks[WORDS * x[first + at] + at / WORD] ^= 1L << (at % WORD);
    }
  }

  /**
   * Advances a strip of X's columns by every symbol of one Y, and counts the columns where the
   * length then rises. The step is that of {@code ScalarKernel.advanceBits}. Each symbol takes a
   * carry from the strip before, and leaves one for the next.
   */
  private int rises(long[] masks, int start, int end, byte[] carries, int origin) {
    long low = Long.MAX_VALUE;
    long middle = Long.MAX_VALUE;
    long high = Long.MAX_VALUE;
    for (int at = start; at < end; at++) {
      int mask = WORDS * symbols[at];
      long matches = low & masks[mask];
      long sum = low + matches + carries[at - origin];
      low = (sum & Long.MAX_VALUE) | (low ^ matches);
      matches = middle & masks[mask + 1];
      sum = middle + matches + (sum >>> WORD);
      middle = (sum & Long.MAX_VALUE) | (middle ^ matches);
      matches = high & masks[mask + 2];
      sum = high + matches + (sum >>> WORD);
      high = (sum & Long.MAX_VALUE) | (high ^ matches);
      carries[at - origin] = (byte) (sum >>> WORD);
    }
    return WORDS * WORD - Long.bitCount(low) - Long.bitCount(middle) - Long.bitCount(high);
  }

  private static Object[] symbols(Sequence sequence) {
    Stream<?> symbols =
        sequence instanceof Sequence.Text text
            ? text.value().codePoints().boxed()
            : ((Sequence.Tokens) sequence).values().stream();
    return symbols.toArray();
  }
}
