package clcs.solver.scored;

import clcs.solver.model.Alignment;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Scores;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes an alignment of a repaired subsequence, for a caller who cannot wait for the search. */
public final class Realignment {
  private Realignment() {}

  /** It has these matches and no others, and follows the original wherever nothing was changed. */
  public static Path of(Path matches, Path original, Pair pair, Scores scores) {
    Map<Integer, Integer> symbols = new HashMap<>();
    int[] spelled = pair.plain() ? new int[0] : matches.spell(pair);
    for (int at = 0; at < spelled.length; at++) {
      if (spelled[at] != pair.spelled(matches.rowAt(at), matches.columnAt(at))) {
        symbols.put(matches.rowAt(at), spelled[at]);
      }
    }
    // With free ends, it matters which of two gaps runs along the edge, at each end.
    return IntStream.range(0, scores.anyFreeEnds() ? 4 : 1)
        .mapToObj(order -> join(matches, original, pair, order % 2 == 0, order < 2))
        .max(Comparator.comparingInt(alignment -> alignment.score(pair, scores)))
        .map(alignment -> Path.of(alignment, pair, scores, symbols))
        .orElseThrow();
  }

  private static Alignment join(
      Path matches, Path original, Pair pair, boolean downFirstAtStart, boolean downFirstAtEnd) {
    Alignment alignment = new Alignment(pair);
    Alignment old = original.alignment();
    int turn = old == null ? 0 : old.turns() - 1;
    for (int run = matches.runCount() - 1; run >= -1; run--) {
      int row = run < 0 ? 0 : matches.row(run) + matches.runLength(run);
      int column = run < 0 ? 0 : matches.column(run) + matches.runLength(run);
      int endRow = alignment.row(0);
      int endColumn = alignment.column(0);
      if (old != null
          && original.passes(row, column)
          && original.passes(endRow, endColumn)
          && original.above(row) == original.above(endRow)) {
        for (; turn > 0 && old.row(turn) + old.column(turn) > row + column; turn--) {
          if (old.row(turn) <= endRow && old.column(turn) <= endColumn) {
            alignment.prepend(old.row(turn), old.column(turn));
          }
        }
      } else {
        // Between two runs, symbols that differ are paired. What is left takes up to two gaps.
        boolean atEnd = run == matches.runCount() - 1;
        while (run >= 0
            && !atEnd
            && row < endRow
            && column < endColumn
            && !pair.matches(pair.x()[row], pair.y()[column])) {
          row++;
          column++;
        }
        boolean down = atEnd ? downFirstAtEnd : downFirstAtStart;
        alignment.prepend(down ? endRow : row, down ? column : endColumn);
      }
      alignment.prepend(row, column);
      alignment.prepend(run < 0 ? 0 : matches.row(run), run < 0 ? 0 : matches.column(run));
    }
    return alignment;
  }
}
