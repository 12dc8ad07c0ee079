package clcs.solver.corridor;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Part of one row of the plain LCS table, at one bit a column: a zero where the length rises. Right
 * of its words the length stays level. Every length is that of a real common subsequence, so a
 * sweep that leaves columns out can fall short of the true length, but never exceed it.
 */
final class BitRow implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int OBJECT_BYTES = 72;

  private final int row;
  private final int firstWord;
  private final long[] bits;

  /** The length at the first column of each word, and after the last word. */
  private final int[] lengths;

  BitRow(int row, int firstWord, long[] bits, int firstLength) {
    this.row = row;
    this.firstWord = firstWord;
    this.bits = bits;
    this.lengths = new int[bits.length + 1];
    lengths[0] = firstLength;
    for (int word = 0; word < bits.length; word++) {
      lengths[word + 1] = lengths[word] + Long.bitCount(~bits[word]);
    }
  }

  /** The row for paths that start at one cell. Columns left of that cell must not be read. */
  static BitRow startingAt(int row, int column, int length) {
    // Zeros below the column can never move, so the symbols there match nothing.
    return new BitRow(row, column >> 6, new long[] {-1L << column}, length - (column & 63));
  }

  /** The memory of a row of this many columns. */
  static long bytes(long columns) {
    return OBJECT_BYTES + (columns / Long.SIZE + 2) * (Long.BYTES + Integer.BYTES);
  }

  long bytes() {
    return bytes((long) bits.length * Long.SIZE);
  }

  int row() {
    return row;
  }

  /** The first column that may be read. */
  int firstColumn() {
    return firstWord * Long.SIZE;
  }

  int highest() {
    return lengths[bits.length];
  }

  int at(int column) {
    int word = (column >> 6) - firstWord;
    return word >= bits.length
        ? highest()
        : lengths[word] + Long.bitCount(~bits[word] & ~(-1L << column));
  }

  /** The word of this row in which a window that starts at {@code column} begins. */
  int wordOf(int column) {
    return Math.max(firstWord, column >> 6);
  }

  /** A copy of the words from {@code fromWord} through the one that holds column {@code last}. */
  long[] words(int fromWord, int last) {
    long[] copy = new long[Math.max(1, (last >> 6) + 1 - fromWord)];
    int skipped = Math.min(fromWord - firstWord, bits.length);
    int shared = Math.min(bits.length - skipped, copy.length);
    System.arraycopy(bits, skipped, copy, 0, shared);
    Arrays.fill(copy, shared, copy.length, -1L);
    return copy;
  }

  /** This row, cut down to the words that hold the given columns. */
  BitRow narrowed(int first, int last) {
    int fromWord = wordOf(first);
    return new BitRow(row, fromWord, words(fromWord, last), at(fromWord * Long.SIZE));
  }
}
