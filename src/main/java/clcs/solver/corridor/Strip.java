package clcs.solver.corridor;

/** Reads pre and suf anywhere in a corridor, by sweeping the strip between two cuts on demand. */
public final class Strip implements AutoCloseable {
  private final Grid grid;
  private final Corridor corridor;
  private final BitTable prefixes;
  private final BitTable suffixes;
  private int top = 1;
  private int bottom = 0;
  private int first;
  private int last;
  private boolean hasPrefixes;

  public Strip(Grid grid, Corridor corridor) {
    this.grid = grid;
    this.corridor = corridor;
    this.prefixes = new BitTable(grid.forward, grid.control());
    this.suffixes = new BitTable(grid.backward(), grid.control());
  }

  /**
   * Moves to the strip that holds {@code row} and the row above. Returns whether it had to move.
   */
  public boolean moveTo(int row) {
    int lower = Math.max(1, row);
    if (top < lower && lower <= bottom) {
      return false;
    }
    Cut above = corridor.atOrAbove(lower - 1);
    Cut below = corridor.atOrBelow(lower);
    top = above.row();
    bottom = below.row();
    first = above.first();
    last = below.last();
    suffixes.fill(below.after(), grid.rows() - top, grid.columns() - last, grid.columns() - first);
    hasPrefixes = false;
    return true;
  }

  /** The last row that may be read. */
  public int bottom() {
    return bottom;
  }

  /** The first column that may be read. */
  public int first() {
    return first;
  }

  /** The last column that may be read. */
  public int last() {
    return last;
  }

  public int pre(int row, int column) {
    if (!hasPrefixes) {
      prefixes.fill(corridor.atOrAbove(top).before(), bottom, first, last);
      hasPrefixes = true;
    }
    return prefixes.at(row, column);
  }

  public int suf(int row, int column) {
    return suffixes.at(grid.rows() - row, grid.columns() - column);
  }

  /** How much longer than the threshold the best path through a cell is; negative outside. */
  public int surplus(int row, int column) {
    return pre(row, column) + suf(row, column) - corridor.threshold();
  }

  @Override
  public void close() {
    prefixes.close();
    suffixes.close();
  }
}
