package clcs.solver.layers;

import java.io.Serializable;
import java.util.Comparator;

/**
 * A place for a motif: one of its windows in X and one in Y. In the grid it is a jump from cell
 * (top, left) to cell (bottom, right) that spells the motif.
 *
 * @param best the length of the best common subsequence that makes this jump
 */
record Site(int motif, int top, int left, int bottom, int right, int best) implements Serializable {
  static final int BYTES = 48;

  /** The order in which a sweep reaches the ends of sites. */
  static final Comparator<Site> BY_END =
      Comparator.comparingInt(Site::bottom)
          .thenComparingInt(Site::motif)
          .thenComparingInt(Site::right);
}
