package clcs.solver.proof;

import clcs.solver.model.Box;
import clcs.solver.model.Spans;
import java.io.Serializable;
import java.util.ArrayList;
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
  private static final int PARTIAL_BYTES = 150;

  /** A jump that stopped short, across a box. It enters the traceback only if it is used. */
  private static final class Partial implements Serializable {
    private static final long serialVersionUID = 1L;
    final Move move;
    final int slot;
    final Box box;
    final int column;
    long value;
    boolean recorded;

    Partial(Move move, int slot, Box box, long value) {
      this.move = move;
      this.slot = slot;
      this.box = box;
      column = box.right();
      this.value = value;
    }
  }

  /**
   * By overlap, from left to right: the best partial jump of each rule to each state and column.
   */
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

  /** Keeps a jump that has stopped short of an overlap in the current row. */
  void add(int overlap, int slot, Move move, Box box, long value) {
    List<Partial> waiting = partials.get(overlap);
    int at = Spans.firstWhere(waiting.size(), index -> waiting.get(index).column >= box.right());
    for (; at < waiting.size() && waiting.get(at).column == box.right(); at++) {
      Partial other = waiting.get(at);
      if (other.slot == slot && other.move.target() == move.target()) {
        if (Traceback.beats(value, other.value)) {
          waiting.set(at, new Partial(move, slot, box, value));
        }
        return;
      }
    }
    waiting.add(at, new Partial(move, slot, box, value));
    count++;
  }

  /** Whether a partial jump is of no use, as a path that is free to go on is paid as much there. */
  static boolean outdone(Move move, int column, long value, Row row) {
    int target = row.within(move.target());
    return value <= row.level(target, column)
        || value <= row.level(row.moves.clean(target), column)
        || !row.promising(target, Math.min(column, row.last), value);
  }

  /** Drops the partial jumps that are of no use. Returns whether that was all of them. */
  boolean allOutdone(Row row) {
    partials.forEach(waiting -> dropOutdone(waiting, row));
    return count == 0;
  }

  private void dropOutdone(List<Partial> waiting, Row row) {
    int kept = 0;
    for (int index = 0; index < waiting.size(); index++) {
      Partial partial = waiting.get(index);
      if (!outdone(partial.move, partial.column, partial.value, row)) {
        waiting.set(kept++, partial);
      }
    }
    for (; waiting.size() > kept; count--) {
      waiting.remove(waiting.size() - 1);
    }
  }

  /**
   * Lets the paths that stopped short of an overlap start a word's jumps in this row. Returns the
   * work done.
   *
   * @param jumpsFrom gives those jumps from a state, or null if the state has no use for the word
   */
  long resume(
      int overlap, Words.Word word, Row row, IntFunction<@Nullable PendingJumps> jumpsFrom) {
    List<Partial> waiting = partials.get(overlap);
    int before = waiting.size();
    dropOutdone(waiting, row);
    for (int index = 0; index < waiting.size(); index++) {
      Partial partial = waiting.get(index);
      PendingJumps jumps =
          partial.slot == word.slot ? null : jumpsFrom.apply(row.within(partial.move.target()));
      if (jumps != null && jumps.count > 0) {
        lift(jumps, word, partial, row);
      }
    }
    return 30L * before;
  }

  /** Gives a partial jump's value to the sites to its right that have less. */
  private static void lift(PendingJumps jumps, Words.Word word, Partial partial, Row row) {
    Box box = partial.box;
    int first = jumps.windows[0];
    for (int site = word.inY.firstFrom(partial.column, first, first + jumps.count) - first;
        site < jumps.count && Traceback.beats(partial.value, jumps.values[site]);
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
