package clcs.solver.corridor;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;

/** Every bit row of a strip, for looking up any cell. Its arrays are reused from strip to strip. */
final class BitTable implements AutoCloseable {
  private static final int UNCOUNTED = Integer.MIN_VALUE;

  private final Sweeper sweeper;
  private final Control control;
  private final Memory.Lease memory;
  private long[] bits = new long[0];

  /** The length at the start of each word. A row is counted when it is first read. */
  private int[] lengths = new int[0];

  private int firstLength;
  private int firstRow;
  private int firstWord;
  private int words;

  BitTable(Sweeper sweeper, Control control) {
    this.sweeper = sweeper;
    this.control = control;
    this.memory = control.memory().lease(Corridor.PURPOSE);
  }

  /** Holds the rows from {@code from} through {@code toRow}, between the given columns. */
  void fill(BitRow from, int toRow, int first, int last) {
    firstRow = from.row();
    firstWord = from.wordOf(first);
    long[] scratch = from.words(firstWord, last);
    words = scratch.length;
    reserve((toRow - firstRow + 1L) * words);
    System.arraycopy(scratch, 0, bits, 0, words);
    firstLength = from.at(firstWord * Long.SIZE);
    for (int row = firstRow, at = 0; row < toRow; row++, at += words) {
      sweeper.step(row, bits, at, at + words, firstWord, scratch);
      lengths[at] = UNCOUNTED;
      control.poll(words);
    }
    lengths[(toRow - firstRow) * words] = UNCOUNTED;
  }

  int at(int row, int column) {
    int start = (row - firstRow) * words;
    if (lengths[start] == UNCOUNTED) {
      count(start);
    }
    int word = index(row, column);
    return lengths[word] + Long.bitCount(~bits[word] & ~(-1L << column));
  }

  private void count(int start) {
    int length = firstLength;
    for (int word = start; word < start + words; word++) {
      lengths[word] = length;
      length += Long.bitCount(~bits[word]);
    }
  }

  /** Whether the length is the same at {@code column} and at the next column. */
  boolean level(int row, int column) {
    return (bits[index(row, column)] >>> column & 1) != 0;
  }

  private int index(int row, int column) {
    return (row - firstRow) * words + (column >> 6) - firstWord;
  }

  private void reserve(long needed) {
    if (needed > bits.length) {
      int capacity = memory.arrayLength(needed + needed / 4);
      memory.hold(((long) capacity + bits.length) * (Long.BYTES + Integer.BYTES));
      bits = new long[capacity];
      lengths = new int[capacity];
      memory.hold((long) capacity * (Long.BYTES + Integer.BYTES));
    }
  }

  @Override
  public void close() {
    memory.close();
  }
}
