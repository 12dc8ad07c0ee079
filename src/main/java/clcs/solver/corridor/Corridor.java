package clcs.solver.corridor;

import java.io.Serializable;
import java.util.List;

/**
 * The cells where pre + suf is at least a threshold. Every common subsequence of that length lies
 * inside, whatever constraints it meets.
 *
 * <p>Only some rows are stored, as cuts. Paths never go left or up, so between two cuts the
 * corridor lies in the strip from the first column of one to the last column of the next. A best
 * path through a cell of the corridor stays inside it, so sweeps of the strips are exact there.
 */
public final class Corridor implements Serializable {
  static final String PURPOSE = "the corridor of cells that an answer could use";
  private static final long serialVersionUID = 1L;

  private final List<Cut> cuts;
  private final int threshold;

  Corridor(List<Cut> cuts, int threshold) {
    this.cuts = cuts;
    this.threshold = threshold;
  }

  public int threshold() {
    return threshold;
  }

  public long bytes() {
    return cuts.stream().mapToLong(Cut::bytes).sum();
  }

  Outline outline() {
    return new Outline() {
      @Override
      public int first(int row) {
        return atOrAbove(row).first();
      }

      @Override
      public int last(int row) {
        return atOrBelow(row).last();
      }
    };
  }

  Cut atOrAbove(int row) {
    int index = indexAtOrBelow(row);
    return cuts.get(cuts.get(index).row() == row ? index : index - 1);
  }

  Cut atOrBelow(int row) {
    return cuts.get(indexAtOrBelow(row));
  }

  private int indexAtOrBelow(int row) {
    int low = 0;
    int high = cuts.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cuts.get(middle).row() < row) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
