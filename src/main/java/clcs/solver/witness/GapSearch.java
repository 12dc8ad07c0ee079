package clcs.solver.witness;

import clcs.solver.model.Box;
import java.util.Arrays;

/**
 * Finds the witness with the fewest gaps among those near a given one.
 *
 * <p>A symbol of the answer can lie in any row that holds it, between its row in the earliest
 * embedding of the answer in X and its row in the latest; and likewise in any such column. Those
 * cells are one {@link Trellis} layer. Most symbols have just one, and so cut the search into short
 * stretches. The middle of a long run is never read, so the time follows the number of breaks.
 *
 * <p>Repeats, and answers much shorter than the inputs, allow far too many cells. So a symbol moves
 * no further than a reach, and stays where it is while the search is out of credit. The given
 * witness is always among those compared, so the result is never worse.
 */
final class GapSearch {
  /** The reach is about this many occurrences of a symbol, within the limits below. */
  private static final int OCCURRENCES_IN_REACH = 16;

  private static final int LEAST_REACH = 64;
  private static final int MOST_REACH = 4096;

  /** The cells that may be tried at first: enough to search a short problem whole. */
  private static final int FIRST_CREDIT = 1 << 16;

  /** The cells that each run adds. Unrelated DNA needs about a third of this. */
  private static final int CREDIT_PER_RUN = 32;

  /** Reading this many letters costs as much as one cell. */
  private static final int LETTERS_PER_CELL = 16;

  private final Spelling spelling;
  private final int reach;
  private final Trellis trellis;
  private long credit = FIRST_CREDIT;

  /** For each run, how many of its last symbols could lie later. */
  private int[] loose = new int[0];

  /** The latest row and column of each of those symbols, as a stack with the first on top. */
  private int[] latest = new int[64];

  private int top;
  private final int[] rows;
  private final int[] columns;

  GapSearch(Spelling spelling, int alphabet, boolean diff) {
    this.spelling = spelling;
    long wanted = Math.max(LEAST_REACH, (long) OCCURRENCES_IN_REACH * alphabet);
    reach = (int) Math.min(MOST_REACH, wanted);
    int width = Math.min(2 * reach + 1, Math.max(spelling.x.length, spelling.y.length) + 1);
    rows = new int[width];
    columns = new int[width];
    trellis = new Trellis(width, diff);
  }

  /** Appends the best runs for the answer's symbols from {@code start} to {@code end - 1}. */
  void improve(Box box, int start, int end, Runs given, Runs best) {
    findLatest(box, end, given);
    trellis.restart(box.top() - 1, box.left() - 1);
    for (int run = 0, offset = start; run < given.count; offset += given.lengths[run++]) {
      credit += CREDIT_PER_RUN;
      improve(given.rows[run], given.columns[run], offset, given.lengths[run], loose[run], best);
    }
    trellis.finish(box.bottom(), box.right(), best);
  }

  private void findLatest(Box box, int end, Runs given) {
    loose = loose.length < given.count ? new int[given.count] : loose;
    int row = box.bottom();
    int column = box.right();
    for (int run = given.count - 1, offset = end; run >= 0; run--) {
      int length = given.lengths[run];
      offset -= length;
      int count = 0;
      for (int at = length - 1; at >= 0; at--, count++) {
        int givenRow = given.rows[run] + at;
        int givenColumn = given.columns[run] + at;
        int symbol = spelling.symbol(offset + at, givenRow);
        row = last(spelling.x, Math.min(row - 1, givenRow + reach), symbol);
        column = last(spelling.y, Math.min(column - 1, givenColumn + reach), symbol);
        if ((row == givenRow && column == givenColumn) || count == MOST_REACH) {
          row = given.rows[run];
          column = given.columns[run];
          break;
        }
        latest = top < latest.length ? latest : Arrays.copyOf(latest, 2 * top);
        latest[top++] = column;
        latest[top++] = row;
      }
      loose[run] = count;
    }
  }

  /** The given witness has the symbol at or before {@code from}, so the search ends. */
  private int last(int[] text, int from, int symbol) {
    int at = from;
    while (!spelling.holds(text[at], symbol)) {
      at--;
    }
    return at;
  }

  private void improve(int row, int column, int offset, int length, int looseTail, Runs best) {
    int tail = length - looseTail;
    for (int at = 0; at < length; at++) {
      int lastRow = at < tail ? row + at : latest[--top];
      int lastColumn = at < tail ? column + at : latest[--top];
      int height = 0;
      int width = 0;
      if (credit > 0 && !trellis.full()) {
        int symbol = spelling.symbol(offset + at, row + at);
        int firstRow = Math.max(trellis.firstRow() + 1, row + at - reach);
        int firstColumn = Math.max(trellis.firstColumn() + 1, column + at - reach);
        height = places(spelling.x, firstRow, lastRow, symbol, rows);
        width = places(spelling.y, firstColumn, lastColumn, symbol, columns);
        credit -= (lastRow - firstRow + lastColumn - firstColumn) / LETTERS_PER_CELL;
      }
      int cells = height * width;
      if (cells > 1 && cells <= Math.min(credit, FIRST_CREDIT)) {
        credit -= cells;
        trellis.add(rows, height, columns, width);
      } else {
        // This symbol stays. Those after it in the run cannot lie earlier, nor up to the tail
        // later.
        int staying = Math.max(1, tail - at);
        trellis.finish(row + at, column + at, best);
        best.append(row + at, column + at, staying);
        at += staying - 1;
        trellis.restart(row + at, column + at);
      }
    }
  }

  /** Lists the places in a range that hold a symbol, and returns their number. */
  private int places(int[] text, int first, int last, int symbol, int[] places) {
    int count = 0;
    for (int at = first; at <= last; at++) {
      places[count] = at;
      count += spelling.holds(text[at], symbol) ? 1 : 0;
    }
    return count;
  }
}
