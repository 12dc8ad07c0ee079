package clcs.solver.model;

import java.io.Serializable;
import java.util.function.IntPredicate;

/** Intervals of one input, in the order of their starts. Ends are exclusive. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot for lists.
public record Spans(int[] starts, int[] ends) implements Serializable {
  public int count() {
    return starts.length;
  }

  /** The first span that starts at or after a position, or {@link #count}. */
  public int firstFrom(int position) {
    return firstFrom(position, 0, count());
  }

  /** The same among the spans from {@code from} to {@code to - 1}, or else {@code to}. */
  public int firstFrom(int position, int from, int to) {
    int first = from;
    // A binary search with no branch to mispredict: the sign of a difference picks each half.
    for (int left = to - from; left > 0; left /= 2) {
      int half = (left + 1) / 2;
      first += (starts[first + half - 1] - position) >> 31 & half;
    }
    return first;
  }

  /** The first span from a position on, which is not before {@code from} and usually near it. */
  public int seek(int from, int position) {
    if (from + 8 < starts.length && starts[from + 8] < position) {
      return firstFrom(position);
    }
    int span = from;
    while (span < starts.length && starts[span] < position) {
      span++;
    }
    return span;
  }

  public long bytes() {
    return 2L * Integer.BYTES * count();
  }

  /** The first index under {@code count} from which on the test holds, or {@code count}. */
  public static int firstWhere(int count, IntPredicate test) {
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
