package clcs.solver.corridor;

import clcs.solver.model.Pair;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Follows the runs of matches along a diagonal, Myers's snakes, in the grid or in its mirror. The
 * letters are packed, so that one comparison takes several and most snakes cost no branch.
 */
final class Snakes {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  final int rows;
  final int columns;
  private final Pair pair;
  private final boolean mirrored;
  private final boolean ambiguous;

  /** A letter takes 2 to this power of bytes. */
  private final int shift;

  private final byte[] x;
  private final byte[] y;

  Snakes(Pair pair, boolean mirrored) {
    this.pair = pair;
    this.mirrored = mirrored;
    rows = pair.rows();
    columns = pair.columns();
    ambiguous = !pair.unfenced().plain();
    shift = shift(pair);
    x = packed(pair.x());
    y = packed(pair.y());
  }

  static long bytes(Pair pair) {
    return ((long) pair.rows() + pair.columns()) << shift(pair);
  }

  /** The row in which the matches end that begin in this row of a diagonal, or the grid does. */
  int end(int row, int diagonal) {
    int last = Math.min(rows, columns - diagonal);
    int at = row;
    while (at < last) {
      long unequal =
          (long) WORDS.get(x, at << shift) ^ (long) WORDS.get(y, (at + diagonal) << shift);
      at += Long.numberOfTrailingZeros(unequal) >> (3 + shift);
      if (unequal != 0) {
        if (!ambiguous || at >= last || !setsMeet(at, at + diagonal)) {
          break;
        }
        at++;
      }
    }
    return Math.min(at, last);
  }

  private boolean setsMeet(int row, int column) {
    return mirrored
        ? pair.matches(pair.x()[rows - 1 - row], pair.y()[columns - 1 - column])
        : pair.matches(pair.x()[row], pair.y()[column]);
  }

  private static int shift(Pair pair) {
    return pair.alphabet() <= 1 << Byte.SIZE ? 0 : pair.alphabet() <= 1 << Short.SIZE ? 1 : 2;
  }

  private byte[] packed(int[] letters) {
    byte[] packed = new byte[(letters.length << shift) + Long.BYTES];
    int last = letters.length - 1;
    for (int part = 0; part < 1 << shift; part++) {
      for (int at = 0; at <= last; at++) {
        packed[(at << shift) + part] =
            (byte) (letters[mirrored ? last - at : at] >> (Byte.SIZE * part));
      }
    }
    return packed;
  }
}
