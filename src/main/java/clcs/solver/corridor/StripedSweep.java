package clcs.solver.corridor;

import clcs.solver.kernel.Kernel;
import java.util.Arrays;

/**
 * Advances a wide bit row by many symbols on the vector kernel. The row is cut into tiles that fit
 * the first-level cache. Each tile goes through all the symbols, and leaves one carry a symbol for
 * the tile to its right.
 */
final class StripedSweep {
  private static final int TILE_WORDS = 512;

  private final MatchMasks masks;
  private final Kernel kernel;
  private final long[] bits;
  private final int fromWord;
  private final int tileWords;
  private final long[] tile;
  private final long[] scratch;

  /** The current tile's striped masks: one for each common symbol, and a last for rare ones. */
  private final long[][] tileMasks;

  private final boolean[] dealt;

  /** {@code bits} is advanced in place; its first word is word {@code fromWord} of the grid. */
  StripedSweep(MatchMasks masks, Kernel kernel, long[] bits, int fromWord) {
    this.masks = masks;
    this.kernel = kernel;
    this.bits = bits;
    this.fromWord = fromWord;
    int tiles = ceilDiv(bits.length, TILE_WORDS);
    tileWords = ceilDiv(ceilDiv(bits.length, tiles), kernel.stripes()) * kernel.stripes();
    tile = new long[tileWords];
    scratch = new long[tileWords];
    tileMasks = new long[masks.commonSymbols() + 1][tileWords];
    dealt = new boolean[masks.commonSymbols()];
  }

  void advance(int[] x, int fromRow, int toRow) {
    byte[] carries = new byte[toRow - fromRow];
    for (int start = 0; start < bits.length; start += tileWords) {
      int words = Math.min(tileWords, bits.length - start);
      Arrays.fill(dealt, false);
      deal(bits, start, words, tile);
      for (int k = 0; k < carries.length; k++) {
        long[] mask = tileMask(x[fromRow + k], fromWord + start, words);
        carries[k] = (byte) kernel.advanceBits(tile, mask, tileWords, carries[k], scratch);
      }
      collect(start, words);
    }
  }

  private long[] tileMask(int symbol, int firstWord, int words) {
    long[] whole = masks.common(symbol);
    if (whole == null) {
      long[] rare = tileMasks[dealt.length];
      deal(scratch, 0, masks.writeRare(symbol, firstWord, words, scratch) ? words : 0, rare);
      return rare;
    }
    int rank = masks.rank(symbol);
    if (!dealt[rank]) {
      deal(whole, firstWord, words, tileMasks[rank]);
      dealt[rank] = true;
    }
    return tileMasks[rank];
  }

  /** Only the last tile is short, and nothing reads its carries, so zeros will do as padding. */
  private void deal(long[] source, int start, int words, long[] striped) {
    int stripes = kernel.stripes();
    int word = 0;
    for (int stripe = 0; stripe < stripes; stripe++) {
      for (int at = stripe; at < tileWords; at += stripes, word++) {
        striped[at] = word < words ? source[start + word] : 0;
      }
    }
  }

  private void collect(int start, int words) {
    int stripes = kernel.stripes();
    int word = 0;
    for (int stripe = 0; stripe < stripes; stripe++) {
      for (int at = stripe; at < tileWords && word < words; at += stripes, word++) {
        bits[start + word] = tile[at];
      }
    }
  }

  private static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
