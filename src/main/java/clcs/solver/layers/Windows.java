package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.model.Subsequences;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The minimal windows of a pattern in a text: the intervals that hold it as a subsequence and
 * cannot shrink. None lies inside another, so starts and ends rise together.
 */
final class Windows implements Serializable {
  private static final long serialVersionUID = 1L;

  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int count;

  private Windows() {}

  static Windows find(int[] pattern, int[] text, Control control) {
    try (Journal.Frame<Windows> frame = control.journal().enter(Windows.class, Windows::new);
        Memory.Lease memory = control.memory().lease(Survey.PURPOSE)) {
      Windows windows = frame.state();
      int[] scratch = new int[pattern.length];
      int from = windows.count == 0 ? 0 : windows.starts[windows.count - 1] + 1;
      for (int end; (end = Subsequences.earliestEnd(pattern, 0, text, from)) >= 0; ) {
        int start = Subsequences.latestStarts(pattern, text, end, scratch);
        windows.add(start, end, memory);
        control.safepoint(4L * (end - from));
        from = start + 1;
      }
      return windows;
    }
  }

  private void add(int start, int end, Memory.Lease memory) {
    if (count == starts.length) {
      memory.hold(3 * bytes());
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    starts[count] = start;
    ends[count++] = end;
  }

  long bytes() {
    return 2L * Integer.BYTES * starts.length;
  }

  int count() {
    return count;
  }

  /** The number of symbols before a window. The one after the last starts past every text. */
  int start(int window) {
    return window < count ? starts[window] : Integer.MAX_VALUE;
  }

  /** The number of symbols up to a window's end. */
  int end(int window) {
    return ends[window];
  }

  /** The last window that ends at or before {@code position}, or -1. */
  int lastEndingBy(int position) {
    int found = Arrays.binarySearch(ends, 0, count, position);
    return found < 0 ? -found - 2 : found;
  }
}
