package clcs.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Scores an alignment again for the {@link WitnessChecker}, from the definition alone. */
final class AlignmentChecker {
  /** A place in the grid: so many symbols of X and of Y lie before it. */
  record Cell(int x, int y) {}

  private final Scoring scoring;
  private final int[] x;
  private final int[] y;
  private final Map<Integer, String> codes;

  /** {@code codes} are the symbols that stand for sets. */
  AlignmentChecker(Scoring scoring, int[] x, int[] y, Map<Integer, String> codes) {
    this.scoring = scoring;
    this.x = x;
    this.y = y;
    this.codes = codes;
  }

  /**
   * The first thing wrong with an alignment.
   *
   * @param inX for each symbol of the answer, its offset in X
   * @param corners those of the kept anchors, in increasing order in both inputs
   */
  Optional<String> fault(Result.Alignment alignment, int[] inX, int[] inY, List<Cell> corners) {
    long score = 0;
    int matched = 0;
    int passed = 0;
    Cell end = new Cell(0, 0);
    List<Result.Run> runs = new ArrayList<>(alignment.pairs());
    runs.add(new Result.Run(x.length, y.length, 0));
    for (int index = 0; index < runs.size(); index++) {
      Result.Run run = runs.get(index);
      Cell start = new Cell(run.xStart(), run.yStart());
      boolean real = index < alignment.pairs().size();
      if (start.x < end.x || start.y < end.y || (real && run.length() < 1)) {
        return Optional.of("The alignment's pairs are out of order.");
      }
      if (run.length() > x.length - start.x || run.length() > y.length - start.y) {
        return Optional.of("The alignment runs past the end of an input.");
      }
      if (real && index > 0 && start.equals(end)) {
        return Optional.of("The alignment has one run of pairs in two pieces.");
      }
      List<Cell> stops = new ArrayList<>(List.of(end));
      while (passed < corners.size() && within(corners.get(passed), end, start)) {
        stops.add(corners.get(passed++));
      }
      stops.add(start);
      score -= gapCosts(stops);
      for (int i = start.x, j = start.y; i < start.x + run.length(); i++, j++) {
        boolean match = matches(x[i], y[j]);
        if (match != (matched < inX.length && inX[matched] == i && inY[matched] == j)) {
          return Optional.of(
              "The answer is not the alignment's matching pairs, at symbol " + (i + 1) + " of X.");
        }
        matched += match ? 1 : 0;
        score += pairScore(x[i], y[j], match);
        while (passed < corners.size()
            && corners.get(passed).x == i
            && corners.get(passed).y == j) {
          passed++;
        }
      }
      end = new Cell(start.x + run.length(), start.y + run.length());
    }
    if (matched < inX.length) {
      return Optional.of("The witness has a match that the alignment lacks.");
    }
    if (passed < corners.size()) {
      return Optional.of("The alignment does not pass through an anchor's corner.");
    }
    if (score != alignment.score()) {
      return Optional.of(
          "The alignment scores %s, and is said to score %s.".formatted(score, alignment.score()));
    }
    return alignment.unconstrainedScore().orElse(alignment.score()) < score
        ? Optional.of("The alignment beats the stated best score without constraints.")
        : Optional.empty();
  }

  private static boolean within(Cell cell, Cell first, Cell last) {
    return first.x <= cell.x && cell.x <= last.x && first.y <= cell.y && cell.y <= last.y;
  }

  /**
   * The least cost of the gaps that lead through some cells. From one cell to the next, the path
   * takes X's symbols and then Y's, or Y's and then X's; a gap that runs through a cell is one gap.
   * To turn twice can pay only where both ends go on in one direction, and then never does, since
   * it opens a gap where it saves one.
   */
  private long gapCosts(List<Cell> stops) {
    // The least costs of the paths that end in a gap of X's symbols and in one of Y's. At first
    // neither is open, which is as if opening it were already charged.
    long none = 0;
    long ofX = scoring.gapOpen();
    long ofY = scoring.gapOpen();
    for (int index = 1; index < stops.size(); index++) {
      Cell from = stops.get(index - 1);
      Cell to = stops.get(index);
      int down = to.x - from.x;
      int right = to.y - from.y;
      if (down == 0 && right == 0) {
        continue;
      }
      long xFirst = gap(down, freeX(from.y), ofX, none);
      long yFirst = gap(right, freeY(from.x), ofY, none);
      long xLast = right == 0 ? xFirst : gap(down, freeX(to.y), yFirst + scoring.gapOpen(), yFirst);
      long yLast = down == 0 ? yFirst : gap(right, freeY(to.x), xFirst + scoring.gapOpen(), xFirst);
      none = down == 0 ? yLast : right == 0 ? xLast : Math.min(xLast, yLast);
      ofX = Math.min(none + scoring.gapOpen(), down == 0 ? Long.MAX_VALUE : xLast);
      ofY = Math.min(none + scoring.gapOpen(), right == 0 ? Long.MAX_VALUE : yLast);
    }
    return none;
  }

  /** The cost after a gap, given the costs before it with that gap open and with none open. */
  private long gap(int length, boolean free, long open, long closed) {
    return free ? closed : open + (long) length * scoring.gapExtend();
  }

  /** Whether symbols of X cost nothing where so many of Y lie before them. */
  private boolean freeX(int column) {
    return isFree(Scoring.FreeEnds.X) && (column == 0 || column == y.length);
  }

  private boolean freeY(int row) {
    return isFree(Scoring.FreeEnds.Y) && (row == 0 || row == x.length);
  }

  private boolean isFree(Scoring.FreeEnds input) {
    return scoring.freeEnds() == input || scoring.freeEnds() == Scoring.FreeEnds.BOTH;
  }

  private boolean matches(int first, int second) {
    if (first == second || codes.isEmpty()) {
      return first == second;
    }
    String others = members(second);
    return members(first).codePoints().anyMatch(symbol -> others.indexOf(symbol) >= 0);
  }

  private String members(int letter) {
    return codes.getOrDefault(letter, Character.toString(letter));
  }

  private int pairScore(int first, int second, boolean match) {
    if (scoring.matrix().isEmpty()) {
      return match ? scoring.match() : -scoring.mismatch();
    }
    return scoring.matrix().get().score(first, second);
  }
}
