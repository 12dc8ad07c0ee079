package clcs.solver.proof;

import clcs.solver.model.Box;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets words share symbols of the answer. A jump may stop short of an overlap and be paid already,
 * if the very next thing that its path does is to jump a word that begins with that overlap.
 *
 * <p>That loses no answer. Let u end with the overlap s, and let v begin with s. In either input,
 * take for each word the window that ends earliest after the start of its occurrence. Then u's
 * window ends no later than s does in v's window. If s could start later in u's window than v's
 * window does, v could start there too, and its window would not be a shortest one. So the jump of
 * u that stops at the latest start of s stops in time for the jump of v.
 */
final class Overlaps implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int PARTIAL_BYTES = 150;

  /** Where a rule's jump stopped short, and in which state. */
  private record Stop(int slot, int state, int column) implements Serializable {}

  /** A jump that stopped short, across a box. It enters the traceback only if it is used. */
  private static final class Partial implements Serializable {
    private static final long serialVersionUID = 1L;
    final Move move;
    final int slot;
    final Box box;
    long value;
    boolean recorded;

    Partial(Move move, int slot, Box box, long value) {
      this.move = move;
      this.slot = slot;
      this.box = box;
      this.value = value;
    }
  }

  /** By overlap, the best partial jump to each stop. */
  private final List<Map<Stop, Partial>> partials = new ArrayList<>();

  private long count;

  Overlaps(int overlaps) {
    while (partials.size() < overlaps) {
      partials.add(new LinkedHashMap<>());
    }
  }

  long bytes() {
    return PARTIAL_BYTES * count;
  }

  /** Keeps a jump that has stopped short of an overlap in the current row. */
  void add(int overlap, int slot, Move move, Box box, long value) {
    Stop stop = new Stop(slot, move.target(), box.right());
    Partial other = partials.get(overlap).get(stop);
    if (other == null || value > (other.value | Traceback.STEP)) {
      partials.get(overlap).put(stop, new Partial(move, slot, box, value));
      count += other == null ? 1 : 0;
    }
  }

  /** Whether a partial jump is of no use, as a path that is free to go on is paid as much there. */
  static boolean outdone(Move move, int column, long value, Row row) {
    int target = row.within(move.target());
    return value <= row.level(target, column)
        || value <= row.level(row.moves.clean(target), column)
        || !row.promising(target, Math.min(column, row.last), value);
  }

  /**
   * Lets the paths that stopped short of an overlap start a word's jumps in this row. Returns the
   * work done.
   *
   * @param jumpsFrom gives those jumps from a state, or null if the state has no use for the word
   */
  long resume(
      int overlap, Words.Word word, Row row, IntFunction<Jumps.@Nullable Pending> jumpsFrom) {
    Map<Stop, Partial> waiting = partials.get(overlap);
    int before = waiting.size();
    if (before > 0) {
      waiting.values().removeIf(old -> outdone(old.move, old.box.right(), old.value, row));
      count -= before - waiting.size();
      for (Partial partial : waiting.values()) {
        Jumps.Pending jumps =
            partial.slot == word.slot ? null : jumpsFrom.apply(row.within(partial.move.target()));
        if (jumps != null) {
          lift(jumps, word, partial, row);
        }
      }
    }
    return 60L * before;
  }

  /** Gives a partial jump's value to the sites to its right that have less. */
  private static void lift(Jumps.Pending jumps, Words.Word word, Partial partial, Row row) {
    Box box = partial.box;
    int[] starts = word.inY.starts();
    int end = jumps.firstInY + jumps.to;
    int found = Arrays.binarySearch(starts, jumps.firstInY, end, box.right());
    for (int site = (found < 0 ? -found - 1 : found) - jumps.firstInY;
        site < jumps.to && partial.value > (jumps.values[site] | Traceback.STEP);
        site++) {
      if (!partial.recorded) {
        partial.recorded = true;
        partial.value =
            row.extend(
                partial.value,
                partial.move,
                false,
                box.top(),
                box.left(),
                box.bottom(),
                box.right());
      }
      jumps.values[site] = partial.value;
    }
  }

  void replaceValues(LongUnaryOperator replacement) {
    for (Map<Stop, Partial> waiting : partials) {
      waiting.values().forEach(partial -> partial.value = replacement.applyAsLong(partial.value));
    }
  }
}
