package clcs.solver.corridor;

import java.io.Serializable;

/**
 * A stack of rectangles that covers the rows of a grid: its blocks. Each shares its bottom row with
 * the next one's top, and neither edge moves left further down.
 */
public final class Band implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int rows;
  private final int blockRows;

  /** The rows that the first block lacks. Otherwise it is the last that is short. */
  private final int shift;

  private final int[] first;
  private final int[] last;

  /** The arrays have {@link #blocks} entries, and are not copied. */
  public Band(int rows, int blockRows, int[] first, int[] last) {
    this(rows, blockRows, 0, first, last);
  }

  private Band(int rows, int blockRows, int shift, int[] first, int[] last) {
    this.rows = rows;
    this.blockRows = blockRows;
    this.shift = shift;
    this.first = first;
    this.last = last;
  }

  /** The number of blocks for a grid. */
  public static int blocks(int rows, int blockRows) {
    return Math.max(1, (rows + blockRows - 1) / blockRows);
  }

  /** The narrowest band around a corridor. */
  static Band around(Grid grid, Corridor corridor) {
    int blockRows = grid.control().tuning().blockRows();
    int blocks = blocks(grid.rows(), blockRows);
    Band band = new Band(grid.rows(), blockRows, new int[blocks], new int[blocks]);
    try (Strip strip = new Strip(grid, corridor)) {
      int left = 0;
      for (int block = 0; block < blocks; block++) {
        band.first[block] = left;
        int row = band.top(block + 1);
        strip.moveTo(row);
        // A neighbour's best path differs by at most one, so a search may skip what it lacks.
        int right = strip.last();
        for (int surplus; (surplus = strip.surplus(row, right)) < 0; ) {
          right += surplus;
        }
        band.last[block] = right;
        left = Math.max(left, strip.first());
        for (int surplus; (surplus = strip.surplus(row, left)) < 0; ) {
          left -= surplus;
        }
        grid.control().skipTo(row);
      }
    }
    return band;
  }

  public int blocks() {
    return first.length;
  }

  /** The most rows in a block. */
  public int blockRows() {
    return blockRows;
  }

  /** A block's first row. That of the block after the last is the grid's last. */
  public int top(int block) {
    return (int) Math.max(0, Math.min(rows, (long) block * blockRows - shift));
  }

  /** The block in which a path steps down from this row. */
  public int blockOf(int row) {
    return Math.min(blocks() - 1, (row + shift) / blockRows);
  }

  public int first(int block) {
    return first[block];
  }

  public int last(int block) {
    return last[block];
  }

  public long cells() {
    long columns = 0;
    for (int block = 0; block < blocks(); block++) {
      columns += last[block] + 1 - first[block];
    }
    return columns * blockRows;
  }

  public long bytes() {
    return 2L * Integer.BYTES * blocks();
  }

  /** The same blocks in the mirror of the grid, where they come in the opposite order. */
  public Band mirror(int columns) {
    int lacking = blocks() * blockRows - rows - shift;
    Band mirror = new Band(rows, blockRows, lacking, new int[blocks()], new int[blocks()]);
    for (int block = 0; block < blocks(); block++) {
      mirror.first[blocks() - 1 - block] = columns - last[block];
      mirror.last[blocks() - 1 - block] = columns - first[block];
    }
    return mirror;
  }

  Outline outline() {
    return new Outline() {
      @Override
      public int first(int row) {
        return first[blockOf(Math.max(0, row - 1))];
      }

      @Override
      public int last(int row) {
        return last[blockOf(row)];
      }
    };
  }
}
