package clcs.formats.write;

import clcs.formats.write.Edit.Side;
import clcs.v1.FreeEnds;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Run;
import clcs.wire.Messages;
import java.util.ArrayList;
import java.util.List;

/**
 * A scored alignment as edits.
 *
 * @param edits through all of both inputs
 * @param charged those edits without the overhangs that free ends leave out of the score
 */
record ScoredPath(List<Edit> edits, List<Edit> charged) {
  static ScoredPath of(Problem problem, Result result) {
    return of(
        Messages.length(problem.getX()),
        Messages.length(problem.getY()),
        problem.getScoring().getFreeEnds(),
        result);
  }

  static ScoredPath of(int xLength, int yLength, FreeEnds free, Result result) {
    List<Run> pairs = result.getAlignment().getPairsList();
    Run end = Run.newBuilder().setXStart(xLength).setYStart(yLength).build();
    Run first = pairs.isEmpty() ? end : pairs.get(0);
    Edit lead = overhang(free, 0, 0, first.getXStart(), first.getYStart());
    List<Edit> charged = new ArrayList<>();
    int i = lead.xEnd();
    int j = lead.yEnd();
    // Each run of the witness lies within one run of pairs. The other pairs are substitutions.
    int next = 0;
    for (Run run : pairs) {
      Edit.addGaps(charged, i, j, run.getXStart(), run.getYStart());
      int diagonal = run.getYStart() - run.getXStart();
      int xEnd = run.getXStart() + run.getLength();
      i = run.getXStart();
      for (;
          next < result.getWitnessCount() && result.getWitness(next).getXStart() < xEnd;
          next++) {
        Run same = result.getWitness(next);
        Edit.add(charged, new Edit(Side.CHANGED, i, i + diagonal, same.getXStart() - i));
        Edit.add(
            charged, new Edit(Side.BOTH, same.getXStart(), same.getYStart(), same.getLength()));
        i = same.getXStart() + same.getLength();
      }
      Edit.add(charged, new Edit(Side.CHANGED, i, i + diagonal, xEnd - i));
      i = xEnd;
      j = xEnd + diagonal;
    }
    Edit rest = overhang(free, i, j, xLength, yLength);
    int xEnd = xLength - (rest.xEnd() - i);
    int yEnd = yLength - (rest.yEnd() - j);
    Edit.addGaps(charged, i, j, xEnd, yEnd);
    List<Edit> edits = new ArrayList<>();
    Edit.add(edits, lead);
    edits.addAll(charged);
    Edit.add(edits, new Edit(rest.side(), xEnd, yEnd, rest.length()));
    return new ScoredPath(edits, charged);
  }

  /** Only one input can overhang at one end. If both may, the longer stretch saves more. */
  private static Edit overhang(FreeEnds free, int xStart, int yStart, int xEnd, int yEnd) {
    boolean both = free == FreeEnds.FREE_ENDS_BOTH;
    int x = both || free == FreeEnds.FREE_ENDS_X ? xEnd - xStart : 0;
    int y = both || free == FreeEnds.FREE_ENDS_Y ? yEnd - yStart : 0;
    return new Edit(x >= y ? Side.X_ONLY : Side.Y_ONLY, xStart, yStart, Math.max(x, y));
  }

  /** The parts of X and Y that the score covers, in words. */
  String span() {
    if (charged.isEmpty()) {
      return "nothing";
    }
    Edit first = charged.get(0);
    Edit last = charged.get(charged.size() - 1);
    return part(first.xStart(), last.xEnd())
        + " of X with "
        + part(first.yStart(), last.yEnd())
        + " of Y";
  }

  private static String part(int start, int end) {
    return start == end ? "none" : Symbols.range(start, end);
  }

  Columns columns() {
    int gaps = (int) charged.stream().filter(edit -> !edit.isPaired()).count();
    return new Columns(
        symbols(Side.BOTH),
        symbols(Side.CHANGED),
        gaps,
        symbols(Side.X_ONLY),
        symbols(Side.Y_ONLY));
  }

  private int symbols(Side side) {
    return charged.stream().filter(edit -> edit.side() == side).mapToInt(Edit::length).sum();
  }
}
