package clcs.solver.prices;

import clcs.solver.control.Memory;
import clcs.solver.kernel.Columns;
import clcs.solver.kernel.Kernel;
import clcs.solver.model.Pair;
import java.util.Arrays;

/** Where a row's letter matches, for a sweep whose columns only move right. */
final class Matches {
  /** In place of a symbol that the matches must be able to spell. */
  static final int ANY = -1;

  /** Below one match in this many columns, visiting the matches beats visiting the columns. */
  private static final int RARE = 8;

  /** The most letters that can each have a bit of their own. */
  private static final int LETTER_BITS = Long.SIZE - 1;

  /** What {@link #encode} made. */
  Columns encoded = new Columns(0);

  /** What {@link #find} found, in increasing order. */
  int[] columns = new int[0];

  private final Pair pair;
  private final Memory.Lease memory;
  private final int[] counts;

  /** By letter: scratch space, which is left zero. */
  private final long[] marks;

  /** The columns of Y by letter, once a rare one is asked for; and the next of each in the band. */
  private int[] positions = new int[0];

  private int[] next = new int[0];
  private int[] ends = new int[0];

  Matches(Pair pair, Memory.Lease memory) {
    this.pair = pair;
    this.memory = memory;
    memory.add((Long.BYTES + 3L * Integer.BYTES) * pair.alphabet());
    marks = new long[pair.alphabet()];
    counts = new int[pair.alphabet()];
    int[] y = pair.y();
    int stride = 1 + y.length / 1024;
    for (int column = 0; column < y.length; column += stride) {
      counts[y[column]] += stride;
    }
  }

  /** Whether to visit the matches. Vectors halve the cost of visiting the columns. */
  boolean rare(int letter, boolean vectors) {
    return pair.plain() && counts[letter] < pair.columns() / (vectors ? 2 * RARE : RARE);
  }

  /** Prepares these columns of a row for a kernel. */
  void encode(int letter, int from, int to) {
    if (to + Kernel.OVERRUN > encoded.origin + encoded.bits.length) {
      slide(from, to);
    }
    if (pair.alphabet() > LETTER_BITS) {
      int[] y = pair.y();
      mark(letter, 1);
      for (int column = from; column < to; column++) {
        encoded.bits[column - encoded.origin] = marks[y[column]];
      }
      mark(letter, 0);
      encoded.matching = 1;
    } else if (pair.plain()) {
      encoded.matching = 1L << letter;
    } else {
      encoded.matching = 0;
      for (int partner : pair.partners(letter)) {
        encoded.matching |= 1L << partner;
      }
    }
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

  /** Sets the marks of the letters that match this one. */
  private void mark(int letter, long mark) {
    if (pair.plain()) {
      marks[letter] = mark;
      return;
    }
    for (int partner : pair.partners(letter)) {
      marks[partner] = mark;
    }
  }

  /** Lists the matches in {@code y[from..to)} that can spell a symbol, and returns their number. */
  int find(int letter, int symbol, int from, int to) {
    if (columns.length <= to - from) {
      columns = new int[2 * (to - from) + 1];
    }
    if (rare(letter, false)) {
      return look(letter, from, to);
    }
    for (int partner : pair.partners(letter)) {
      marks[partner] = symbol == ANY || pair.holds(partner, symbol) ? 1 : 0;
    }
    int[] y = pair.y();
    int count = 0;
    for (int column = from; column < to; column++) {
      columns[count] = column;
      count += (int) marks[y[column]];
    }
    mark(letter, 0);
    return count;
  }

  private int look(int letter, int from, int to) {
    if (positions.length == 0) {
      index();
    }
    while (next[letter] < ends[letter] && positions[next[letter]] < from) {
      next[letter]++;
    }
    int count = 0;
    for (int at = next[letter]; at < ends[letter] && positions[at] < to; at++) {
      columns[count++] = positions[at];
    }
    return count;
  }

  private void index() {
    int[] y = pair.y();
    memory.add((long) Integer.BYTES * y.length);
    ends = new int[pair.alphabet()];
    for (int letter : y) {
      ends[letter]++;
    }
    for (int letter = 1; letter < ends.length; letter++) {
      ends[letter] += ends[letter - 1];
    }
    next = Arrays.copyOf(ends, ends.length);
    positions = new int[y.length];
    for (int column = y.length - 1; column >= 0; column--) {
      positions[--next[y[column]]] = column;
    }
  }
}
