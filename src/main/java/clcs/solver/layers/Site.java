package clcs.solver.layers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;

/**
 * A place for a motif: one of its windows in X and one in Y. In the grid it is a jump from cell
 * (top, left) to cell (bottom, right) that spells the motif. Lists of sites are sorted by bottom,
 * then motif, then right: the order in which a sweep reaches their ends.
 *
 * @param best the length of the best common subsequence that makes this jump
 */
record Site(int motif, int inX, int inY, int top, int left, int bottom, int right, int best)
    implements Serializable {
  /** With its share of the arrays that are indexed by site. */
  static final int BYTES = 80;

  void write(DataOutput out) throws IOException {
    for (int field : new int[] {motif, inX, inY, top, left, bottom, right, best}) {
      out.writeInt(field);
    }
  }

  static Site read(DataInput in) throws IOException {
    return new Site(
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt());
  }
}
