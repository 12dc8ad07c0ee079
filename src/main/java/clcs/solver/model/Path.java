package clcs.solver.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A common subsequence as runs of matches, built from its last symbol to its first. Under scores,
 * it is the matches of an {@link Alignment}, and has that too.
 */
public final class Path implements Serializable {
  /** Below the score of any alignment. */
  public static final int NO_SCORE = -500_000_001;

  private static final long serialVersionUID = 1L;

  private static final int ROW = 0;
  private static final int COLUMN = 1;

  /** The number of symbols from the run's first to the path's last. */
  private static final int REST = 2;

  /** The symbol of a run of one that does not spell what {@link Pair#spelled} says, or -1. */
  private static final int CHOSEN = 3;

  private static final int FIELDS = 4;

  /** Last run first. */
  private int[] runs = new int[16 * FIELDS];

  private int count;
  private int length;
  private @Nullable Alignment alignment;
  private int alignmentScore;

  /** The matches of an alignment. {@code symbols} has, by row, those that chose their symbol. */
  public static Path of(
      Alignment alignment, Pair pair, Scores scores, Map<Integer, Integer> symbols) {
    Path path = new Path();
    path.alignment = alignment;
    path.alignmentScore = alignment.score(pair, scores);
    for (int turn = alignment.turns() - 2; turn >= 0; turn--) {
      int top = alignment.row(turn);
      int diagonal = alignment.column(turn) - top;
      for (int row = top + alignment.pairsAfter(turn) - 1; row >= top; row--) {
        if (!symbols.isEmpty() && symbols.containsKey(row)) {
          path.prepend(pair, row, row + diagonal, symbols.get(row));
        } else if (pair.matches(pair.x()[row], pair.y()[row + diagonal])) {
          path.prepend(row, row + diagonal, 1);
        }
      }
    }
    return path;
  }

  public @Nullable Alignment alignment() {
    return alignment;
  }

  /** The alignment's score, or without one the length. */
  public int score() {
    return alignment == null ? length : alignmentScore;
  }

  /** What stands for no score, among paths of this kind. */
  public int noScore() {
    return alignment == null ? -1 : NO_SCORE;
  }

  public boolean passes(int row, int column) {
    return firstColumn(row) <= column && column <= lastColumn(row);
  }

  /** The first column of a row that the path passes. Between matches, a subsequence passes any. */
  public int firstColumn(int row) {
    if (alignment != null) {
      return alignment.firstColumn(row);
    }
    int before = above(row);
    return before == 0 ? 0 : columnAt(before - 1) + 1;
  }

  public int lastColumn(int row) {
    if (alignment != null) {
      return alignment.lastColumn(row);
    }
    int before = above(row);
    return before == length ? Integer.MAX_VALUE : columnAt(before);
  }

  /** Puts in front the matches of {@code x[row + k]} and {@code y[column + k]}, for k < size. */
  public void prepend(int row, int column, int size) {
    int first = (count - 1) * FIELDS;
    boolean joins =
        count > 0
            && runs[first + ROW] == row + size
            && runs[first + COLUMN] == column + size
            && runs[first + CHOSEN] < 0;
    put(joins ? first : count++ * FIELDS, row, column, size, -1);
  }

  /** Puts in front one match that spells the given symbol. */
  public void prepend(Pair pair, int row, int column, int symbol) {
    if (pair.spelled(row, column) == symbol) {
      prepend(row, column, 1);
    } else {
      put(count++ * FIELDS, row, column, 1, symbol);
    }
  }

  /** Puts in front the symbols {@code from} to {@code to - 1} of another path. */
  public void prepend(Path other, int from, int to) {
    for (int end = to, run = from < to ? other.runAt(to - 1) : 0; end > from; run--) {
      int start = Math.max(from, other.offset(run));
      int skipped = start - other.offset(run);
      if (other.field(run, CHOSEN) < 0) {
        prepend(other.row(run) + skipped, other.column(run) + skipped, end - start);
      } else {
        put(count++ * FIELDS, other.row(run), other.column(run), 1, other.field(run, CHOSEN));
      }
      end = start;
    }
  }

  private void put(int at, int row, int column, int size, int chosen) {
    if (at == runs.length) {
      runs = Arrays.copyOf(runs, 2 * at);
    }
    length += size;
    runs[at + ROW] = row;
    runs[at + COLUMN] = column;
    runs[at + REST] = length;
    runs[at + CHOSEN] = chosen;
  }

  /** The number of symbols. */
  public int length() {
    return length;
  }

  public int runCount() {
    return count;
  }

  /** The first row of a run. Runs count from the start of the path. */
  public int row(int run) {
    return field(run, ROW);
  }

  public int column(int run) {
    return field(run, COLUMN);
  }

  /** The number of symbols before a run. */
  public int offset(int run) {
    return run == count ? length : length - field(run, REST);
  }

  public int runLength(int run) {
    return offset(run + 1) - offset(run);
  }

  private int field(int run, int field) {
    return runs[(count - 1 - run) * FIELDS + field];
  }

  /** The row of the symbol at an offset. */
  public int rowAt(int offset) {
    int run = runAt(offset);
    return row(run) + offset - offset(run);
  }

  public int columnAt(int offset) {
    int run = runAt(offset);
    return column(run) + offset - offset(run);
  }

  private int runAt(int offset) {
    return Spans.firstWhere(count, run -> offset(run) > offset) - 1;
  }

  /** The number of symbols above a row. */
  public int above(int row) {
    int run = Spans.firstWhere(count, next -> row(next) >= row) - 1;
    return run < 0 ? 0 : offset(run) + Math.min(runLength(run), row - row(run));
  }

  /** The number of symbols left of a column. */
  public int leftOf(int column) {
    int run = Spans.firstWhere(count, next -> column(next) >= column) - 1;
    return run < 0 ? 0 : offset(run) + Math.min(runLength(run), column - column(run));
  }

  /** The symbols of the subsequence. */
  public int[] spell(Pair pair) {
    int[] symbols = new int[length];
    for (int run = 0; run < count; run++) {
      if (pair.plain()) {
        System.arraycopy(pair.x(), row(run), symbols, offset(run), runLength(run));
      } else if (field(run, CHOSEN) >= 0) {
        symbols[offset(run)] = field(run, CHOSEN);
      } else {
        for (int k = 0, size = runLength(run), at = offset(run); k < size; k++) {
          symbols[at + k] = pair.spelled(row(run) + k, column(run) + k);
        }
      }
    }
    return symbols;
  }
}
