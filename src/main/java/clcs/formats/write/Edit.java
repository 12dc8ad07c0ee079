package clcs.formats.write;

import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Run;
import java.util.ArrayList;
import java.util.List;

/** A stretch of an alignment, from an offset in X and one in Y. */
record Edit(Side side, int xStart, int yStart, int length) {
  /** Which inputs have the stretch's symbols. */
  enum Side {
    BOTH,
    /** Both have a symbol, and they differ. */
    CHANGED,
    X_ONLY,
    Y_ONLY
  }

  /**
   * The alignment, through all of both inputs. For an LCS, that is the witness and the symbols that
   * it leaves out. A scored alignment has its own substitutions, whatever the pairing.
   */
  static List<Edit> script(Problem problem, Result result, Pairing pairing) {
    if (result.hasAlignment()) {
      return ScoredPath.of(problem, result).edits();
    }
    List<String> x = Symbols.split(problem.getX());
    List<String> y = Symbols.split(problem.getY());
    List<Run> runs = new ArrayList<>(result.getWitnessList());
    runs.add(Run.newBuilder().setXStart(x.size()).setYStart(y.size()).build());
    List<Edit> edits = new ArrayList<>();
    int i = 0;
    int j = 0;
    for (Run run : runs) {
      for (; pairing != Pairing.GAPS && i < run.getXStart() && j < run.getYStart(); i++, j++) {
        // A constraint can keep two equal symbols out of the answer, and they are no substitution.
        if (x.get(i).equals(y.get(j))) {
          add(edits, new Edit(Side.X_ONLY, i, j, 1));
          add(edits, new Edit(Side.Y_ONLY, i + 1, j, 1));
        } else {
          add(edits, new Edit(Side.CHANGED, i, j, 1));
        }
      }
      addGaps(edits, i, j, run.getXStart(), run.getYStart());
      add(edits, new Edit(Side.BOTH, run.getXStart(), run.getYStart(), run.getLength()));
      i = run.getXStart() + run.getLength();
      j = run.getYStart() + run.getLength();
    }
    return edits;
  }

  /** Leaves out all of X, and then all of Y, between two cells. */
  static void addGaps(List<Edit> edits, int xStart, int yStart, int xEnd, int yEnd) {
    add(edits, new Edit(Side.X_ONLY, xStart, yStart, xEnd - xStart));
    add(edits, new Edit(Side.Y_ONLY, xEnd, yStart, yEnd - yStart));
  }

  /** Appends a stretch unless it is empty, and joins it to a last one of its side. */
  static void add(List<Edit> edits, Edit next) {
    int last = edits.size() - 1;
    if (last >= 0 && edits.get(last).side == next.side) {
      Edit before = edits.get(last);
      edits.set(
          last, new Edit(next.side, before.xStart, before.yStart, before.length + next.length));
    } else if (next.length > 0) {
      edits.add(next);
    }
  }

  boolean isPaired() {
    return side == Side.BOTH || side == Side.CHANGED;
  }

  int xEnd() {
    return side == Side.Y_ONLY ? xStart : xStart + length;
  }

  int yEnd() {
    return side == Side.X_ONLY ? yStart : yStart + length;
  }
}
