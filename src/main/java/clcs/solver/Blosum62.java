package clcs.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * BLOSUM62, in half bits. S. Henikoff and J. G. Henikoff, "Amino acid substitution matrices from
 * protein blocks", PNAS 89 (1992), 10915-10919.
 */
final class Blosum62 {
  private static final String TABULATED = "ARNDCQEGHILKMFPSTWYVBZX*";

  /** Selenocysteine, pyrrolysine and "I or L" have no published row. */
  private static final String SCORED_AS_X = "UOJ";

  /** The matrix is symmetric, so each row stops at the diagonal. */
  private static final String LOWER_TRIANGLE =
      """
       4
      -1  5
      -2  0  6
      -2 -2  1  6
       0 -3 -3 -3  9
      -1  1  0  0 -3  5
      -1  0  0  2 -4  2  5
       0 -2  0 -1 -3 -2 -2  6
      -2  0  1 -1 -3  0  0 -2  8
      -1 -3 -3 -3 -1 -3 -3 -4 -3  4
      -1 -2 -3 -4 -1 -2 -3 -4 -3  2  4
      -1  2  0 -1 -3  1  1 -2 -1 -3 -2  5
      -1 -1 -2 -3 -1  0 -2 -3 -2  1  2 -1  5
      -2 -3 -3 -3 -2 -3 -3 -3 -1  0  0 -3  0  6
      -1 -2 -2 -1 -3 -1 -1 -2 -2 -3 -3 -1 -2 -4  7
       1 -1  1  0 -1  0  0  0 -1 -2 -2  0 -1 -2 -1  4
       0 -1  0 -1 -1 -1 -1 -2 -2 -1 -1 -1 -1 -2 -1  1  5
      -3 -3 -4 -4 -2 -2 -3 -2 -2 -3 -2 -3 -1  1 -4 -3 -2 11
      -2 -2 -2 -3 -2 -1 -2 -3  2 -1 -1 -2 -1  3 -3 -2 -2  2  7
       0 -3 -3 -3 -1 -2 -2 -3 -3  3  1 -2  1 -1 -2 -2  0 -3 -1  4
      -2 -1  3  4 -3  0  1 -1  0 -3 -4  0 -3 -3 -2  0 -1 -4 -3 -3  4
      -1  0  0  1 -3  3  4 -2  0 -3 -3  1 -1 -3 -1  0 -1 -3 -2 -2  1  4
       0 -1 -1 -1 -2 -1 -1 -1 -1 -1 -1 -1 -1 -1 -2  0  0 -2 -1 -1 -1 -1 -1
      -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4  1
      """;

  static final Matrix MATRIX = matrix();

  private Blosum62() {}

  private static Matrix matrix() {
    List<int[]> rows =
        LOWER_TRIANGLE
            .lines()
            .map(row -> Arrays.stream(row.trim().split(" +")).mapToInt(Integer::parseInt).toArray())
            .toList();
    int[] places =
        (TABULATED + "X".repeat(SCORED_AS_X.length())).chars().map(TABULATED::indexOf).toArray();
    List<Integer> scores = new ArrayList<>();
    for (int row : places) {
      for (int column : places) {
        scores.add(rows.get(Math.max(row, column))[Math.min(row, column)]);
      }
    }
    return new Matrix("blosum62", TABULATED + SCORED_AS_X, scores);
  }
}
