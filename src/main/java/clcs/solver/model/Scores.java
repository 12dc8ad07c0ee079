package clcs.solver.model;

import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the steps of an alignment gain, in <em>shifted</em> scores: each symbol that a step consumes
 * adds the cost of extending a gap. All paths to one cell consume the same symbols, so they keep
 * their ranking, and a gap then costs only its opening, whatever its length.
 */
public final class Scores {
  /** A table for more letters would take longer to fill than it saves. */
  private static final int TABULATED_LETTERS = 512;

  private final IntBinaryOperator pair;
  private final int highest;
  private final int alphabet;
  private final int @Nullable [] table;
  private final int open;
  private final int extend;
  private final boolean freeRows;
  private final boolean freeColumns;

  /**
   * Shifts the scores as a user gives them.
   *
   * @param pair the score of a row's letter against a column's
   * @param highest no pair scores more
   * @param freeRows whether steps down the first and last column cost nothing
   * @param freeColumns whether steps along the first and last row cost nothing
   */
  public Scores(
      int alphabet,
      IntBinaryOperator pair,
      int highest,
      int open,
      int extend,
      boolean freeRows,
      boolean freeColumns) {
    this.pair = pair;
    this.highest = highest;
    this.alphabet = alphabet;
    this.open = open;
    this.extend = extend;
    this.freeRows = freeRows;
    this.freeColumns = freeColumns;
    int[] gains = alphabet <= TABULATED_LETTERS ? new int[alphabet * alphabet] : null;
    for (int at = 0; gains != null && at < gains.length; at++) {
      gains[at] = pair.applyAsInt(at / alphabet, at % alphabet) + 2 * extend;
    }
    table = gains;
  }

  /** The gain of a diagonal step. */
  public int pair(int rowLetter, int columnLetter) {
    return table != null
        ? table[rowLetter * alphabet + columnLetter]
        : pair.applyAsInt(rowLetter, columnLetter) + 2 * extend;
  }

  /** The most that a letter gains in any pair. */
  public int bestPair(int letter, boolean ofRow) {
    int best = table == null ? highest + 2 * extend : Integer.MIN_VALUE;
    for (int other = 0; table != null && other < alphabet; other++) {
      best = Math.max(best, ofRow ? pair(letter, other) : pair(other, letter));
    }
    return best;
  }

  /** The cost of opening a gap away from the grid's edges. */
  public int open() {
    return open;
  }

  /** The cost of opening a gap down a column, which may be the first or the last. */
  public int openDown(boolean atEdge) {
    return atEdge && freeRows ? 0 : open;
  }

  /** The gain of each step down that column. */
  public int down(boolean atEdge) {
    return atEdge && freeRows ? extend : 0;
  }

  /** The cost of opening a gap along a row, which may be the first or the last. */
  public int openRight(boolean atEdge) {
    return atEdge && freeColumns ? 0 : open;
  }

  /** The gain of each step along that row. */
  public int right(boolean atEdge) {
    return atEdge && freeColumns ? extend : 0;
  }

  public boolean anyFreeEnds() {
    return freeRows || freeColumns;
  }

  /** By how much the shifted score of a path to a cell exceeds its real one. */
  public int shift(int row, int column) {
    return extend * (row + column);
  }
}
