package clcs.solver.corridor;

import java.io.Serializable;

/**
 * One bit row that moves through a corridor, down or up from a chosen cell, and gives the plain LCS
 * length between its origin and the cells that it passes. Rows must be asked for in the order in
 * which it meets them.
 */
public final class Wavefront implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Corridor corridor;
  private final Box box;
  private final boolean upward;
  private BitRow current;

  private Wavefront(Corridor corridor, Box box, boolean upward, BitRow start) {
    this.corridor = corridor;
    this.box = box;
    this.upward = upward;
    this.current = start;
  }

  /** It covers the cells below and right of the given one. */
  public static Wavefront downward(Grid grid, Corridor corridor, int row, int column) {
    Box box = new Box(row, column, grid.rows(), grid.columns());
    return new Wavefront(corridor, box, false, BitRow.startingAt(row, column, 0));
  }

  /** It covers the cells above and left of the given one. */
  public static Wavefront upward(Grid grid, Corridor corridor, int row, int column) {
    BitRow start = BitRow.startingAt(grid.rows() - row, grid.columns() - column, 0);
    return new Wavefront(corridor, new Box(0, 0, row, column), true, start);
  }

  public int at(Grid grid, int row, int column) {
    int target = upward ? grid.rows() - row : row;
    while (current.row() < target) {
      Outline clipped = new Outline.Clipped(corridor.outline(), box);
      Outline outline = upward ? grid.mirror(clipped) : clipped;
      int toRow = Math.min(target, current.row() + grid.control().tuning().stripRows());
      int first = outline.first(current.row());
      int last = outline.last(toRow);
      grid.control().poll((toRow - current.row()) * (8L + (last - first) / Long.SIZE));
      Sweeper sweeper = upward ? grid.backward : grid.forward;
      current = sweeper.advance(current, toRow, first, last, grid.control().kernel());
    }
    return current.at(upward ? grid.columns() - column : column);
  }

  /**
   * Raises a cell to at least {@code length}. Neighbours in a bit row differ by at most one, so the
   * cells behind it may rise too: from then on the lengths are upper bounds.
   */
  public void lift(Grid grid, int row, int column, int length) {
    int lack = length - at(grid, row, column);
    if (lack > 0) {
      current = current.lifted(upward ? grid.columns() - column : column, lack);
    }
  }
}
