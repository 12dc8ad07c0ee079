package clcs.solver.scored;

import clcs.solver.model.Alignment;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Scores;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Alignments made in linear time, for a caller who cannot wait. No proof builds on them. */
public final class Drafts {
  private Drafts() {}

  /** An alignment that has these matches and no others. */
  public static Path through(Path matches, Pair pair, Scores scores) {
    Map<Integer, Integer> symbols = new HashMap<>();
    int[] spelled = pair.plain() ? new int[0] : matches.spell(pair);
    for (int at = 0; at < spelled.length; at++) {
      if (spelled[at] != pair.spelled(matches.rowAt(at), matches.columnAt(at))) {
        symbols.put(matches.rowAt(at), spelled[at]);
      }
    }
    // With free ends, it matters which of two gaps runs along the edge, at each end.
    return IntStream.range(0, 4)
        .mapToObj(order -> join(matches, pair, scores, order % 2 == 0, order < 2))
        .max(Comparator.comparingInt(alignment -> alignment.score(pair, scores)))
        .map(alignment -> Path.of(alignment, pair, scores, symbols))
        .orElseThrow();
  }

  /** After each run of matches come as many other pairs as can, then up to two gaps. */
  private static Alignment join(
      Path matches, Pair pair, Scores scores, boolean downFirst, boolean downFirstAtEnd) {
    Alignment alignment = new Alignment(pair);
    for (int run = matches.runCount() - 1; run >= -1; run--) {
      int row = run < 0 ? 0 : matches.row(run) + matches.runLength(run);
      int column = run < 0 ? 0 : matches.column(run) + matches.runLength(run);
      boolean atEnd = run == matches.runCount() - 1;
      boolean free = (run < 0 || atEnd) && scores.anyFreeEnds();
      while (!free
          && row < alignment.row(0)
          && column < alignment.column(0)
          && !pair.matches(pair.x()[row], pair.y()[column])) {
        row++;
        column++;
      }
      boolean down = atEnd ? downFirstAtEnd : downFirst;
      alignment.prepend(down ? alignment.row(0) : row, down ? column : alignment.column(0));
      alignment.prepend(row, column);
      alignment.prepend(run < 0 ? 0 : matches.row(run), run < 0 ? 0 : matches.column(run));
    }
    return alignment;
  }
}
