package clcs.solver.witness;

import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Staircase;

/**
 * Moves a witness to where it has the fewest gaps. The answer stays, and so do its anchors.
 *
 * <p>Between two runs of matches is a <em>break</em>. If it skips as many symbols of X as of Y, it
 * reads as substitutions, and otherwise it holds a <em>gap</em>. The ends of the grid count as
 * matches. The anchors' corners cut the grid into boxes, and each box keeps its own symbols.
 *
 * <p>{@link GapSearch} finds the best witness near the present one. Before it, runs that a long
 * insertion has scattered are gathered, since they may have to move further than it looks.
 */
public final class FewestGaps {
  /** A search for one long run gives up after this many comparisons for each place. */
  private static final int COMPARISONS_PER_PLACE = 4;

  /** Unrelated DNA has hardly any run as long, and so nothing is gathered in it. */
  private static final int LONG_RUN = 16;

  private final Pair pair;
  private final Spelling spelling;
  private final Runs runs;

  private FewestGaps(Pair pair, Path path) {
    this.pair = pair;
    spelling = new Spelling(pair, path);
    runs = new Runs(path.runCount());
  }

  /**
   * The same symbols, with as many of them before each corner.
   *
   * @param diff asks for the habits of a diff, which has no substitutions: the fewest breaks come
   *     before the fewest gaps, and a break that can slide goes late rather than early
   */
  public static Path of(Pair pair, Path path, Staircase corners, boolean diff) {
    FewestGaps gaps = new FewestGaps(pair, path);
    GapSearch search = new GapSearch(gaps.spelling, pair.alphabet(), diff);
    Runs moved = new Runs(path.runCount());
    int run = 0;
    int offset = 0;
    for (Box box : corners.boxes(pair.rows(), pair.columns())) {
      int end = path.above(box.bottom());
      gaps.runs.count = 0;
      for (int at = offset; at < end; ) {
        int runEnd = path.offset(run + 1);
        int skipped = at - path.offset(run);
        int length = Math.min(runEnd, end) - at;
        gaps.runs.append(path.row(run) + skipped, path.column(run) + skipped, length);
        at += length;
        run += at == runEnd ? 1 : 0;
      }
      if (end > offset) {
        gaps.gather(box, offset, end);
        search.improve(box, offset, end, gaps.runs, moved);
      }
      offset = end;
    }
    return gaps.path(moved, offset);
  }

  private Path path(Runs moved, int length) {
    Path path = new Path();
    for (int run = moved.count - 1, offset = length; run >= 0; run--) {
      if (pair.plain()) {
        path.prepend(moved.rows[run], moved.columns[run], moved.lengths[run]);
      } else {
        for (int at = moved.lengths[run] - 1; at >= 0; at--) {
          int row = moved.rows[run] + at;
          path.prepend(pair, row, moved.columns[run] + at, spelling.symbol(--offset, row));
        }
      }
    }
    return path;
  }

  /** The box holds the symbols from {@code start} to {@code end - 1}. No step here adds a gap. */
  private void gather(Box box, int start, int end) {
    int length = end - start;
    if (runs.count > 2 && length == Math.min(box.rows(), box.columns())) {
      findWhole(box, start, length);
    }
    joinToNext(box, end);
    joinToPrevious(box, start);
  }

  /**
   * Where the answer is all of one input, as a gene may be of a genome, looks for it unbroken in
   * the other. That has at most two gaps, and three runs or more have at least as many.
   */
  private void findWhole(Box box, int start, int length) {
    boolean inRows = box.rows() > length;
    int[] whole = inRows ? spelling.y : spelling.x;
    int[] text = inRows ? spelling.x : spelling.y;
    int from = inRows ? box.left() : box.top();
    int first = inRows ? box.top() : box.left();
    int last = (inRows ? box.bottom() : box.right()) - length;
    long comparisons = (long) COMPARISONS_PER_PLACE * (last - first + length);
    for (int place = first; place <= last && comparisons > 0; place++) {
      int fit = 0;
      while (fit < length
          && spelling.holds(
              text[place + fit],
              pair.plain() ? whole[from + fit] : spelling.symbol(start + fit, 0))) {
        fit++;
      }
      if (fit == length) {
        runs.count = 0;
        runs.append(inRows ? place : from, inRows ? from : place, length);
        return;
      }
      comparisons -= fit;
    }
  }

  /** Moves each run that fits there right in front of the next, if that is a long one. */
  private void joinToNext(Box box, int end) {
    int row = box.bottom();
    int column = box.right();
    boolean beforeLong = true;
    for (int run = runs.count - 1, offset = end; run >= 0; run--) {
      int length = runs.lengths[run];
      offset -= length;
      beforeLong =
          (beforeLong && moves(run, offset, row - length, column - length)) || length >= LONG_RUN;
      row = runs.rows[run];
      column = runs.columns[run];
    }
  }

  /** Moves each run that fits there right behind the one before, if that is a long one. */
  private void joinToPrevious(Box box, int start) {
    int row = box.top();
    int column = box.left();
    boolean afterLong = true;
    int count = runs.count;
    runs.count = 0;
    for (int run = 0, offset = start; run < count; run++) {
      int length = runs.lengths[run];
      boolean moved = afterLong && moves(run, offset, row, column);
      row = runs.rows[run] + length;
      column = runs.columns[run] + length;
      runs.append(runs.rows[run], runs.columns[run], length);
      afterLong = moved || runs.lengths[runs.count - 1] >= LONG_RUN;
      offset += length;
    }
  }

  /** Moves the run at an offset of the answer, if the inputs have its symbols there too. */
  private boolean moves(int run, int offset, int row, int column) {
    if (row == runs.rows[run] && column == runs.columns[run]) {
      return true;
    }
    int length = runs.lengths[run];
    for (int at = 0; at < length; at++) {
      int symbol = spelling.symbol(offset + at, runs.rows[run] + at);
      if (!spelling.holds(spelling.x[row + at], symbol)
          || !spelling.holds(spelling.y[column + at], symbol)) {
        return false;
      }
    }
    runs.set(run, row, column, length);
    return true;
  }
}
