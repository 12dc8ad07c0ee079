package clcs.solver.corridor;

import clcs.solver.kernel.Kernel;
import clcs.solver.model.Box;
import java.util.ArrayList;
import java.util.List;

/** Sweeps from a corner of a box to its middle row, and keeps a row every so often. */
final class InwardSweep extends HalfSweep {
  private static final long serialVersionUID = 1L;

  private final int endRow;
  private final int spacing;

  /** From the corner's row to the middle row, both included. */
  final List<BitRow> kept = new ArrayList<>();

  InwardSweep(Box box, int endRow, int spacing) {
    super(BitRow.startingAt(box.top(), box.left(), 0));
    this.endRow = endRow;
    this.spacing = spacing;
    kept.add(current);
  }

  @Override
  boolean finished() {
    return current.row() == endRow;
  }

  @Override
  void step(Sweeper sweeper, Outline outline, Kernel kernel) {
    int nextKept = (int) Math.min(endRow, (long) kept.get(kept.size() - 1).row() + spacing);
    advance(sweeper, nextKept, outline, kernel);
    if (current.row() == nextKept) {
      kept.add(current);
      keptBytes += current.bytes();
    }
  }
}
