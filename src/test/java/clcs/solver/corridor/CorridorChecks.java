package clcs.solver.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import clcs.solver.control.Observer;
import clcs.solver.model.Pair;
import java.util.Arrays;

/**
 * Compares each plain length, band and corridor with the textbook tables. No cell of any path that
 * reaches the threshold may be left out, so no cell of an optimal one is.
 */
public final class CorridorChecks implements Observer {
  private Pair pair;
  private int[][] pre;
  private int[][] suf;
  private Object checked;

  @Override
  public void see(Object step) {
    if (step.equals(checked)) {
      return;
    }
    if (step instanceof PlainLcs.Length plain) {
      tabulate(plain.pair());
      assertThat(plain.length()).as("the plain length").isEqualTo(suf[0][0]);
    } else if (step instanceof PlainLcs.Banded banded) {
      tabulate(banded.pair());
      check(banded.band(), banded.threshold());
      checked = step;
    } else if (step instanceof PlainLcs.Enclosed enclosed) {
      tabulate(enclosed.grid().pair());
      check(enclosed.grid(), enclosed.corridor());
    }
  }

  private void check(Band band, int threshold) {
    for (int block = 0; block < band.blocks(); block++) {
      for (int row = band.top(block); row <= band.top(block + 1); row++) {
        for (int column = 0; column <= pair.columns(); column++) {
          if (pre[row][column] + suf[row][column] >= threshold
              && (column < band.first(block) || column > band.last(block))) {
            fail("The band for %s lacks cell (%s, %s).", threshold, row, column);
          }
        }
      }
    }
  }

  private void check(Grid grid, Corridor corridor) {
    try (Strip strip = new Strip(grid, corridor)) {
      for (int row = 0; row <= pair.rows() && pair.rows() > 0; row++) {
        strip.moveTo(row);
        for (int column = 0; column <= pair.columns(); column++) {
          if (pre[row][column] + suf[row][column] >= corridor.threshold()
              && (column < strip.first()
                  || column > strip.last()
                  || strip.pre(row, column) != pre[row][column]
                  || strip.suf(row, column) != suf[row][column])) {
            fail("The corridor for %s errs at (%s, %s).", corridor.threshold(), row, column);
          }
        }
      }
    }
  }

  private void tabulate(Pair wanted) {
    // The solves of one problem can share an instance, and so its tables.
    if (pair != null
        && Arrays.equals(wanted.x(), pair.x())
        && Arrays.equals(wanted.y(), pair.y())) {
      return;
    }
    pair = wanted;
    int rows = pair.rows();
    int columns = pair.columns();
    pre = new int[rows + 1][columns + 1];
    suf = new int[rows + 1][columns + 1];
    for (int i = 1; i <= rows; i++) {
      for (int j = 1; j <= columns; j++) {
        pre[i][j] = best(pre[i - 1][j], pre[i][j - 1], pre[i - 1][j - 1], i - 1, j - 1);
        int row = rows - i;
        int column = columns - j;
        suf[row][column] =
            best(suf[row + 1][column], suf[row][column + 1], suf[row + 1][column + 1], row, column);
      }
    }
  }

  private int best(int vertical, int horizontal, int diagonal, int row, int column) {
    int gain = pair.matches(pair.x()[row], pair.y()[column]) ? 1 : 0;
    return Math.max(Math.max(vertical, horizontal), diagonal + gain);
  }
}
