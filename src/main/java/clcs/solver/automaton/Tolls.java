package clcs.solver.automaton;

import java.io.Serializable;
import java.util.OptionalInt;

/**
 * For each row, the least that forbidden substrings must still cost an answer below it: from any
 * cell of that row, the rest of the answer has at most {@code suf - toll} symbols. That holds for
 * every answer that reaches the threshold at which {@link TollSweep} measured them.
 */
public final class Tolls implements Serializable {
  /** Tolls of zero, which hold at any threshold. */
  public static final Tolls NONE = new Tolls(0, Integer.MAX_VALUE, new int[1], 0);

  /** The toll of a row that no answer gets past. It leaves room to add a length. */
  static final int IMPASSABLE = Integer.MAX_VALUE / 2;

  private static final long serialVersionUID = 1L;

  private final int threshold;
  private final int spacing;

  /** The toll at every {@code spacing}-th row, counted from the bottom. */
  private final int[] marks;

  private final long work;

  Tolls(int threshold, int spacing, int[] marks, long work) {
    this.threshold = threshold;
    this.spacing = spacing;
    this.marks = marks;
    this.work = work;
  }

  /** Whether they hold for every answer of this length or more. */
  public boolean cover(int length) {
    return length >= threshold;
  }

  /** The toll at the highest mark, or none if no answer reaches the threshold. */
  public OptionalInt total() {
    int total = marks[marks.length - 1];
    return total == IMPASSABLE ? OptionalInt.empty() : OptionalInt.of(total);
  }

  public long bytes() {
    return (long) Integer.BYTES * marks.length;
  }

  /** A path crosses every lower row too, so a row may take the toll of the next mark down. */
  int at(int rowsBelow) {
    return marks[rowsBelow / spacing];
  }

  /** What it cost to measure them. */
  long work() {
    return work;
  }
}
