package clcs.bench;

import clcs.solver.Problem;
import java.util.Arrays;

/** F, the unit of the benchmarks: the plain LCS length by one scalar bit-parallel sweep. */
final class Floor {
  private Floor() {}

  /** For text in the basic plane. */
  static int length(Problem problem) {
    String x = Workloads.text(problem.x());
    String y = Workloads.text(problem.y());
    int words = (y.length() + 63) / 64;
    long[][] masks = new long[y.chars().max().orElse(0) + 1][];
    for (int column = 0; column < y.length(); column++) {
      if (masks[y.charAt(column)] == null) {
        masks[y.charAt(column)] = new long[words];
      }
      masks[y.charAt(column)][column >> 6] |= 1L << column;
    }
    long[] bits = new long[words];
    Arrays.fill(bits, -1L);
    for (int row = 0; row < x.length(); row++) {
      char symbol = x.charAt(row);
      if (symbol < masks.length && masks[symbol] != null) {
        advance(bits, masks[symbol]);
      }
    }
    return Arrays.stream(bits).mapToInt(word -> Long.bitCount(~word)).sum();
  }

  /** A copy of the solver's recurrence, so that tuning the solver cannot move its yardstick. */
  private static void advance(long[] bits, long[] mask) {
    long carry = 0;
    for (int word = 0; word < bits.length; word++) {
      long row = bits[word];
      long matches = row & mask[word];
      long sum = row + matches + carry;
      carry = (matches | (row & ~sum)) >>> 63;
      bits[word] = sum | (row ^ matches);
    }
  }
}
