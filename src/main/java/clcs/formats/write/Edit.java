package clcs.formats.write;

import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Run;
import clcs.wire.Messages;
import java.util.ArrayList;
import java.util.List;

/** A stretch of an alignment, from an offset in X and one in Y. */
record Edit(Side side, int xStart, int yStart, int length) {
  /** Which inputs have the stretch's symbols. */
  enum Side {
    BOTH,
    X_ONLY,
    Y_ONLY
  }

  /** The witness and the symbols that it leaves out, through all of both inputs. */
  static List<Edit> script(Problem problem, Result result) {
    List<Edit> edits = new ArrayList<>();
    int x = 0;
    int y = 0;
    for (Run run : result.getWitnessList()) {
      addGap(edits, x, y, run);
      edits.add(new Edit(Side.BOTH, run.getXStart(), run.getYStart(), run.getLength()));
      x = run.getXStart() + run.getLength();
      y = run.getYStart() + run.getLength();
    }
    Run end =
        Run.newBuilder()
            .setXStart(Messages.length(problem.getX()))
            .setYStart(Messages.length(problem.getY()))
            .build();
    addGap(edits, x, y, end);
    return edits;
  }

  private static void addGap(List<Edit> edits, int x, int y, Run next) {
    if (next.getXStart() > x) {
      edits.add(new Edit(Side.X_ONLY, x, y, next.getXStart() - x));
    }
    if (next.getYStart() > y) {
      edits.add(new Edit(Side.Y_ONLY, next.getXStart(), y, next.getYStart() - y));
    }
  }

  int xEnd() {
    return side == Side.Y_ONLY ? xStart : xStart + length;
  }

  int yEnd() {
    return side == Side.X_ONLY ? yStart : yStart + length;
  }
}
