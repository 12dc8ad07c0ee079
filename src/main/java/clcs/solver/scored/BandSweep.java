package clcs.solver.scored;

import static clcs.solver.scored.Row.UNREACHED;

import clcs.solver.kernel.Kernel;
import clcs.solver.kernel.Tile;
import clcs.solver.model.Scores;
import clcs.solver.scored.ScoredGrid.Allowance;
import clcs.solver.scored.ScoredGrid.Loss;
import java.util.Arrays;
import java.util.Map;

/**
 * Advances rows of a grid by the recurrence of {@link Tile}, in a band that follows the cells that
 * are {@link ScoredGrid#alive}. Each value is the score of a real path. On a path that stays within
 * the allowance, it is at least that path's. One thread at a time may use a sweep.
 */
final class BandSweep {
  /** Fewer rows than this do not repay a kernel's setting up. */
  private static final int FEWEST_TILE_ROWS = 4;

  /** Tiles are a multiple of this wide, so that they fill vectors of any size. */
  private static final int WHOLE_VECTORS = 16;

  /** A solve cannot be stopped while rows advance, and this many cells take a tenth of a second. */
  private static final int MOST_CELLS = 1 << 26;

  final ScoredGrid grid;
  private final Scores scores;
  private final Tile tile;
  private final int[] best;
  private final int[] down;
  private int row;
  private int first;
  private int last;

  BandSweep(ScoredGrid grid) {
    this.grid = grid;
    scores = grid.scores;
    tile = new Tile(grid.x, grid.y, scores);
    best = tile.best;
    down = tile.down;
  }

  /**
   * The rows to advance at once. R rows of width W waste R * R cells beside the band, and setting
   * up costs about as much as 64 W cells, so the two are level at R = 8 sqrt(W).
   */
  static int stride(Row row) {
    int stoppable = Math.max(WHOLE_VECTORS, MOST_CELLS / (row.width() + 1));
    return Math.min(Math.min(Tile.MOST_ROWS, stoppable), 8 * (int) Math.sqrt(row.width() + 16));
  }

  Row start(Allowance allowance) {
    row = first = last = best[0] = 0;
    down[0] = UNREACHED;
    stepRight(allowance);
    return result(allowance);
  }

  Row advance(Row from, int toRow, Allowance allowance, Kernel kernel) {
    row = from.index();
    first = from.first();
    last = from.last();
    System.arraycopy(from.best(), 0, best, first, from.width());
    System.arraycopy(from.down(), 0, down, first, from.width());
    while (row < toRow && trim(allowance)) {
      // A kernel knows nothing of bonuses or free edges.
      Long bonus = grid.bonuses.ceilingKey(ScoredGrid.cell(row + 1, 0));
      int plainRows =
          Math.min(toRow, (bonus == null ? grid.rows : ScoredGrid.row(bonus)) - 1) - row;
      if (plainRows >= FEWEST_TILE_ROWS) {
        advanceTiles(plainRows, allowance, kernel);
      } else {
        stepDown();
        stepRight(allowance);
      }
    }
    return result(allowance);
  }

  /** The least losses in a row. */
  Loss loss(Row of) {
    long byRows = Loss.NO_PATH.byRows();
    long byColumns = byRows;
    for (int at = 0; at < of.width(); at++) {
      byRows = Math.min(byRows, grid.lossByRows(of.index(), of.first() + at, of.best()[at]));
      byColumns =
          Math.min(byColumns, grid.lossByColumns(of.index(), of.first() + at, of.best()[at]));
    }
    return new Loss(of.index(), of.first(), byRows, byColumns);
  }

  private Row result(Allowance allowance) {
    int end = trim(allowance) ? last + 1 : first;
    return new Row(
        row, first, Arrays.copyOfRange(best, first, end), Arrays.copyOfRange(down, first, end));
  }

  /** Drops the dead cells at both ends, and says whether any are left. */
  private boolean trim(Allowance allowance) {
    last = Math.min(last, allowance.last());
    while (first <= last && !grid.alive(row, last, best[last], allowance)) {
      last--;
    }
    while (first <= last && !grid.alive(row, first, best[first], allowance)) {
      first++;
    }
    return first <= last;
  }

  private void widen(int toColumn) {
    for (; last < toColumn; last++) {
      best[last + 1] = down[last + 1] = UNREACHED;
    }
  }

  /** The steps into the next row. */
  private void stepDown() {
    widen(Math.min(last + 1, grid.columns));
    int letter = grid.x[row++];
    for (int column = last; column >= first; column--) {
      boolean atEdge = grid.edgeColumn(column);
      down[column] =
          Math.max(down[column], best[column] - scores.openDown(atEdge)) + scores.down(atEdge);
      best[column] =
          column == first
              ? down[column]
              : Math.max(down[column], best[column - 1] + scores.pair(letter, grid.y[column - 1]));
    }
  }

  /** The steps along the row, and its bonuses. Past the last cell, a path must pass every next. */
  private void stepRight(Allowance allowance) {
    int open = scores.openRight(grid.edgeRow(row));
    int gain = scores.right(grid.edgeRow(row));
    Map.Entry<Long, Integer> bonus = grid.bonuses.ceilingEntry(ScoredGrid.cell(row, first));
    int fromLeft = UNREACHED;
    for (int column = first; column <= allowance.last(); column++) {
      if (column > last && !grid.alive(row, column, fromLeft, allowance)) {
        break;
      }
      widen(column);
      if (bonus != null && bonus.getKey() == ScoredGrid.cell(row, column)) {
        best[column] += bonus.getValue();
        down[column] += bonus.getValue();
        fromLeft += bonus.getValue();
        bonus = grid.bonuses.higherEntry(bonus.getKey());
      }
      best[column] = Math.max(best[column], fromLeft);
      fromLeft = Math.max(fromLeft, best[column] - open) + gain;
    }
  }

  /** Adds tiles from left to right, until no live path can be right of the last. */
  private void advanceTiles(int rows, Allowance allowance, Kernel kernel) {
    boolean atEdge = grid.edgeColumn(first);
    tile.edge[0] = best[first];
    for (int at = 1; at <= rows; at++) {
      down[first] =
          Math.max(down[first], best[first] - scores.openDown(atEdge)) + scores.down(atEdge);
      tile.edge[at] = best[first] = down[first];
      tile.right[at] = best[first] - scores.open();
    }
    int diagonalEnd = last + rows;
    int left = first;
    while (left < allowance.last() && (left <= diagonalEnd || edgeAlive(rows, left, allowance))) {
      int wanted = left <= diagonalEnd ? diagonalEnd + 1 - left : 2 * (left - diagonalEnd);
      int columns = Math.min(Tile.MOST_COLUMNS, wanted + WHOLE_VECTORS & -WHOLE_VECTORS);
      columns = Math.min(columns, grid.columns - left);
      widen(left + columns);
      kernel.advanceTile(tile, row, rows, left, columns);
      left += columns;
    }
    // Nothing leads out of the last column, so its free steps can be added afterwards.
    for (int at = 1; at <= rows && left == grid.columns && left > first; at++) {
      int free = tile.edge[at - 1] - scores.openDown(true) + scores.down(true);
      best[left] = tile.edge[at] = Math.max(tile.edge[at], free);
    }
    row += rows;
    last = left;
  }

  private boolean edgeAlive(int rows, int column, Allowance allowance) {
    for (int at = 1; at <= rows; at++) {
      if (grid.alive(row + at, column, tile.edge[at], allowance)) {
        return true;
      }
    }
    return false;
  }
}
