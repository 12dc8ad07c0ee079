package clcs.solver.corridor;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.kernel.Kernel;
import java.io.Serializable;
import java.util.function.LongConsumer;

/** A sweep over half of a box's rows. Its twin does the other half in the mirror, at once. */
abstract class HalfSweep implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_STEP_ROWS = 1024;

  /** A row costs about this many words' time on top of its own words. */
  private static final int ROW_OVERHEAD = 8;

  private final int startRow;
  BitRow current;
  long keptBytes;
  private long work;

  HalfSweep(BitRow start) {
    this.startRow = start.row();
    this.current = start;
  }

  abstract boolean finished();

  /** Sweeps a few rows further, by one call of {@link #advance}. */
  abstract void step(Sweeper sweeper, Outline outline, Kernel kernel);

  /** Advances towards {@code row}, but not so far that a cancellation would have to wait. */
  final void advance(Sweeper sweeper, int row, Outline outline, Kernel kernel) {
    int toRow = Math.min(row, current.row() + LONGEST_STEP_ROWS);
    int first = outline.first(current.row());
    int last = outline.last(toRow);
    work += (long) (toRow - current.row()) * ((last - first) / Long.SIZE + ROW_OVERHEAD);
    current = sweeper.advance(current, toRow, first, last, kernel);
  }

  /**
   * Runs both halves to their ends, in rounds of a few milliseconds. The first round is on one
   * thread, because waking another takes longer than a small sweep.
   */
  static void run(Grid grid, HalfSweep down, HalfSweep up, Outline outline, LongConsumer onRows) {
    Control control = grid.control();
    Outline mirrored = grid.mirror(outline);
    try (Memory.Lease memory = control.memory().lease("the rows kept by the bounding sweeps")) {
      for (int round = 0; !down.finished() || !up.finished(); round++) {
        Kernel kernel = control.kernel();
        long quota = (long) control.tuning().pollWork() << Math.min(7, 2 + round);
        Runnable forward = () -> down.stepFor(quota, grid.forward, outline, kernel);
        Sweeper upward = grid.backward();
        Runnable backward = () -> up.stepFor(quota, upward, mirrored, kernel);
        if (round == 0) {
          forward.run();
          backward.run();
        } else {
          control.both(forward, backward);
        }
        memory.hold(down.keptBytes + up.keptBytes);
        onRows.accept((long) down.rowsDone() + up.rowsDone());
        control.safepoint(down.work + up.work);
      }
    }
  }

  private void stepFor(long quota, Sweeper sweeper, Outline outline, Kernel kernel) {
    work = 0;
    while (work < quota && !finished()) {
      step(sweeper, outline, kernel);
    }
  }

  private int rowsDone() {
    return current.row() - startRow;
  }
}
