package clcs.solver.proof;

import java.io.Serializable;

/** The jumps of one word that are under way from one state and one window in X. */
final class PendingJumps implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Where a row is nearly level, one look settles this many jumps. Measured: 4 is slower. */
  private static final int GROUP = 8;

  int word;
  int inX;
  int state;

  /** The first {@code count} entries: rising windows in Y, and the values there. None falls. */
  int[] windows = {};

  long[] values = {};
  int count;

  /** The next of the word's stops, and its row. */
  int stop;

  int due;

  long bytes() {
    return 64 + (long) (Integer.BYTES + Long.BYTES) * values.length;
  }

  /** Whether no path makes any of them. */
  boolean over() {
    return count == 0 || values[count - 1] < 0;
  }

  /** Makes these the jumps across the windows in Y from {@code first} to {@code end - 1}. */
  void span(int first, int end) {
    count = end - first;
    if (values.length <= count || values.length > 4 * count + 64) {
      values = new long[count * 5 / 4 + 1];
      windows = new int[values.length];
    }
    for (int site = 0; site < count; site++) {
      windows[site] = first + site;
    }
    stop = 0;
  }

  /**
   * Keeps the jumps whose value, with the gain, is paid more than a rival is at their window's
   * column. With {@code hasty} it may keep others too: it stops looking once a whole group is
   * ahead.
   */
  void keepAhead(Layer rival, long gain, int[] columns, boolean hasty) {
    int kept = 0;
    int site = 0;
    while (site < count) {
      int end = Math.min(count, site + GROUP);
      int before = kept;
      if (Traceback.beats(values[end - 1] + gain, rival.at(columns[windows[site]]))) {
        for (; site < end; site++) {
          if (Traceback.beats(values[site] + gain, rival.at(columns[windows[site]]))) {
            windows[kept] = windows[site];
            values[kept++] = values[site];
          }
        }
      }
      site = end;
      if (hasty && kept - before == GROUP) {
        break;
      }
    }
    System.arraycopy(windows, site, windows, kept, count - site);
    System.arraycopy(values, site, values, kept, count - site);
    count -= site - kept;
  }
}
