package clcs.solver.reference;

import clcs.solver.Matrix;
import clcs.solver.Problem;
import clcs.solver.Scoring;
import clcs.solver.Sequence;

/** What each step of a path earns. Without scoring, a match earns 1 and a gap costs nothing. */
final class Scores {
  private final boolean affine;
  private final Scoring scoring;
  private final int rows;
  private final int columns;

  /** With a matrix: its scores, and the place in it of each letter of X and of Y. */
  private final int[] matrix;

  private final int[] xPlaces;
  private final int[] yPlaces;

  Scores(Problem problem) {
    affine = problem.scoring().isPresent();
    scoring = problem.scoring().orElse(Scoring.dna().withMatch(1).withGapOpen(0).withGapExtend(0));
    rows = problem.x().length();
    columns = problem.y().length();
    matrix = scoring.matrix().stream().flatMap(m -> m.scores().stream()).mapToInt(s -> s).toArray();
    xPlaces = places(problem.x());
    yPlaces = places(problem.y());
  }

  /** Whether unequal symbols may be paired, and a gap's cost depends on where it began. */
  boolean affine() {
    return affine;
  }

  /** The score of the diagonal step into a cell. */
  int pair(int row, int column, boolean matches) {
    if (matrix.length > 0) {
      return matrix[xPlaces[row - 1] * (int) Math.sqrt(matrix.length) + yPlaces[column - 1]];
    }
    return matches ? scoring.match() : -scoring.mismatch();
  }

  /** The cost of opening a gap with a step down in this column, or right in this row. */
  int open(boolean down, int line) {
    return free(down, line) ? 0 : scoring.gapOpen();
  }

  /** The cost of each step of such a gap. */
  int extend(boolean down, int line) {
    return free(down, line) ? 0 : scoring.gapExtend();
  }

  private boolean free(boolean down, int line) {
    Scoring.FreeEnds ends = scoring.freeEnds();
    return (line == 0 || line == (down ? columns : rows))
        && (ends == Scoring.FreeEnds.BOTH
            || ends == (down ? Scoring.FreeEnds.X : Scoring.FreeEnds.Y));
  }

  private int[] places(Sequence input) {
    var known =
        Symbols.letters(new Sequence.Text(scoring.matrix().map(Matrix::symbols).orElse("")));
    return Symbols.letters(input).stream().mapToInt(known::indexOf).toArray();
  }
}
