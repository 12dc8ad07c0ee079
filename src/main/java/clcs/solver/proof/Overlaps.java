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

  /** Lets a jump from a path with this value stop short of each overlap. Returns the work done. */
  long stopShort(
      Words.Word word, Moves.Jump jump, int inX, int inY, long start, Pair pair, Row row) {
    long work = 0;
    for (int index = 0; index < word.suffixes.length; index++) {
      Move move = jump.partial()[index];
      int length = word.suffixLengths[index];
      int column = word.suffixStart(pair, pair.y(), word.inY.ends()[inY], length);
      long value = start + row.gain(move);
      List<Partial> others = partials.get(word.suffixes[index]);
      work += 40;
      if (outdone(move, column, value, row)) {
        continue;
      }
      int bottom = word.suffixStart(pair, pair.x(), word.inX.ends()[inX], length);
      Box box = new Box(word.inX.starts()[inX], word.inY.starts()[inY], bottom, column);
      Partial partial = new Partial(move, word.slot, box, value);
      if (others.stream().noneMatch(other -> covers(other, partial))) {
        others.add(partial);
        count++;
      }
      work += 2L * others.size();
    }
    return work;
  }

  /**
   * Whether a path in the same state is paid as much by this cell, and has no word to go on with.
   */
  private static boolean outdone(Move move, int column, long value, Row row) {
    int target = row.within(move.target());
    return value <= row.level(target, column)
        || value <= row.level(row.moves.clean(target), column)
        || !row.promising(target, Math.min(column, row.last), value);
  }

  private static boolean covers(Partial first, Partial second) {
    return first.box.right() == second.box.right()
        && first.slot == second.slot
        && first.move.target() == second.move.target()
        && first.box.bottom() <= second.box.bottom()
        && (first.value | Traceback.STEP) >= second.value;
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
      int at,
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
          partial.box.bottom() <= at && partial.slot != word.slot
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
