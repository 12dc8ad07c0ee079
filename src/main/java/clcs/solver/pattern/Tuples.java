package clcs.solver.pattern;

import clcs.solver.control.Memory;
import java.io.Serializable;
import java.util.Arrays;

/** Numbers tuples of one width from 0, in the order in which they are first seen. */
final class Tuples implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int width;
  private int[] values = new int[0];
  private int count;

  /** Open addressing, at most half full. An entry is a tuple's number plus 1. */
  private int[] index = new int[1];

  Tuples(int width) {
    this.width = width;
  }

  int size() {
    return count;
  }

  int capacity() {
    return index.length / 2;
  }

  int get(int tuple, int position) {
    return values[tuple * width + position];
  }

  int[] copy(int tuple) {
    return Arrays.copyOfRange(values, tuple * width, (tuple + 1) * width);
  }

  /** There must be room for one more. */
  int number(int[] tuple) {
    int entry = entryOf(tuple, 0);
    if (index[entry] == 0) {
      System.arraycopy(tuple, 0, values, count * width, width);
      index[entry] = ++count;
    }
    return index[entry] - 1;
  }

  /** {@code capacity} is a power of two. */
  void grow(long capacity, Memory.Lease memory) {
    values = Arrays.copyOf(values, memory.arrayLength(capacity * width));
    index = new int[memory.arrayLength(2 * capacity)];
    for (int tuple = 0; tuple < count; tuple++) {
      index[entryOf(values, tuple * width)] = tuple + 1;
    }
  }

  /** The entry that holds a tuple, or the empty one where it belongs. */
  private int entryOf(int[] source, int from) {
    long hash = 0;
    for (int position = 0; position < width; position++) {
      hash = (hash + source[from + position]) * 0x9E3779B97F4A7C15L;
    }
    for (int entry = (int) (hash >>> 32); ; entry++) {
      entry &= index.length - 1;
      int at = (index[entry] - 1) * width;
      if (index[entry] == 0 || Arrays.equals(values, at, at + width, source, from, from + width)) {
        return entry;
      }
    }
  }
}
