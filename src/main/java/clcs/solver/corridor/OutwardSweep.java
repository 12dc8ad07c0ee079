package clcs.solver.corridor;

import clcs.solver.kernel.Kernel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Sweeps from the middle row of a box to a corner, over the rows that the opposite inward sweep
 * kept. Those tell it which cells lie on long enough paths, so it covers little more than them.
 */
final class OutwardSweep extends HalfSweep {
  private static final long serialVersionUID = 1L;

  /** Paths of at least {@code length}: all of them, or with {@code onePath} just one. */
  record Goal(int length, boolean onePath) implements Serializable {
    Cut select(Cut cut) {
      return onePath ? cut.pinned(length) : cut.reaching(length);
    }
  }

  private final List<BitRow> opposite;
  private final Goal goal;
  private final int right;

  /** One for each kept row passed, the middle row first. */
  final List<Cut> cuts = new ArrayList<>();

  OutwardSweep(Cut middle, List<BitRow> opposite, Goal goal, int right) {
    super(middle.before());
    this.opposite = opposite;
    this.goal = goal;
    this.right = right;
    cuts.add(middle);
  }

  @Override
  boolean finished() {
    return cuts.size() == opposite.size();
  }

  @Override
  void step(Sweeper sweeper, Outline unused, Kernel kernel) {
    Cut previous = cuts.get(cuts.size() - 1);
    BitRow after = opposite.get(opposite.size() - 1 - cuts.size());
    int rows = previous.after().row() - after.row();
    int last = reach(previous, after, rows);
    advance(
        sweeper, previous.row() + rows, new Outline.Diagonals(0, previous.first(), last), kernel);
    if (current.row() == previous.row() + rows) {
      Cut cut = goal.select(new Cut(current, after, previous.first(), last, previous.columns()));
      cuts.add(cut);
      keptBytes += cut.bytes();
      current = cut.before();
    }
  }

  /**
   * The last column of the next kept row that could be on a long enough path. A path gains at most
   * one a row on the way there, so the suffix must supply the rest.
   */
  private int reach(Cut previous, BitRow after, int rows) {
    int needed = goal.length() - previous.before().at(previous.last()) - rows;
    int low = previous.first();
    int high = Math.min(right, previous.columns() - after.firstColumn());
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (after.at(previous.columns() - middle) >= needed) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
