package clcs.solver.scored;

import clcs.solver.kernel.Tile;
import clcs.solver.model.Pair;
import clcs.solver.model.Scores;
import java.io.Serializable;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The scored grid, read in one direction, with a bonus for passing certain cells.
 *
 * <p>It also has the bound that keeps sweeps narrow. Credit each row with the most that a step out
 * of it can gain, and with its bonuses. No stretch of a path gains more than the rows that it spans
 * are credited with; call the shortfall its <em>loss</em>. A path that reaches a threshold can lose
 * only the total credit less that threshold. So a cell is of no use if the best path to it, and the
 * least loss in the row that a sweep from the other end has reached, together lose more. The same
 * holds by columns. The first test cuts a row on the left, and the second on the right.
 */
final class ScoredGrid {
  /** The least losses among some cells of one row, and the first of their columns. */
  record Loss(int row, int first, long byRows, long byColumns) implements Serializable {
    /** That of the first cell. */
    static final Loss NONE = new Loss(0, 0, 0, 0);

    /** That of no cell at all. */
    static final Loss NO_PATH = new Loss(0, Integer.MAX_VALUE, 1L << 40, 1L << 40);

    Loss or(Loss other) {
      return new Loss(
          other.row,
          Math.min(first, other.first),
          Math.min(byRows, other.byRows),
          Math.min(byColumns, other.byColumns));
    }
  }

  /** The most that a path may have lost, and its last column, up to some row. */
  record Allowance(long byRows, long byColumns, int last) {}

  final int[] x;
  final int[] y;
  final int rows;
  final int columns;
  final Scores scores;

  /** By {@link #cell}. */
  final NavigableMap<Long, Integer> bonuses;

  /** The credit of the rows before each one, and last of them all. It needs the sign bit too. */
  private final int[] rowCredit;

  private final int[] columnCredit;

  /** What a step along a free edge gains. It is credited to every row or column. */
  private final long freeDown;

  private final long freeRight;

  /** An answer whose path scores v here scores at most {@code base + v} in all. */
  final long base;

  private final boolean mirrored;

  ScoredGrid(
      Pair pair, Scores scores, NavigableMap<Long, Integer> bonuses, long base, boolean mirrored) {
    this.base = base;
    this.mirrored = mirrored;
    x = pair.x();
    y = pair.y();
    rows = x.length;
    columns = y.length;
    this.scores = scores;
    this.bonuses = bonuses;
    freeDown = scores.down(true);
    freeRight = scores.right(true);
    rowCredit = credits(pair, true);
    columnCredit = credits(pair, false);
  }

  private int[] credits(Pair pair, boolean ofRows) {
    int own = ofRows ? scores.down(true) : scores.right(true);
    int other = ofRows ? scores.right(true) : scores.down(true);
    int[] gains = new int[pair.alphabet()];
    Arrays.setAll(gains, letter -> Math.max(own, scores.bestPair(letter, ofRows) - other));
    int[] letters = ofRows ? x : y;
    int[] credits = new int[letters.length + 2];
    bonuses.forEach((cell, bonus) -> credits[(ofRows ? row(cell) : column(cell)) + 1] += bonus);
    for (int at = 0; at <= letters.length; at++) {
      credits[at + 1] += credits[at] + (at < letters.length ? gains[letters[at]] : 0);
    }
    return credits;
  }

  /** The grid of the reversed pair, in which a path from the start is one to the end here. */
  ScoredGrid mirror(Pair reversed) {
    NavigableMap<Long, Integer> turned = new TreeMap<>();
    bonuses.forEach((cell, bonus) -> turned.put(cell(rows, columns) - cell, bonus));
    return new ScoredGrid(reversed, scores, turned, base, !mirrored);
  }

  /** What a grid and its sweep take. */
  static long bytes(Pair pair) {
    return Integer.BYTES * ((long) pair.rows() + pair.columns())
        + Tile.bytes(pair.rows(), pair.columns());
  }

  /** Row and column in one number, which sorts cells in reading order. */
  static long cell(int row, int column) {
    return (long) row << Integer.SIZE | column;
  }

  static int row(long cell) {
    return (int) (cell >> Integer.SIZE);
  }

  static int column(long cell) {
    return (int) cell;
  }

  long allBonuses() {
    return bonuses.values().stream().mapToLong(Integer::longValue).sum();
  }

  /** What a row that was swept at a threshold claims, in the terms of the problem. */
  Window window(long threshold, Row row) {
    return mirrored
        ? new Window(
            base + threshold, rows - row.index(), columns - row.last(), columns - row.first())
        : new Window(base + threshold, row.index(), row.first(), row.last());
  }

  boolean edgeRow(int row) {
    return row == 0 || row == rows;
  }

  boolean edgeColumn(int column) {
    return column == 0 || column == columns;
  }

  /** The loss of a path to a cell. It leaves out the bonuses of that row, so may be too low. */
  long lossByRows(int row, int column, long value) {
    return Integer.toUnsignedLong(rowCredit[row]) + freeRight * column - value;
  }

  long lossByColumns(int row, int column, long value) {
    return Integer.toUnsignedLong(columnCredit[column]) + freeDown * row - value;
  }

  /** The loss of one path. */
  Loss loss(int row, int column, long value) {
    return new Loss(row, column, lossByRows(row, column, value), lossByColumns(row, column, value));
  }

  /** No path scores more. */
  long ceiling() {
    Allowance all = allowance(scores.open(), Loss.NONE);
    return Math.min(all.byRows(), all.byColumns());
  }

  /**
   * What holds for every path that reaches a threshold, above the row of a loss in the mirror. A
   * path that is cut inside a gap pays for opening it on both sides, so one opening is given back.
   */
  Allowance allowance(long threshold, Loss opposite) {
    long needed = threshold - scores.open();
    return new Allowance(
        lossByRows(rows + 1, columns, needed) - opposite.byRows(),
        lossByColumns(rows, columns + 1, needed) - opposite.byColumns(),
        columns - opposite.first());
  }

  /** Whether a path to a cell is within an allowance. */
  boolean alive(int row, int column, int value, Allowance allowance) {
    return lossByRows(row, column, value) <= allowance.byRows()
        && lossByColumns(row, column, value) <= allowance.byColumns();
  }
}
