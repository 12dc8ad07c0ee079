package clcs.solver.automaton;

import clcs.solver.control.Memory;
import java.util.Arrays;

/** For the columns of one strip, where the next match of a symbol in Y ends. */
final class NextMatches {
  private static final int CACHED_SYMBOLS = 32;

  private final int[] y;
  private final Memory.Lease memory;
  private final int[][] tables = new int[CACHED_SYMBOLS][0];
  private final int[] symbols = new int[CACHED_SYMBOLS];
  private int first;
  private int last;

  NextMatches(int[] y, Memory.Lease memory) {
    this.y = y;
    this.memory = memory;
  }

  void moveTo(int first, int last) {
    this.first = first;
    this.last = last;
    Arrays.fill(symbols, -1);
  }

  /**
   * At {@code column - first}: the column after the first match at or after that column, or {@link
   * Frontier#NOWHERE} if the strip has none.
   */
  int[] table(int symbol) {
    int slot = symbol % CACHED_SYMBOLS;
    if (symbols[slot] != symbol) {
      symbols[slot] = symbol;
      int width = last - first;
      if (tables[slot].length <= width) {
        int capacity = width + width / 4 + 1;
        memory.add((long) Integer.BYTES * (capacity - tables[slot].length));
        tables[slot] = new int[capacity];
      }
      int[] table = tables[slot];
      int next = Frontier.NOWHERE;
      table[width] = next;
      for (int at = width - 1; at >= 0; at--) {
        next = y[first + at] == symbol ? first + at + 1 : next;
        table[at] = next;
      }
    }
    return tables[slot];
  }
}
