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

  Snakes(Pair pair) {
    this(pair, false, packed(pair.x(), shift(pair)), packed(pair.y(), shift(pair)));
  }

  private Snakes(Pair pair, boolean mirrored, byte[] x, byte[] y) {
    this.pair = pair;
    this.mirrored = mirrored;
    this.x = x;
    this.y = y;
    rows = pair.rows();
    columns = pair.columns();
    ambiguous = !pair.unambiguous();
    shift = shift(pair);
  }

  Snakes mirror() {
    return new Snakes(pair, !mirrored, reversed(x), reversed(y));
  }

  static long bytes(Pair pair) {
    return ((long) pair.rows() + pair.columns()) << shift(pair);
  }

  /** The row in which the matches end that begin in this row of a diagonal, or the grid does. */
  int end(int row, int diagonal) {
    int last = Math.min(rows, columns - diagonal);
    if (row < last && shift == 0 && !ambiguous) {
      // Nearly every snake ends here, and the compiler keeps this much inside its caller's loop.
      long unequal = word(x, row) ^ word(y, row + diagonal);
      if (unequal != 0) {
        return Math.min(last, row + equalBytes(unequal));
      }
    }
    return follow(row, diagonal, last);
  }

  private int follow(int row, int diagonal, int last) {
    int at = row;
    while (at < last) {
      long unequal = word(x, at << shift) ^ word(y, (at + diagonal) << shift);
      if (unequal == 0) {
        at += Long.BYTES >> shift;
        continue;
      }
      at += equalBytes(unequal) >> shift;
      if (!ambiguous || at >= last || !setsMeet(at, at + diagonal)) {
        break;
      }
      at++;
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

  private static int equalBytes(long unequal) {
    return Long.numberOfTrailingZeros(unequal) >> 3;
  }

  private static long word(byte[] letters, int at) {
    return (long) WORDS.get(letters, at);
  }

  /** A word of padding follows, so that one can be read from any letter on. */
  private static byte[] packed(int[] letters, int shift) {
    byte[] packed = new byte[(letters.length << shift) + Long.BYTES];
    if (shift == 0) {
      for (int at = 0; at < letters.length; at++) {
        packed[at] = (byte) letters[at];
      }
    } else {
      for (int at = 0; at < letters.length; at++) {
        WORDS.set(packed, at << shift, (long) letters[at]);
      }
    }
    return packed;
  }

  /** This reverses the bytes within a letter too, which leaves equal letters equal. */
  private static byte[] reversed(byte[] packed) {
    byte[] reversed = new byte[packed.length];
    int size = packed.length - Long.BYTES;
    int at = 0;
    for (; at + Long.BYTES <= size; at += Long.BYTES) {
      WORDS.set(reversed, at, Long.reverseBytes(word(packed, size - Long.BYTES - at)));
    }
    for (; at < size; at++) {
      reversed[at] = packed[size - 1 - at];
    }
    return reversed;
  }
}
