package clcs.solver.corridor;

import clcs.solver.control.Memory;
import clcs.solver.kernel.Kernel;
import clcs.solver.kernel.ScalarKernel;

/** Advances bit rows down a grid. It holds no state, so two threads may use it at once. */
final class Sweeper {
  /** Dealing a row into stripes pays only if the row is wide and then advances many times. */
  private static final int STRIPED_WORDS = 24;

  private static final int STRIPED_ROWS_PER_SYMBOL = 4;

  private final int[] x;
  private final MatchMasks masks;
  private final boolean mostlyCommon;

  Sweeper(int[] x, int[] y, int alphabet, Memory.Lease memory) {
    this.x = x;
    this.masks = new MatchMasks(y, alphabet, memory);
    int rare = 0;
    for (int symbol : x) {
      rare += masks.rank(symbol) >>> 31;
    }
    this.mostlyCommon = rare <= x.length / 8;
  }

  /** The row {@code toRow}, for paths that stay between the given columns on the way. */
  BitRow advance(BitRow from, int toRow, int first, int last, Kernel kernel) {
    int fromWord = from.wordOf(first);
    long[] bits = from.words(fromWord, last);
    if (kernel.stripes() > 1
        && mostlyCommon
        && bits.length >= STRIPED_WORDS
        && toRow - from.row() >= STRIPED_ROWS_PER_SYMBOL * masks.commonSymbols()) {
      new StripedSweep(masks, kernel, bits, fromWord).advance(x, from.row(), toRow);
    } else {
      long[] scratch = new long[bits.length];
      for (int row = from.row(); row < toRow; row++) {
        step(row, bits, 0, fromWord, scratch);
      }
    }
    return new BitRow(toRow, fromWord, bits, from.at(fromWord * Long.SIZE));
  }

  /** Turns {@code scratch.length} words at {@code bitsAt} from row {@code row} into the next. */
  void step(int row, long[] bits, int bitsAt, int fromWord, long[] scratch) {
    long[] mask = masks.common(x[row]);
    if (mask != null) {
      ScalarKernel.advanceBits(bits, bitsAt, mask, fromWord, scratch.length, 0);
    } else if (masks.writeRare(x[row], fromWord, scratch.length, scratch)) {
      ScalarKernel.advanceBits(bits, bitsAt, scratch, 0, scratch.length, 0);
    }
  }
}
