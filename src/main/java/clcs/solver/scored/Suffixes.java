package clcs.solver.scored;

import clcs.solver.control.Tuning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows that a sweep from the end has kept. They are wanted in the opposite order, so each is
 * computed again from the nearest kept row, which keeps more rows on its way.
 *
 * <p>A row is kept once the sweep has come a fixed number of rows for each of its cells, so that
 * the kept rows take memory in proportion to the length. One is also kept at each half of the way
 * that is left, which bounds the work of coming back. The choice depends on the list alone, so a
 * resumed sweep makes the same one.
 */
final class Suffixes implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int CELL_BYTES = 2 * Integer.BYTES;

  private final List<Row> kept = new ArrayList<>();
  private final long spareCells;
  private final long cellsPerRow;
  private final int shortWay;
  private long bytes;

  Suffixes(Row first, int rows, Tuning tuning) {
    spareCells = tuning.keptBytes() / CELL_BYTES;
    cellsPerRow = 1 + spareCells / (rows + 1);
    shortWay = tuning.stripRows() / 2;
    push(first);
  }

  /** A list that can be used up, while the other one stays whole, and counts in its size. */
  Suffixes(Suffixes other) {
    spareCells = other.spareCells;
    cellsPerRow = other.cellsPerRow;
    shortWay = other.shortWay;
    bytes = other.bytes;
    other.kept.forEach(this::push);
  }

  /** The row that is furthest from the end. */
  Row top() {
    return kept.get(kept.size() - 1);
  }

  /** With room for the next row. */
  long bytes() {
    return bytes + top().bytes();
  }

  /** The row to compute next, on the way to a target. */
  int nextRow(int target) {
    int way = target - top().index();
    return top().index() + (nearly(target) ? 1 : Math.min(BandSweep.stride(top()), (way + 1) / 2));
  }

  /** Whether there is room for every row that is left. */
  private boolean nearly(int target) {
    int way = target - top().index();
    return way <= shortWay && (long) way * top().width() <= spareCells;
  }

  /** Adds a row that was computed from the top one, which stays only if it is to be kept. */
  void add(Row next, int target) {
    if (kept.size() > 1 && !nearly(target)) {
      int since = top().index() - kept.get(kept.size() - 2).index();
      if (since * cellsPerRow < top().width() && since < target - top().index()) {
        pop();
      }
    }
    push(next);
  }

  void dropBeyond(int target) {
    while (top().index() > target) {
      pop();
    }
  }

  private void push(Row row) {
    kept.add(row);
    bytes += row.bytes();
  }

  private void pop() {
    bytes -= kept.remove(kept.size() - 1).bytes();
  }
}
