package clcs.solver.corridor;

/** Plain LCS lengths from cells of a corridor to one fixed cell, asked for from the bottom up. */
public final class Distances {
  private final Grid grid;
  private final Outline mirrored;
  private BitRow current;

  public Distances(Grid grid, Corridor corridor, int row, int column) {
    this.grid = grid;
    this.mirrored =
        grid.mirror(new Outline.Clipped(corridor.outline(), new Box(0, 0, row, column)));
    this.current = BitRow.startingAt(grid.rows() - row, grid.columns() - column, 0);
  }

  /** The cell may not be right of the fixed one, nor below any cell asked for before. */
  public int from(int row, int column) {
    int target = grid.rows() - row;
    while (current.row() < target) {
      int toRow = Math.min(target, current.row() + grid.control().tuning().stripRows());
      int first = mirrored.first(current.row());
      int last = mirrored.last(toRow);
      grid.control().poll((toRow - current.row()) * (1L + (last - first) / Long.SIZE));
      current = grid.backward.advance(current, toRow, first, last, grid.control().kernel());
    }
    return current.at(grid.columns() - column);
  }
}
