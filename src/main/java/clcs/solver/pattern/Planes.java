package clcs.solver.pattern;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A text as bit planes: for a set of letters, the places that hold none of them.
 *
 * <p>The text is cut into 64 stripes, and bit b of word w stands for place {@code b * stride + w}.
 * So the next place after each of a word's 64 is in the next word, and matching needs no shifts.
 *
 * <p>Letters that are equal modulo 32 share a plane. A set is an int with a bit for each plane.
 */
final class Planes {
  /** Bounds the memory for a panel with many different classes of symbols. */
  private static final int MOST_UNIONS = 32;

  private final int stride;
  private final int words;
  private final LongConsumer onBytes;
  private final long[][] byLetter = new long[Integer.SIZE][];
  private final Map<Integer, long[]> unions = new HashMap<>();
  private final int present;

  /** Each plane has {@code overlap} words more than the stride, which run into the next stripe. */
  Planes(int[] text, int overlap, LongConsumer onBytes) {
    this.onBytes = onBytes;
    stride = text.length / Long.SIZE + 1;
    words = stride + overlap;
    int seen = 0;
    for (int letter : text) {
      seen |= 1 << letter;
    }
    present = seen;
    for (int rest = present; rest != 0; rest &= rest - 1) {
      byLetter[Integer.numberOfTrailingZeros(rest)] = newPlane();
    }
    for (int stripe = 0; stripe < Long.SIZE; stripe++) {
      fill(text, stripe);
    }
    for (int rest = present; rest != 0; rest &= rest - 1) {
      long[] plane = byLetter[Integer.numberOfTrailingZeros(rest)];
      for (int word = stride; word < words; word++) {
        plane[word] = plane[word - stride] >>> 1;
      }
      for (int word = 0; word < words; word++) {
        plane[word] = ~plane[word];
      }
    }
  }

  private void fill(int[] text, int stripe) {
    int first = stripe * stride;
    for (int word = 0, end = Math.min(stride, text.length - first); word < end; word++) {
      byLetter[text[first + word] % Integer.SIZE][word] |= 1L << stripe;
    }
  }

  private long[] newPlane() {
    onBytes.accept((long) Long.BYTES * words);
    return new long[words];
  }

  int stride() {
    return stride;
  }

  /** The plane of a set. Null if it would be empty, or if there is no room for its plane. */
  long @Nullable [] of(int set) {
    int letters = set & present;
    if (letters == present) {
      return null;
    }
    if (Integer.bitCount(letters) == 1) {
      return byLetter[Integer.numberOfTrailingZeros(letters)];
    }
    return unions.size() < MOST_UNIONS
        ? unions.computeIfAbsent(letters, this::union)
        : unions.get(letters);
  }

  private long[] union(int letters) {
    long[] union = newPlane();
    Arrays.fill(union, -1);
    for (int rest = letters; rest != 0; rest &= rest - 1) {
      long[] plane = byLetter[Integer.numberOfTrailingZeros(rest)];
      for (int word = 0; word < words; word++) {
        union[word] &= plane[word];
      }
    }
    return union;
  }
}
