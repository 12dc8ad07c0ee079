package clcs.solver.proof;

import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  private static final int PARTIAL_BYTES = 72;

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

  /** By overlap. */
  private final List<List<Partial>> partials = new ArrayList<>();

  private long count;

  Overlaps(int overlaps) {
    while (partials.size() < overlaps) {
      partials.add(new ArrayList<>());
    }
  }

  long bytes() {
    return PARTIAL_BYTES * count;
  }

  /**
   * Keeps a jump that stops short of an overlap, unless one from an earlier window in X has reached
   * the same column with as much. Returns the work done.
   */
  long add(int overlap, int slot, Move move, Box box, long value) {
    List<Partial> waiting = partials.get(overlap);
    for (Partial other : waiting) {
      if (other.box.right() == box.right()
          && other.slot == slot
          && other.move.target() == move.target()
          && (other.value | Traceback.STEP) >= value) {
        return waiting.size();
      }
    }
    waiting.add(new Partial(move, slot, box, value));
    count++;
    return 40L + waiting.size();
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
      int overlap,
      Words.Word word,
      Row row,
      IntFunction<Jumps.@Nullable Pending> jumpsFrom) {
    List<Partial> waiting = partials.get(overlap);
    int before = waiting.size();
    int kept = 0;
    for (int index = 0; index < before; index++) {
      Partial partial = waiting.get(index);
      if (outdone(partial.move, partial.box.right(), partial.value, row)) {
        continue;
      }
      waiting.set(kept++, partial);
      Jumps.Pending jumps =
          partial.slot != word.slot
              ? jumpsFrom.apply(row.within(partial.move.target()))
              : null;
      if (jumps != null) {
        lift(jumps, word, partial, row);
      }
    }
    while (waiting.size() > kept) {
      waiting.remove(waiting.size() - 1);
    }
    count -= before - kept;
    return 30L * before;
  }

  /** Gives a partial jump's value to the sites to its right that have less. */
  private static void lift(Jumps.Pending jumps, Words.Word word, Partial partial, Row row) {
    Box box = partial.box;
    int[] starts = word.inY.starts();
    int end = jumps.firstInY + jumps.values.length;
    int found = Arrays.binarySearch(starts, jumps.firstInY, end, box.right());
    for (int site = (found < 0 ? -found - 1 : found) - jumps.firstInY;
        site < jumps.values.length && partial.value > (jumps.values[site] | Traceback.STEP);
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
    for (List<Partial> waiting : partials) {
      waiting.forEach(partial -> partial.value = replacement.applyAsLong(partial.value));
    }
  }
}
