package clcs.solver.corridor;

import clcs.solver.control.Memory;
import clcs.solver.kernel.Kernel;
import clcs.solver.kernel.ScalarKernel;
import clcs.solver.model.Pair;

/** Advances bit rows down a grid. It holds no state, so two threads may use it at once. */
final class Sweeper {
  /** Dealing a row into stripes pays only if the row is wide and then advances many times. */
  private static final int STRIPED_WORDS = 24;

  private static final int STRIPED_ROWS_PER_SYMBOL = 4;

  final Pair pair;
  final MatchMasks masks;
  private final int[] x;
  private final boolean mostlyCommon;

  Sweeper(Pair pair, Memory.Lease memory) {
    this.pair = pair;
    this.x = pair.x();
    this.masks = new MatchMasks(pair, memory);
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
        step(row, bits, 0, 0, fromWord, scratch);
      }
    }
    return new BitRow(toRow, fromWord, bits, from.at(fromWord * Long.SIZE));
  }

  /** Reads {@code scratch.length} words of a row at {@code from}, and writes the next row's. */
  void step(int row, long[] bits, int from, int to, int fromWord, long[] scratch) {
    int words = scratch.length;
    long[] mask = masks.common(x[row]);
    if (mask != null) {
      ScalarKernel.advanceBits(bits, from, to, mask, fromWord, words, 0);
    } else if (masks.writeRare(x[row], fromWord, words, scratch)) {
      ScalarKernel.advanceBits(bits, from, to, scratch, 0, words, 0);
    } else if (from != to) {
      System.arraycopy(bits, from, bits, to, words);
    }
  }
}
