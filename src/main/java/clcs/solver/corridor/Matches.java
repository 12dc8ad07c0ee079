package clcs.solver.corridor;

import clcs.solver.control.Memory;
import clcs.solver.kernel.Columns;
import clcs.solver.kernel.Kernel;
import clcs.solver.model.Pair;
import java.util.Arrays;

/**
 * Where the letter of a row matches, in the forms that the engines need. It reads a grid's masks.
 */
public final class Matches {
  /** In {@link #ends}, where there is no further match. */
  public static final int NOWHERE = Integer.MAX_VALUE;

  /** Below one match in this many columns, visiting the matches beats visiting the columns. */
  private static final int SPARSE = 12;

  private static final int SPARSE_FOR_VECTORS = 48;

  private static final int CACHED_TABLES = 32;

  private final Pair pair;
  private final MatchMasks masks;
  private final Memory.Lease memory;
  private int[] columns = {};
  private int count;
  private Columns encoded = new Columns(0);

  /** Tables of {@link #ends} for the columns that were last asked for, and what each is of. */
  private final int[][] tables = new int[CACHED_TABLES][];

  private final long[] keys = new long[CACHED_TABLES];
  private long tabulated = -1;

  /** With {@code mirrored}, the matches of both inputs back to front. */
  public Matches(Grid grid, boolean mirrored, Memory.Lease memory) {
    pair = grid.pair(mirrored);
    masks = (mirrored ? grid.backward() : grid.forward).masks;
    this.memory = memory;
  }

  public Pair pair() {
    return pair;
  }

  /**
   * Prepares a row's matches in {@code y[from..to)}, for a sweep whose columns only move right.
   * Returns true if it listed them as {@link #columns}, and false if it has {@link #encoded} them.
   */
  public boolean prepare(int row, int from, int to, Kernel kernel) {
    int letter = pair.x()[row];
    int few = pair.columns() / (kernel.takesValues() ? SPARSE_FOR_VECTORS : SPARSE);
    if (pair.alphabet() >= Long.SIZE || masks.count(letter) < few) {
      list(letter, from, to);
      return true;
    }
    if (to + Kernel.OVERRUN > encoded.origin + encoded.bits.length) {
      slide(from, to);
    }
    encoded.matching = 1L << letter;
    if (!pair.plain()) {
      for (int partner : pair.partners(letter)) {
        encoded.matching |= 1L << partner;
      }
    }
    return false;
  }

  private void slide(int from, int to) {
    int wanted = (to - from) * 3 / 2 + 16 * Kernel.OVERRUN;
    if (encoded.bits.length < wanted) {
      memory.add(2L * Long.BYTES * (wanted - encoded.bits.length));
      encoded = new Columns(wanted);
    }
    encoded.origin = from;
    int[] y = pair.y();
    for (int at = Math.min(encoded.bits.length, y.length - from) - 1; at >= 0; at--) {
      encoded.bits[at] = 1L << y[from + at];
    }
  }

  private void list(int letter, int from, int to) {
    if (columns.length < to - from) {
      memory.add((long) Integer.BYTES * (2L * (to - from) - columns.length));
      columns = new int[2 * (to - from)];
    }
    count = masks.list(letter, from, to, columns);
  }

  /** Lists a row's matches in {@code y[from..to)} that can spell a symbol. Returns their number. */
  public int find(int row, int symbol, int from, int to) {
    list(pair.x()[row], from, to);
    if (!pair.plain()) {
      int kept = 0;
      for (int index = 0; index < count; index++) {
        columns[kept] = columns[index];
        kept += pair.holds(pair.y()[columns[index]], symbol) ? 1 : 0;
      }
      count = kept;
    }
    return count;
  }

  /** At {@code column - from}: the column after the first such match at or after that column. */
  public int[] ends(int row, int symbol, int from, int to) {
    if (tabulated != ((long) from << Integer.SIZE | to)) {
      tabulated = (long) from << Integer.SIZE | to;
      Arrays.fill(keys, -1);
    }
    int letter = pair.x()[row];
    int slot = (pair.plain() ? symbol : 5 * letter + symbol) % CACHED_TABLES;
    long key = (long) letter << Integer.SIZE | symbol;
    if (keys[slot] != key) {
      keys[slot] = key;
      int held = tables[slot] == null ? 0 : tables[slot].length;
      if (held <= to - from) {
        memory.add(Integer.BYTES * ((to - from) * 5L / 4 + 1 - held));
        tables[slot] = new int[(int) ((to - from) * 5L / 4 + 1)];
      }
      int[] table = tables[slot];
      Arrays.fill(table, 0, to - from + 1, NOWHERE);
      for (int index = find(row, symbol, from, to) - 1; index >= 0; index--) {
        table[columns[index] - from] = columns[index] + 1;
      }
      for (int at = to - from - 1; at >= 0; at--) {
        table[at] = Math.min(table[at], table[at + 1]);
      }
    }
    return tables[slot];
  }

  /** The matches that were last listed, in increasing order. */
  public int[] columns() {
    return columns;
  }

  public int count() {
    return count;
  }

  public Columns encoded() {
    return encoded;
  }
}
