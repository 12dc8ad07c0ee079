package clcs.solver.automaton;

import clcs.solver.control.Memory;
import clcs.solver.model.Pair;
import java.util.Arrays;

/** For the columns of one strip, where the next match of a letter of X ends. */
final class NextMatches {
  private static final int CACHED_SYMBOLS = 32;

  private final Pair pair;
  private final Memory.Lease memory;
  private final int[][] tables = new int[CACHED_SYMBOLS][0];
  private final long[] keys = new long[CACHED_SYMBOLS];
  private int first;
  private int last;

  NextMatches(Pair pair, Memory.Lease memory) {
    this.pair = pair;
    this.memory = memory;
  }

  void moveTo(int first, int last) {
    this.first = first;
    this.last = last;
    Arrays.fill(keys, -1);
  }

  /**
   * At {@code column - first}: the column after the first match at or after that column that can
   * spell the symbol, or {@link Frontier#NOWHERE} if the strip has none.
   */
  int[] table(int letter, int symbol) {
    int slot = (pair.plain() ? symbol : 5 * letter + symbol) % CACHED_SYMBOLS;
    long key = (long) letter << Integer.SIZE | symbol;
    if (keys[slot] != key) {
      keys[slot] = key;
      int[] y = pair.y();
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
        int other = y[first + at];
        next = pair.matches(letter, other) && pair.holds(other, symbol) ? first + at + 1 : next;
        table[at] = next;
      }
    }
    return tables[slot];
  }
}
