package clcs.solver.scored;

import clcs.solver.control.Memory;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The live pairs of a cell and a state in one row, from left to right. Each has three paths, as in
 * Gotoh's recurrence, and each path has a value and a history in the {@link Histories}.
 */
final class Entries implements Serializable {
  /** The best path, and the best that end with a step down and a step right. */
  static final int BEST = 0;

  static final int DOWN = 1;
  static final int RIGHT = 2;
  static final int WAYS = 3;

  private static final long serialVersionUID = 1L;
  private static final int COLUMN = 2 * WAYS;
  private static final int STATE = COLUMN + 1;
  private static final int FIELDS = STATE + 1;

  int size;
  private int[] fields = new int[4 * FIELDS];

  /** Appends an entry that no path has reached yet. */
  int add(int column, int state, Memory.Lease memory) {
    int at = size * FIELDS;
    if (at == fields.length) {
      memory.add(2 * bytes());
      fields = Arrays.copyOf(fields, memory.arrayLength(2L * at));
      memory.add(-bytes() / 2);
    }
    fields[at + BEST] = fields[at + DOWN] = fields[at + RIGHT] = Row.UNREACHED;
    fields[at + WAYS + BEST] =
        fields[at + WAYS + DOWN] = fields[at + WAYS + RIGHT] = Histories.ROOT;
    fields[at + COLUMN] = column;
    fields[at + STATE] = state;
    return size++;
  }

  int column(int entry) {
    return fields[entry * FIELDS + COLUMN];
  }

  int state(int entry) {
    return fields[entry * FIELDS + STATE];
  }

  int value(int entry, int way) {
    return fields[entry * FIELDS + way];
  }

  int history(int entry, int way) {
    return fields[entry * FIELDS + WAYS + way];
  }

  void set(int entry, int way, int value, int history) {
    fields[entry * FIELDS + way] = value;
    fields[entry * FIELDS + WAYS + way] = history;
  }

  /** Moves an entry's paths to another state, at a price. */
  void move(int entry, int state, int price) {
    fields[entry * FIELDS + STATE] = state;
    for (int at = entry * FIELDS; at < entry * FIELDS + WAYS; at++) {
      fields[at] -= fields[at] == Row.UNREACHED ? 0 : price;
    }
  }

  void replaceHistories(IntUnaryOperator replacement) {
    for (int entry = 0; entry < size; entry++) {
      for (int at = entry * FIELDS + WAYS; at < entry * FIELDS + 2 * WAYS; at++) {
        fields[at] = replacement.applyAsInt(fields[at]);
      }
    }
  }

  long bytes() {
    return (long) Integer.BYTES * fields.length;
  }
}
