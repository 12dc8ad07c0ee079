package clcs.solver.corridor;

import clcs.solver.control.Memory;
import clcs.solver.model.Pair;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where each symbol has its matches in Y. Common symbols have a bit mask; the others have a list of
 * positions, from which a mask is made when needed. So memory never grows as alphabet x length.
 */
final class MatchMasks {
  private static final long SMALL_MASKS_BYTES = 2L << 20;

  /** Indexed by symbol: its place in {@code masks}, or -1 if it has a list instead. */
  private final int[] maskIndex;

  private final int[] counts;
  private final long[][] masks;
  private final int[] listStarts;
  private final int[] positions;

  MatchMasks(Pair pair, Memory.Lease memory) {
    int[] y = pair.y();
    int alphabet = pair.alphabet();
    memory.add(3L * Integer.BYTES * alphabet);
    int words = (y.length >> 6) + 1;
    int[] ends = new int[alphabet + 1];
    for (int symbol : y) {
      ends[symbol]++;
    }
    if (!pair.unambiguous()) {
      int[] own = ends.clone();
      Arrays.setAll(
          ends, at -> at == alphabet ? 0 : Arrays.stream(pair.partners(at)).map(p -> own[p]).sum());
    }
    counts = ends.clone();
    // A symbol is common from one in 256 while the masks are small, and later from one in 64.
    int rarity = 256L * words * Long.BYTES <= SMALL_MASKS_BYTES ? 256 : 64;
    maskIndex = new int[alphabet];
    int common = 0;
    int listed = 0;
    for (int symbol = 0; symbol < alphabet; symbol++) {
      boolean isCommon = ends[symbol] > y.length / rarity;
      maskIndex[symbol] = isCommon ? common++ : -1;
      listed += isCommon ? 0 : ends[symbol];
      ends[symbol] = listed;
    }
    ends[alphabet] = listed;
    memory.add((long) common * words * Long.BYTES + (long) listed * Integer.BYTES);
    masks = new long[common][words];
    positions = new int[listed];
    listStarts = ends;
    for (int column = y.length - 1; column >= 0; column--) {
      if (pair.unambiguous()) {
        mark(y[column], column);
      } else {
        for (int partner : pair.partners(y[column])) {
          mark(partner, column);
        }
      }
    }
  }

  private void mark(int symbol, int column) {
    int index = maskIndex[symbol];
    if (index >= 0) {
      masks[index][column >> 6] |= 1L << column;
    } else {
      positions[--listStarts[symbol]] = column;
    }
  }

  int commonSymbols() {
    return masks.length;
  }

  /** The rank of a common symbol among the common ones, or -1. */
  int rank(int symbol) {
    return maskIndex[symbol];
  }

  /** The whole mask of a common symbol, or null for a rare one. */
  long @Nullable [] common(int symbol) {
    int index = maskIndex[symbol];
    return index < 0 ? null : masks[index];
  }

  /** Lists a letter's matches in {@code y[from..to)}, and returns their number. */
  int list(int letter, int from, int to, int[] columns) {
    int count = 0;
    long[] mask = common(letter);
    if (mask == null) {
      int end = listStarts[letter + 1];
      for (int next = firstFrom(letter, from); next < end && positions[next] < to; next++) {
        columns[count++] = positions[next];
      }
      return count;
    }
    for (int word = from >> 6; word << 6 < to; word++) {
      long bits = mask[word] & (word == from >> 6 ? -1L << from : -1);
      bits &= word == to >> 6 ? ~(-1L << to) : -1;
      for (; bits != 0; bits &= bits - 1) {
        columns[count++] = word << 6 | Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  private int firstFrom(int letter, int column) {
    int found = Arrays.binarySearch(positions, listStarts[letter], listStarts[letter + 1], column);
    return found < 0 ? -found - 1 : found;
  }

  /** How many columns match a letter. */
  int count(int letter) {
    return counts[letter];
  }

  /** Writes part of a rare symbol's mask. Returns false, and writes nothing, if it is all zero. */
  boolean writeRare(int symbol, int fromWord, int words, long[] mask) {
    int end = listStarts[symbol + 1];
    int next = firstFrom(symbol, fromWord * Long.SIZE);
    if (next == end || (positions[next] >> 6) >= fromWord + words) {
      return false;
    }
    Arrays.fill(mask, 0, words, 0);
    for (; next < end && (positions[next] >> 6) < fromWord + words; next++) {
      mask[(positions[next] >> 6) - fromWord] |= 1L << positions[next];
    }
    return true;
  }
}
