package clcs.solver.automaton;

import clcs.solver.control.Memory;
import clcs.solver.corridor.Matches;
import clcs.solver.pattern.Product;
import java.io.Serializable;
import java.util.Arrays;

/**
 * One row of the sparse DP. For each live state it has a range of lengths, and for each length the
 * fewest symbols of Y that a common subsequence of that length needs to reach the state.
 */
final class Frontier implements Serializable {
  /** The column of a length that no common subsequence has. */
  static final int NOWHERE = Matches.NOWHERE;

  private static final long serialVersionUID = 1L;
  private static final int OBJECT_BYTES = 128;

  int row;

  /** The number of live states. Each has an entry in the next four arrays. */
  int size;

  int[] states;

  /** The shortest length, and one more than the longest. */
  int[] from;

  int[] to;

  /** The column for length v is at {@code columns[base + v]}. */
  int[] base;

  int[] columns;

  Frontier(int entries, int lengths) {
    states = new int[entries];
    from = new int[entries];
    to = new int[entries];
    base = new int[entries];
    columns = new int[lengths];
  }

  /** The top row: the empty subsequence alone. */
  static Frontier start() {
    Frontier frontier = new Frontier(1, 1);
    frontier.size = 1;
    frontier.states[0] = Product.START;
    frontier.to[0] = 1;
    return frontier;
  }

  /** The column for a length in one entry, or {@link #NOWHERE}. */
  int column(int entry, int length) {
    return from[entry] <= length && length < to[entry] ? columns[base[entry] + length] : NOWHERE;
  }

  /**
   * A copy without spare room, and with only the lengths from {@code shortest} to {@code longest}.
   */
  Frontier copy(int shortest, int longest) {
    int entries = 0;
    int lengths = 0;
    for (int entry = 0; entry < size; entry++) {
      int kept = Math.min(to[entry] - 1, longest) + 1 - Math.max(from[entry], shortest);
      entries += kept > 0 ? 1 : 0;
      lengths += Math.max(0, kept);
    }
    Frontier copy = new Frontier(entries, lengths);
    copy.row = row;
    int used = 0;
    for (int entry = 0; entry < size; entry++) {
      int first = Math.max(from[entry], shortest);
      int kept = Math.min(to[entry] - 1, longest) + 1 - first;
      if (kept > 0) {
        System.arraycopy(columns, base[entry] + first, copy.columns, used, kept);
        copy.set(copy.size++, states[entry], first, first + kept, used - first);
        used += kept;
      }
    }
    return copy;
  }

  void set(int entry, int state, int shortest, int end, int columnBase) {
    states[entry] = state;
    from[entry] = shortest;
    to[entry] = end;
    base[entry] = columnBase;
  }

  long bytes() {
    return OBJECT_BYTES + Integer.BYTES * (4L * states.length + columns.length);
  }

  /** Makes room for this many entries. Their contents are lost. */
  void reserveEntries(long entries, Memory.Lease memory) {
    if (entries > states.length) {
      int capacity = memory.arrayLength(entries + entries / 2);
      memory.add(4L * Integer.BYTES * (capacity - states.length));
      states = new int[capacity];
      from = new int[capacity];
      to = new int[capacity];
      base = new int[capacity];
    }
  }

  /** Makes room for this many lengths in all, each at first {@link #NOWHERE}. */
  void reserveLengths(long lengths, Memory.Lease memory) {
    if (lengths > columns.length) {
      int capacity = memory.arrayLength(lengths + lengths / 2);
      memory.add((long) Integer.BYTES * (capacity - columns.length));
      columns = new int[capacity];
    }
    Arrays.fill(columns, 0, (int) lengths, NOWHERE);
  }
}
