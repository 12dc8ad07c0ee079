package clcs.solver.prices;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The jumps from one window in X and one state: a value for each window in Y from the first. */
final class Flight implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int OBJECT_BYTES = 80;

  final int word;
  final int inX;
  final int firstInY;
  final int state;
  final long[] values;

  /** The next row that concerns it: where its longest joint starts, and then its last. */
  int due;

  States.@Nullable Jump real;

  Flight(int word, int inX, int firstInY, int count, int state) {
    this.word = word;
    this.inX = inX;
    this.firstInY = firstInY;
    this.state = state;
    this.values = new long[count];
  }

  long bytes() {
    return OBJECT_BYTES + (long) Long.BYTES * values.length;
  }
}
