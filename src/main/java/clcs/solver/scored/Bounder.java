package clcs.solver.scored;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.kernel.Kernel;
import clcs.solver.kernel.Kernels;
import clcs.solver.model.Pair;
import clcs.solver.pattern.Product;
import clcs.solver.scored.ScoredGrid.Allowance;
import clcs.solver.scored.ScoredGrid.Loss;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * Finds the best score of a {@link ScoredGrid}, and the best score from each cell to the end.
 *
 * <p>A pass is exact for the paths that reach its threshold, and drops all others. One sweep comes
 * from each end, each narrowed by the other's losses, until they meet. The one from the end then
 * goes on alone to the first cell, narrowed by the losses that the other had on its way.
 */
final class Bounder implements AutoCloseable {
  /** Handing a block to another thread takes about as long as this many cells. */
  private static final long WORTH_A_THREAD = 400_000;

  /** The first pass allows this much loss, and a little more for each row. */
  private static final int FIRST_SLACK = 64;

  /**
   * The next pass allows the loss that the last one's rate would come to, times a margin. A pass
   * takes time in proportion to its slack times the rows that it survives, so with growth of at
   * least 1.3 all the failed passes cost about as much as one more good one.
   */
  private static final double MARGIN = 1.1;

  private static final double LEAST_GROWTH = 1.3;
  private static final double MOST_GROWTH = 4;

  final ScoredGrid grid;
  private final BandSweep forward;
  private final BandSweep backward;
  private final Control control;
  private final Memory.Lease gridMemory;
  private final Memory.Lease memory;

  /** A pass, under way or over. Its rows are valid for any threshold from its own up. */
  static final class Pass implements Serializable {
    private static final long serialVersionUID = 1L;
    final long threshold;
    final Suffixes suffixes;
    private final List<Loss> losses = new ArrayList<>(List.of(Loss.NONE));
    private Row front;

    private Pass(long threshold, Row front, Suffixes suffixes) {
      this.threshold = threshold;
      this.front = front;
      this.suffixes = suffixes;
    }

    private boolean alive() {
      return front.width() > 0 && suffixes.top().width() > 0;
    }
  }

  private static final class Descent implements Serializable {
    private static final long serialVersionUID = 1L;
    long slack;
    boolean foreseen;
  }

  /** {@code reversed} is the grid's pair, back to front. */
  Bounder(Supplier<ScoredGrid> grid, Supplier<Pair> reversed, Pair size, Control control) {
    this.control = control;
    gridMemory = control.memory().lease("the scored grid");
    memory = control.memory().lease("the rows kept by the bounding sweeps");
    gridMemory.hold(
        2 * ScoredGrid.bytes(size) + Integer.BYTES * ((long) size.rows() + size.columns()));
    this.grid = grid.get();
    forward = new BandSweep(this.grid);
    backward = new BandSweep(this.grid.mirror(reversed.get()));
  }

  /** The best score, if the pass found one that reaches its threshold. Otherwise less than that. */
  long score(Pass pass) {
    Row top = pass.suffixes.top();
    return top.index() == grid.rows ? top.best(grid.columns) : Row.UNREACHED;
  }

  /**
   * Lowers the threshold until a pass reaches it, or has failed at the floor.
   *
   * @param most no path is known to score more
   * @param atMost hears of each score that no path exceeds
   */
  Pass descend(long floor, long most, LongConsumer atMost) {
    long ceiling = grid.ceiling();
    try (Journal.Frame<Descent> frame = control.journal().enter(Descent.class, Descent::new)) {
      Descent descent = frame.state();
      long known = (long) (MARGIN * (ceiling - Math.min(most, ceiling)));
      descent.slack = Math.max(descent.slack, known + FIRST_SLACK + grid.rows / FIRST_SLACK);
      while (true) {
        // Once the slack is more than all the pairs can gain, a pass takes the whole grid anyway.
        boolean last =
            descent.slack > ceiling - grid.allBonuses()
                || LEAST_GROWTH * descent.slack >= ceiling - floor;
        long threshold = last ? floor : ceiling - descent.slack;
        Pass pass = pass(threshold, descent.foreseen || last);
        atMost.accept(Math.max(score(pass), threshold - 1));
        control.log(
            () -> "swept the band of the paths that could score " + (grid.base + threshold));
        if (score(pass) >= threshold || threshold == floor) {
          return pass;
        }
        double growth = MARGIN * grid.rows / (1.0 + covered(pass));
        descent.slack =
            (long) (descent.slack * Math.min(MOST_GROWTH, Math.max(LEAST_GROWTH, growth)));
        descent.foreseen = growth <= MOST_GROWTH;
      }
    }
  }

  private static int covered(Pass pass) {
    return pass.front.index() + pass.suffixes.top().index();
  }

  /** With {@code last}, the solve is expected to need no further pass. */
  Pass pass(long threshold, boolean last) {
    control.meter().begin(Meter.Stage.BOUNDING, grid.rows, last ? 0.2 : Meter.UNKNOWN);
    try (Journal.Frame<Pass> frame = control.journal().enter(Pass.class, () -> start(threshold))) {
      Pass pass = frame.state();
      while (pass.alive() && pass.suffixes.top().index() < grid.rows) {
        memory.hold(pass.suffixes.bytes() + 2 * pass.front.bytes());
        long cells = covered(pass) + 1 < grid.rows ? advanceBoth(pass) : advanceBackward(pass);
        control.show(grid.window(threshold, pass.front));
        control.show(backward.grid.window(threshold, pass.suffixes.top()));
        control.rowsDone(Math.min(grid.rows, covered(pass)));
        Kernels.expect(2 * cells);
        control.safepoint(cells);
      }
      return pass;
    }
  }

  private Pass start(long threshold) {
    Allowance allowance = grid.allowance(threshold, Loss.NONE);
    Suffixes suffixes = new Suffixes(backward.start(allowance), grid.rows, control.tuning());
    return new Pass(threshold, forward.start(allowance), suffixes);
  }

  /** Returns the number of cells, roughly. */
  private long advanceBoth(Pass pass) {
    Row[] rows = {pass.front, pass.suffixes.top()};
    int half = (grid.rows - covered(pass)) / 2;
    int steps = Math.min(half, pass.suffixes.nextRow(grid.rows) - rows[1].index());
    Loss ahead = pass.losses.get(pass.losses.size() - 1);
    Allowance down = grid.allowance(pass.threshold, backward.loss(rows[1]));
    Allowance up = grid.allowance(pass.threshold, ahead);
    Kernel kernel = control.kernel();
    Runnable first =
        () -> rows[0] = forward.advance(rows[0], rows[0].index() + steps, down, kernel);
    Runnable second =
        () -> rows[1] = backward.advance(rows[1], rows[1].index() + steps, up, kernel);
    long cells = (long) steps * (Math.min(rows[0].width(), rows[1].width()) + steps);
    if (cells < WORTH_A_THREAD) {
      first.run();
      second.run();
    } else {
      control.both(first, second);
    }
    pass.front = rows[0];
    pass.losses.add(forward.loss(rows[0]));
    pass.suffixes.add(rows[1], grid.rows);
    return (long) steps * (rows[0].width() + rows[1].width());
  }

  private long advanceBackward(Pass pass) {
    int row = grid.rows - pass.suffixes.nextRow(grid.rows);
    while (pass.losses.get(pass.losses.size() - 1).row() > row) {
      pass.losses.remove(pass.losses.size() - 1);
    }
    return advance(
        pass.suffixes, grid.rows, pass.threshold, pass.losses.get(pass.losses.size() - 1));
  }

  private long advance(Suffixes suffixes, int target, long threshold, Loss before) {
    Row top = suffixes.top();
    Allowance allowance = grid.allowance(threshold, before);
    Row next = backward.advance(top, suffixes.nextRow(target), allowance, control.kernel());
    suffixes.add(next, target);
    return (next.index() - top.index()) * (top.width() + 64L);
  }

  /**
   * The best scores from the cells of a row to the end, with the columns counted from the end. Rows
   * must be asked for from the top down. The caller's frame must be ready to be saved.
   *
   * @param before the least losses, in a row above, of the paths that are still of interest. Their
   *     scores are exact if they reach the threshold.
   */
  Row suffixes(Suffixes suffixes, int row, long threshold, Supplier<Loss> before) {
    int target = grid.rows - row;
    suffixes.dropBeyond(target);
    Loss loss = suffixes.top().index() < target ? before.get() : Loss.NONE;
    while (suffixes.top().index() < target && suffixes.top().width() > 0) {
      memory.hold(suffixes.bytes());
      control.safepoint(advance(suffixes, target, threshold, loss));
    }
    return suffixes.top();
  }

  /**
   * For each slot, the last row in which a path that reaches the threshold can begin that anchor,
   * or -1. It can only where the best scores before and after the site's first corner reach it
   * together.
   */
  int[] lastStarts(Pass pass, long threshold, Anchors anchors) {
    int[] lastStarts = new int[anchors.slots()];
    Arrays.fill(lastStarts, -1);
    Suffixes suffixes = new Suffixes(pass.suffixes);
    Row front = forward.start(grid.allowance(threshold, Loss.NONE));
    for (int row = 0; row <= grid.rows && front.width() > 0; ) {
      Loss before = row == 0 ? Loss.NONE : forward.loss(front);
      Row after = suffixes(suffixes, row, threshold, () -> before);
      front =
          forward.advance(
              front, row, grid.allowance(threshold, backward.loss(after)), control.kernel());
      for (Product.Site site : anchors.startingIn(row, front.first(), front.last())) {
        int column = site.box().left();
        long through =
            (long) front.best(column)
                + after.best(grid.columns - column)
                - grid.bonuses.getOrDefault(ScoredGrid.cell(row, column), 0);
        if (through + grid.scores.open() >= threshold) {
          lastStarts[site.slot()] = row;
        }
      }
      control.poll(front.bytes());
      row = Math.min(anchors.nextStart(row), row + BandSweep.stride(front));
    }
    return lastStarts;
  }

  @Override
  public void close() {
    memory.close();
    gridMemory.close();
  }
}
