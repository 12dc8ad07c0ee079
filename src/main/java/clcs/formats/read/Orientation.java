package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.Turn;
import java.util.Arrays;

/**
 * Finds the turn of Y that fits X best, in one pass over Y.
 *
 * <p>Up to a thousand words of X are the probes. One that occurs just once in Y, on either strand,
 * is a hit; repeats say nothing about where Y starts. A turn is as good as the longest chain of
 * hits that it puts in X's order.
 */
final class Orientation {
  private static final int PROBES = 1000;

  /** The probes that lie end to end at each end of X, to find a small rotation and its place. */
  private static final int END_PROBES = 8;

  private static final int GLIMPSE = 200;
  private static final int WINDOW = 8000;
  private static final int LEAST_HITS = 3;
  private static final int ORIGINS_TRIED = 5;
  private static final int TABLE_BITS = 13;
  private static final int ABSENT = -1;
  private static final int REPEATED = -2;

  private final int yLength;
  private final int wordLength;
  private final int[] starts;

  /** By hashed word: twice a probe's number, plus 1 for its other strand, plus 1; or else 0. */
  private final int[] table = new int[1 << TABLE_BITS];

  private final long[] words = new long[1 << TABLE_BITS];

  /** By probe: twice its offset in Y, plus 1 if it is on the other strand. */
  private final int[] hits;

  private Orientation(int xLength, int yLength) {
    this.yLength = yLength;
    // A word this long occurs in Y by chance about once in several thousand probes.
    this.wordLength = 6 + (33 - Integer.numberOfLeadingZeros(yLength)) / 2;
    int[] places = new int[PROBES + 2 * END_PROBES + 2];
    int count = 0;
    int end = END_PROBES * wordLength;
    int stride = Math.max(wordLength, 1 + xLength / PROBES);
    for (int at = 0; at + wordLength <= xLength; ) {
      places[count++] = at;
      boolean nearEnd = at < end || at >= xLength - end - wordLength;
      at = nearEnd ? at + wordLength : Math.min(at + stride, xLength - end);
    }
    this.starts = Arrays.copyOf(places, count);
    this.hits = new int[count];
    Arrays.fill(hits, ABSENT);
  }

  /** The turn that fits clearly better than none, or else none. */
  static Turn best(String x, String y) {
    if (plainlyFace(x, y)) {
      return Turn.NONE;
    }
    Orientation search = search(x, y);
    // A gene and its genome are not one circle cut in two places.
    boolean alike = Math.abs(x.length() - y.length()) <= y.length() / 5;
    int forward = alike ? search.rotation(false) : 0;
    int backward = alike ? search.rotation(true) : 0;
    boolean reverse = search.chain(true, backward) >= LEAST_HITS + 2 * search.chain(false, forward);
    int rotation = reverse ? backward : forward;
    if (alike && rotation == 0 && search.chain(reverse, 0) >= LEAST_HITS) {
      rotation = search.smallRotation(x, reverse ? Bases.reverseComplement(y) : y, reverse);
    }
    return new Turn(reverse, rotation);
  }

  private static Orientation search(String x, String y) {
    Orientation search = new Orientation(x.length(), y.length());
    search.plant(x);
    search.scan(y);
    return search;
  }

  /**
   * Few probes fall in a short moved stretch, and in a distant relative none may hit. But it leaves
   * the inputs overhanging at opposite ends, and a search of those alone can use shorter words.
   */
  private int smallRotation(String x, String y, boolean reverse) {
    int first = 0;
    int last = hits.length - 1;
    while (first < last && !isNearDiagonal(first, reverse)) {
      first++;
    }
    while (last > first && !isNearDiagonal(last, reverse)) {
      last--;
    }
    if (first == last) {
      return 0;
    }
    int yAhead = offset(first, reverse) - starts[first];
    int yBehind = (yLength - offset(last, reverse)) - (x.length() - starts[last]);
    if (yAhead < 0 && yBehind > 0) {
      return related(x.substring(0, -yAhead), y.substring(yLength - yBehind))
          ? yLength - yBehind
          : 0;
    }
    return yAhead > 0
            && yBehind < 0
            && related(x.substring(x.length() + yBehind), y.substring(0, yAhead))
        ? yAhead
        : 0;
  }

  private boolean isNearDiagonal(int probe, boolean reverse) {
    int offset = offset(probe, reverse);
    return offset >= 0 && Math.abs(offset - starts[probe]) <= yLength / 4;
  }

  /** Spares long inputs the pass. Their starts alone would not do: a genome's ends can mirror. */
  private static boolean plainlyFace(String x, String y) {
    int xThird = x.length() / 3;
    int yThird = y.length() / 3;
    return Math.min(xThird, yThird) > 2 * WINDOW
        && x.regionMatches(0, y, 0, GLIMPSE / 10)
        && related(
            x.substring(xThird, xThird + GLIMPSE), y.substring(yThird - WINDOW, yThird + WINDOW));
  }

  private static boolean related(String x, String y) {
    return search(x, y).chain(false, 0) >= LEAST_HITS;
  }

  private void plant(String x) {
    for (int probe = 0; probe < starts.length; probe++) {
      long word = 0;
      long other = 0;
      int length = 0;
      for (int base; length < wordLength; length++) {
        base = base(x.charAt(starts[probe] + length));
        if (base < 0) {
          break;
        }
        word = (word << 2) | base;
        other |= (3L - base) << (2 * length);
      }
      if (length == wordLength) {
        put(word, 2 * probe);
        put(other, 2 * probe + 1);
      }
    }
  }

  private void put(long word, int entry) {
    int slot = slot(word);
    if (table[slot] != 0) {
      hits[entry / 2] = REPEATED;
      hits[(table[slot] - 1) / 2] = REPEATED;
    }
    words[slot] = word;
    table[slot] = entry + 1;
  }

  private int slot(long word) {
    int slot = (int) ((word * 0x9E3779B97F4A7C15L) >>> (64 - TABLE_BITS));
    while (table[slot] != 0 && words[slot] != word) {
      slot = (slot + 1) % table.length;
    }
    return slot;
  }

  private void scan(String y) {
    long mask = (1L << (2 * wordLength)) - 1;
    long word = 0;
    int run = 0;
    for (int at = 0; at < yLength; at++) {
      int base = base(y.charAt(at));
      run = base < 0 ? 0 : run + 1;
      word = ((word << 2) | (base & 3)) & mask;
      int entry = run < wordLength ? -1 : table[slot(word)] - 1;
      if (entry >= 0) {
        int start = at + 1 - wordLength;
        hits[entry / 2] = hits[entry / 2] == ABSENT ? 2 * start + entry % 2 : REPEATED;
      }
    }
  }

  /** From 0 for A to 3 for T, so that complements add up to 3, or else -1. */
  private static int base(char symbol) {
    return switch (Bases.set(symbol)) {
      case 1 -> 0;
      case 2 -> 1;
      case 4 -> 2;
      case 8 -> 3;
      default -> -1;
    };
  }

  /** Each of the first hits says where X's start lies in Y. The best must beat no rotation. */
  private int rotation(boolean reverse) {
    int best = 0;
    int longest = chain(reverse, 0) + LEAST_HITS - 1;
    for (int probe = 0, tried = 0; probe < hits.length && tried < ORIGINS_TRIED; probe++) {
      if (offset(probe, reverse) >= 0) {
        tried++;
        int rotation = Math.floorMod(offset(probe, reverse) - starts[probe], yLength);
        int length = rotation == 0 ? 0 : chain(reverse, rotation);
        if (length > longest) {
          longest = length;
          best = rotation;
        }
      }
    }
    return best;
  }

  /** Where a probe lies on one strand of Y, or -1. */
  private int offset(int probe, boolean reverse) {
    if (hits[probe] < 0 || (hits[probe] % 2 == 1) != reverse) {
      return -1;
    }
    return reverse ? yLength - wordLength - hits[probe] / 2 : hits[probe] / 2;
  }

  /** The most hits whose offsets rise in the turned Y, by patience sorting. */
  private int chain(boolean reverse, int rotation) {
    int[] lowestEnds = new int[hits.length];
    int length = 0;
    for (int probe = 0; probe < hits.length; probe++) {
      int offset = offset(probe, reverse);
      if (offset >= 0) {
        int turned = Math.floorMod(offset - rotation, yLength);
        boolean extend = length == 0 || turned > lowestEnds[length - 1];
        int found = extend ? length++ : Arrays.binarySearch(lowestEnds, 0, length, turned);
        lowestEnds[found < 0 ? -found - 1 : found] = turned;
      }
    }
    return length;
  }
}
