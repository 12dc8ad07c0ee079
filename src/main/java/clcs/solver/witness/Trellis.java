package clcs.solver.witness;

import java.util.Arrays;

/**
 * The cheapest way through layers of cells, one cell from each, with rows and columns that rise.
 *
 * <pre>
 * cost(i, j) = min(cost'(i - 1, j - 1),                             the run goes on
 *                  cost'(i - d, j - d) + break,         for d > 1   substitutions
 *                  cost'(i', j') + break + gap,  for i' < i, j' < j
 * </pre>
 *
 * where cost' is the layer before. A layer is some rows by some columns, so one sweep down its rows
 * keeps both minima, and a cell takes constant time.
 */
final class Trellis {
  /**
   * A value is a cost above the number of a cell, so that the least value says where it is from.
   */
  private static final int CELL_BITS = 20;

  private static final long CELL = (1L << CELL_BITS) - 1;
  private static final long MINOR_COST = 1L << CELL_BITS;
  private static final long MAJOR_COST = 1L << (2 * CELL_BITS);
  private static final long NEVER = Long.MAX_VALUE / 2;

  /** With one more layer, the cells' numbers and the counts of breaks still fit their bits. */
  private static final int MOST_CELLS = 1 << 17;

  private final long breakCost;
  private final long gapCost;

  /** Added to a run that goes on when it is compared with a break. It decides ties. */
  private final long tieBreak;

  private int[] cellRows = new int[64];
  private int[] cellColumns = new int[64];
  private int[] origins = new int[64];
  private long[] values = new long[64];
  private int count;

  /** The last layer: its first cell, and its width. Its cells follow row by row. */
  private int layer;

  private int layerWidth;

  /** The least values in the rows of the last layer that the sweep has passed. */
  private final long[] upToColumn;

  private final long[] onDiagonal;

  /** No layer spans more than {@code span} rows, or columns. */
  Trellis(int span, boolean diff) {
    breakCost = diff ? MAJOR_COST : MINOR_COST;
    gapCost = MAJOR_COST + MINOR_COST;
    tieBreak = diff ? 1 : -1;
    upToColumn = new long[span];
    onDiagonal = new long[2 * span];
  }

  /** Starts again from one cell, which is not part of the way. */
  void restart(int row, int column) {
    cellRows[0] = row;
    cellColumns[0] = column;
    values[0] = 0;
    count = 1;
    layer = 0;
    layerWidth = 1;
  }

  boolean full() {
    return count > MOST_CELLS;
  }

  int firstRow() {
    return cellRows[layer];
  }

  int firstColumn() {
    return cellColumns[layer];
  }

  /** Adds a layer. Its rows and columns rise, and follow the first of the last layer. */
  void add(int[] rows, int height, int[] columns, int width) {
    int end = count;
    reserve(end + height * width);
    if (end - layer == 1) {
      // The commonest case, with nothing to compare.
      for (int down = 0; down < height; down++) {
        for (int across = 0; across < width; across++) {
          put(rows[down], columns[across], step(layer, rows[down], columns[across]));
        }
      }
    } else {
      sweep(rows, height, columns, width);
    }
    layer = end;
    layerWidth = width;
  }

  /** The value of a cell that is reached from a given one. */
  private long step(int from, int row, int column) {
    int down = row - cellRows[from] - 1;
    int across = column - cellColumns[from] - 1;
    return values[from] + (down != across ? gapCost : down > 0 ? breakCost : 0);
  }

  private void put(int row, int column, long value) {
    cellRows[count] = row;
    cellColumns[count] = column;
    origins[count] = (int) (value & CELL);
    values[count] = (value & ~CELL) | count;
    count++;
  }

  private void sweep(int[] rows, int height, int[] columns, int width) {
    int end = count;
    int lowestDiagonal = cellRows[layer] - cellColumns[end - 1];
    int diagonals = cellRows[end - 1] - cellColumns[layer] - lowestDiagonal + 1;
    Arrays.fill(onDiagonal, 0, diagonals, NEVER);
    Arrays.fill(upToColumn, 0, layerWidth, NEVER);
    int passed = layer;
    for (int down = 0; down < height; down++) {
      int row = rows[down];
      for (; passed < end && cellRows[passed] < row; passed += layerWidth) {
        pass(passed, lowestDiagonal);
      }
      int above = passed - layerWidth;
      for (int across = 0, left = 0; across < width; across++) {
        int column = columns[across];
        while (left + 1 < layerWidth && cellColumns[above + left + 1] < column) {
          left++;
        }
        long best = upToColumn[left] + gapCost;
        int diagonal = row - column - lowestDiagonal;
        if (diagonal >= 0 && diagonal < diagonals) {
          best = least(best, onDiagonal[diagonal] + breakCost);
        }
        int near = above + left;
        if (cellRows[near] == row - 1
            && cellColumns[near] == column - 1
            && (values[near] & ~CELL) + tieBreak < (best & ~CELL)) {
          best = values[near];
        }
        put(row, column, best);
      }
    }
  }

  private void pass(int first, int lowestDiagonal) {
    long soFar = NEVER;
    for (int across = 0; across < layerWidth; across++) {
      long value = values[first + across];
      int diagonal = cellRows[first] - cellColumns[first + across] - lowestDiagonal;
      soFar = least(soFar, value);
      upToColumn[across] = least(upToColumn[across], soFar);
      onDiagonal[diagonal] = least(onDiagonal[diagonal], value);
    }
  }

  /** Without the branch of {@link Math#min(long, long)}, which no processor could predict here. */
  private static long least(long first, long second) {
    long excess = first - second;
    return second + (excess & (excess >> (Long.SIZE - 1)));
  }

  private void reserve(int cells) {
    if (cells > values.length) {
      cellRows = Arrays.copyOf(cellRows, 2 * cells);
      cellColumns = Arrays.copyOf(cellColumns, 2 * cells);
      origins = Arrays.copyOf(origins, 2 * cells);
      values = Arrays.copyOf(values, 2 * cells);
    }
  }

  /** Appends the cheapest way to a cell, without that cell. */
  void finish(int row, int column, Runs way) {
    if (count == 1) {
      return;
    }
    long best = NEVER;
    for (int from = layer; from < count && cellRows[from] < row; from++) {
      if (cellColumns[from] < column) {
        long value = step(from, row, column);
        boolean goesOn = value == values[from];
        best = (value & ~CELL) + (goesOn ? tieBreak : 0) < (best & ~CELL) ? value : best;
      }
    }
    // Turns the links round, so that they lead from the start to the end.
    int next = 0;
    for (int cell = (int) (best & CELL); cell != 0; ) {
      int origin = origins[cell];
      origins[cell] = next;
      next = cell;
      cell = origin;
    }
    for (; next != 0; next = origins[next]) {
      way.append(cellRows[next], cellColumns[next], 1);
    }
  }
}
