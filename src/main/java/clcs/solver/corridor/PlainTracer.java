package clcs.solver.corridor;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recovers a plain LCS in linear memory. A large box is cut at every kept row where one best path
 * crosses it, which leaves a chain of small boxes; a small box is traced through its whole table.
 */
public final class PlainTracer implements AutoCloseable {
  private static final int FEW_ROWS = 4;

  private final Grid grid;
  private final Control control;
  private final Path path;
  private final BitTable table;

  private static final class Chain implements Serializable {
    private static final long serialVersionUID = 1L;
    @Nullable Halves halves;

    /** The boxes still to trace, top first. */
    @Nullable List<Box> boxes;

    Chain(@Nullable Halves halves) {
      this.halves = halves;
    }
  }

  public PlainTracer(Grid grid, Path path) {
    this.grid = grid;
    this.control = grid.control();
    this.path = path;
    this.table = new BitTable(grid.forward, control);
  }

  /** Traces a box that has been swept already. */
  void trace(Halves halves) {
    traceChain(new Outline.Clipped(Outline.WHOLE, halves.box()), halves);
  }

  /** Puts in front of the path one across the box, as long as any inside the band. */
  public void trace(Band band, Box box) {
    if (box.rows() > 0 && box.columns() > 0) {
      trace(new Outline.Clipped(band.outline(), box));
    }
  }

  private void trace(Outline.Clipped outline) {
    Box box = outline.box();
    long words = (long) box.rows() * (box.columns() / Long.SIZE + 1);
    if (box.rows() <= FEW_ROWS || words <= control.tuning().tableWords()) {
      traceTable(box);
    } else {
      traceChain(outline, null);
    }
  }

  private void traceChain(Outline.Clipped outline, @Nullable Halves swept) {
    try (Journal.Frame<Chain> frame =
        control.journal().enter(Chain.class, () -> new Chain(swept))) {
      Chain chain = frame.state();
      if (chain.boxes == null) {
        if (chain.halves == null) {
          chain.halves = Halves.sweep(grid, outline, (rows, ceiling) -> {});
        }
        try (Memory.Lease memory = control.memory().lease(Corridor.PURPOSE)) {
          memory.hold(swept == null ? chain.halves.bytes() : 0);
          chain.boxes = boxes(chain.halves);
        }
        chain.halves = null;
      }
      List<Box> boxes = chain.boxes;
      while (!boxes.isEmpty()) {
        trace(new Outline.Clipped(Outline.WHOLE, boxes.get(boxes.size() - 1)));
        control.safepoint(boxes.remove(boxes.size() - 1).rows());
      }
    }
  }

  private List<Box> boxes(Halves halves) {
    List<Cut> cuts = halves.cuts(grid, new OutwardSweep.Goal(halves.length(), true), rows -> {});
    List<Box> boxes = new ArrayList<>();
    for (int index = 1; index < cuts.size(); index++) {
      Cut above = cuts.get(index - 1);
      Cut below = cuts.get(index);
      boxes.add(new Box(above.row(), above.first(), below.row(), below.first()));
    }
    return boxes;
  }

  private void traceTable(Box box) {
    Pair pair = grid.pair();
    int[] x = pair.x();
    int[] y = pair.y();
    table.fill(BitRow.startingAt(box.top(), box.left(), 0), box.bottom(), box.left(), box.right());
    int row = box.bottom();
    int column = box.right();
    while (row > box.top() && column > box.left()) {
      int run = 0;
      while (row > box.top() && column > box.left() && pair.matches(x[row - 1], y[column - 1])) {
        row--;
        column--;
        run++;
      }
      if (run > 0) {
        path.prepend(row, column, run);
      } else if (table.level(row, column - 1)) {
        column--;
      } else {
        row--;
      }
    }
    control.rowsDone((long) grid.rows() - box.top());
  }

  @Override
  public void close() {
    table.close();
  }
}
