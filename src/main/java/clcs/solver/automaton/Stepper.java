package clcs.solver.automaton;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.corridor.Matches;
import clcs.solver.corridor.Strip;
import clcs.solver.pattern.Deadlines;
import clcs.solver.pattern.Product;
import java.util.Arrays;

/**
 * Takes a frontier down one row. With c the row's symbol, and J(q, v) the column for state q and
 * length v:
 *
 * <pre>J'(q', v + 1) = min(J(q', v + 1), the next match of c after J(q, v))   where q -c-> q'</pre>
 *
 * Then each state drops the lengths at either end that cannot lead to a long enough answer.
 */
final class Stepper implements AutoCloseable {
  static final String PURPOSE = "the combinations of partly matched patterns";
  private static final int STATE_WORK = 24;

  private final Grid grid;
  private final Control control;
  private final Product product;
  private final Deadlines deadlines;
  private final Memory.Lease productMemory;
  private final Memory.Lease memory;
  private final Strip strip;
  private final Matches matches;
  private final Frontier[] buffers = {new Frontier(0, 0), new Frontier(0, 0)};

  /** For each state, its entry in the frontier being built. Stale values are told by the state. */
  private int[] entryOf = new int[0];

  /**
   * For each symbol of the row and entry of the old frontier, the entry that a match leads to, or
   * -1.
   */
  private int[] targets = new int[0];

  private int threshold;
  private long work;

  Stepper(Grid grid, Corridor corridor, Product product) {
    this.grid = grid;
    this.control = grid.control();
    this.product = product;
    this.productMemory = control.memory().lease(PURPOSE);
    this.memory = control.memory().lease(PURPOSE);
    this.strip = new Strip(grid, corridor);
    this.matches = new Matches(grid, false, memory);
    this.deadlines = new Deadlines(product.chargedTo(productMemory), grid.pair());
  }

  /** The work of the last step. */
  long work() {
    return work;
  }

  /** The most that a subsequence of this length, ending by this cell, could grow to. */
  int potential(int row, int column, int length) {
    strip.moveTo(row);
    return length + strip.suf(row, column);
  }

  /**
   * The next row, with the lengths whose potential reaches the threshold. It stays valid until the
   * call after the next one.
   */
  Frontier step(Frontier old, int threshold) {
    this.threshold = threshold;
    Frontier next = buffers[old == buffers[0] ? 1 : 0];
    next.row = old.row + 1;
    strip.moveTo(next.row);
    int letter = grid.pair().x()[old.row];
    int[] symbols = grid.pair().symbols(letter);
    planRanges(old, next, symbols);
    layOut(next);
    carryOver(old, next);
    for (int index = 0; index < symbols.length; index++) {
      int[] nextMatch = matches.ends(old.row, symbols[index], strip.first(), strip.last());
      addMatches(old, next, index * old.size, nextMatch);
    }
    control.poll(strip.last() - strip.first());
    prune(next);
    return next;
  }

  /** The most that an entry of the last step's row could grow to. */
  int potential(Frontier frontier, int entry) {
    int best = 0;
    for (int length = frontier.from[entry]; length < frontier.to[entry]; length++) {
      int column = frontier.columns[frontier.base[entry] + length];
      if (column >= strip.first() && column <= strip.last()) {
        best = Math.max(best, length + strip.suf(frontier.row, column));
      }
    }
    return best;
  }

  /** Gives the old states the same entries as before, and widens each range to take its matches. */
  private void planRanges(Frontier old, Frontier next, int[] symbols) {
    next.reserveEntries((1L + symbols.length) * old.size, memory);
    targets = grown(targets, symbols.length * old.size);
    entryOf = grown(entryOf, product.capacity());
    next.size = old.size;
    for (int entry = 0; entry < old.size; entry++) {
      next.set(entry, old.states[entry], old.from[entry], old.to[entry], 0);
      entryOf[old.states[entry]] = entry;
    }
    int move = 0;
    for (int symbol : symbols) {
      for (int entry = 0; entry < old.size; entry++) {
        int state = product.next(old.states[entry], symbol);
        boolean alive = state != Product.NONE && next.row <= deadlines.lastRow(state);
        targets[move++] = alive ? widen(next, state, old.from[entry] + 1, old.to[entry] + 1) : -1;
        control.poll(STATE_WORK);
      }
    }
  }

  private int widen(Frontier next, int state, int from, int to) {
    entryOf = grown(entryOf, product.capacity());
    int entry = entryOf[state];
    if (entry < next.size && next.states[entry] == state) {
      next.from[entry] = Math.min(next.from[entry], from);
      next.to[entry] = Math.max(next.to[entry], to);
      return entry;
    }
    entryOf[state] = next.size;
    next.set(next.size, state, from, to, 0);
    return next.size++;
  }

  private void layOut(Frontier next) {
    long used = 0;
    for (int entry = 0; entry < next.size; entry++) {
      next.base[entry] = (int) used - next.from[entry];
      used += next.to[entry] - next.from[entry];
    }
    next.reserveLengths(used, memory);
    work = used + (long) STATE_WORK * next.size;
  }

  private void carryOver(Frontier old, Frontier next) {
    for (int entry = 0; entry < old.size; entry++) {
      int from = old.from[entry];
      System.arraycopy(
          old.columns,
          old.base[entry] + from,
          next.columns,
          next.base[entry] + from,
          old.to[entry] - from);
    }
  }

  private void addMatches(Frontier old, Frontier next, int firstMove, int[] nextMatch) {
    for (int entry = 0; entry < old.size; entry++) {
      if (targets[firstMove + entry] >= 0) {
        int from = old.from[entry];
        int count = old.to[entry] - from;
        int target = next.base[targets[firstMove + entry]] + from + 1;
        match(old.columns, old.base[entry] + from, next.columns, target, count, nextMatch);
        control.poll(count);
      }
    }
  }

  private void match(int[] old, int oldAt, int[] next, int nextAt, int count, int[] nextMatch) {
    int first = strip.first();
    int width = strip.last() - first;
    for (int k = 0; k < count; k++) {
      int matched = nextMatch[Math.min(Math.max(old[oldAt + k] - first, 0), width)];
      next[nextAt + k] = Math.min(next[nextAt + k], matched);
    }
  }

  private void prune(Frontier next) {
    int[] columns = next.columns;
    int kept = 0;
    for (int entry = 0; entry < next.size; entry++) {
      int state = next.states[entry];
      int base = next.base[entry];
      int from = next.from[entry];
      int to = next.row <= deadlines.lastRow(state) ? next.to[entry] : from;
      int last = Math.min(strip.last(), deadlines.lastColumn(state));
      while (from < to && hopeless(next.row, to - 1, columns[base + to - 1], last)) {
        to--;
      }
      // A length is also useless if the next longer one needs no more of Y.
      while (from < to - 1
          && (columns[base + from] >= columns[base + from + 1]
              || hopeless(next.row, from, columns[base + from], last))) {
        from++;
      }
      if (from < to) {
        next.set(kept++, state, from, to, base);
      }
    }
    next.size = kept;
  }

  private boolean hopeless(int row, int length, int column, int lastColumn) {
    return column < strip.first()
        || column > lastColumn
        || length + strip.suf(row, column) < threshold;
  }

  private int[] grown(int[] array, int needed) {
    if (needed <= array.length) {
      return array;
    }
    int capacity = Math.max(needed, 2 * array.length);
    memory.add((long) Integer.BYTES * (capacity - array.length));
    return Arrays.copyOf(array, capacity);
  }

  @Override
  public void close() {
    strip.close();
    memory.close();
    productMemory.close();
  }
}
