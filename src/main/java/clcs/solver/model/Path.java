package clcs.solver.model;

import java.io.Serializable;
import java.util.Arrays;

/** A common subsequence as runs of matches, built from its last symbol to its first. */
public final class Path implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FIELDS = 3;

  /** The row, column and length of each run, last run first. */
  private int[] runs = new int[16 * FIELDS];

  private int count;
  private int length;

  /**
   * Puts the match of {@code x[row]} and {@code y[column]} in front. If the same symbol stands just
   * before the first run in both inputs, that match is taken instead: it spells the same
   * subsequence in fewer runs.
   */
  public void prepend(Pair pair, int row, int column) {
    length++;
    int symbol = pair.x()[row];
    int first = (count - 1) * FIELDS;
    if (count > 0
        && pair.x()[runs[first] - 1] == symbol
        && pair.y()[runs[first + 1] - 1] == symbol) {
      runs[first]--;
      runs[first + 1]--;
      runs[first + 2]++;
      return;
    }
    int next = count++ * FIELDS;
    if (next == runs.length) {
      runs = Arrays.copyOf(runs, 2 * next);
    }
    runs[next] = row;
    runs[next + 1] = column;
    runs[next + 2] = 1;
  }

  /** The number of symbols. */
  public int length() {
    return length;
  }

  public int runCount() {
    return count;
  }

  /** The first row of a run. Runs count from the start of the path. */
  public int row(int run) {
    return runs[(count - 1 - run) * FIELDS];
  }

  public int column(int run) {
    return runs[(count - 1 - run) * FIELDS + 1];
  }

  public int runLength(int run) {
    return runs[(count - 1 - run) * FIELDS + 2];
  }

  /** The symbols of the subsequence. */
  public int[] spell(Pair pair) {
    int[] symbols = new int[length];
    int at = 0;
    for (int run = 0; run < count; run++) {
      System.arraycopy(pair.x(), row(run), symbols, at, runLength(run));
      at += runLength(run);
    }
    return symbols;
  }
}
