package clcs.solver.corridor;

import clcs.solver.control.Journal;
import clcs.solver.control.Tuning;
import clcs.solver.kernel.Kernels;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Two sweeps of a box that met at its middle row, as in Hirschberg's method: pre for some rows of
 * the upper half, and suf for some of the lower. Together they cost one sweep.
 *
 * @param length the best path's length: the plain LCS length, if the outline held a best path
 * @param spacing the most rows between two kept rows
 */
record Halves(Box box, List<BitRow> upper, List<BitRow> lower, int length, int spacing)
    implements Serializable {
  private static final int KEPT_BYTES_PER_SYMBOL = 4;

  /** Hears how far the two sweeps have come. */
  interface Watcher {
    /** No path inside the outline is longer than {@code ceiling}. */
    void swept(long rows, int ceiling);
  }

  private record Inward(InwardSweep down, InwardSweep up) implements Serializable {}

  private record Outward(OutwardSweep down, OutwardSweep up) implements Serializable {}

  /** Keeps rows as far apart as a sixteenth of their width, which adds little to later work. */
  static Halves sweep(Grid grid, Outline.Clipped outline, Watcher watcher) {
    int coarse = Integer.highestOneBit(outline.width() / 16);
    return sweep(grid, outline, Math.max(coarse, closestSpacing(grid, outline)), watcher);
  }

  static Halves sweep(Grid grid, Outline.Clipped outline, int spacing, Watcher watcher) {
    Box box = outline.box();
    Kernels.expect((long) box.rows() * outline.width() / Long.SIZE);
    int middle = box.top() + box.rows() / 2;
    Inward fresh =
        new Inward(
            new InwardSweep(box, middle, spacing),
            new InwardSweep(grid.mirror(box), grid.rows() - middle, spacing));
    try (Journal.Frame<Inward> frame = grid.control().journal().enter(Inward.class, () -> fresh)) {
      InwardSweep down = frame.state().down();
      InwardSweep up = frame.state().up();
      LongConsumer onRows =
          rows ->
              watcher.swept(
                  rows, down.current.highest() + up.current.highest() + box.rows() - (int) rows);
      HalfSweep.run(grid, down, up, outline, onRows);
      int length = meeting(grid, box, down.kept, up.kept).best();
      return new Halves(box, down.kept, up.kept, length, spacing);
    }
  }

  /** The fewest rows between kept rows for which those take memory in proportion to the inputs. */
  static int closestSpacing(Grid grid, Outline.Clipped outline) {
    Tuning tuning = grid.control().tuning();
    long room = room(grid.pair(), tuning);
    long allRows = BitRow.bytes(outline.width()) * outline.box().rows();
    int spacing = tuning.stripRows();
    while (allRows / spacing > room) {
      spacing *= 2;
    }
    return spacing;
  }

  /** The bytes that kept rows, or kept waves, may take. */
  static long room(Pair pair, Tuning tuning) {
    return tuning.keptBytes() + KEPT_BYTES_PER_SYMBOL * ((long) pair.rows() + pair.columns());
  }

  /** For each kept row from top to bottom, the cells on the paths that the goal asks for. */
  List<Cut> cuts(Grid grid, OutwardSweep.Goal goal, LongConsumer onRows) {
    Cut middle = goal.select(meeting(grid, box, upper, lower));
    Outward fresh =
        new Outward(
            new OutwardSweep(middle, lower, goal, box.right()),
            new OutwardSweep(middle.mirror(), upper, goal, grid.mirror(box).right()));
    try (Journal.Frame<Outward> frame =
        grid.control().journal().enter(Outward.class, () -> fresh)) {
      OutwardSweep down = frame.state().down();
      OutwardSweep up = frame.state().up();
      HalfSweep.run(grid, down, up, Outline.WHOLE, onRows);
      List<Cut> cuts = new ArrayList<>();
      for (int index = up.cuts.size() - 1; index > 0; index--) {
        cuts.add(up.cuts.get(index).mirror());
      }
      cuts.addAll(down.cuts);
      return cuts;
    }
  }

  long bytes() {
    return upper.stream().mapToLong(BitRow::bytes).sum()
        + lower.stream().mapToLong(BitRow::bytes).sum();
  }

  private static Cut meeting(Grid grid, Box box, List<BitRow> upper, List<BitRow> lower) {
    BitRow before = upper.get(upper.size() - 1);
    BitRow after = lower.get(lower.size() - 1);
    return new Cut(before, after, box.left(), box.right(), grid.columns());
  }
}
