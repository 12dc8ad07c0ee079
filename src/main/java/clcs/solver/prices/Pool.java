package clcs.solver.prices;

import clcs.solver.corridor.Band;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The few parts of the grid where rules are likely to act. A sweep of them alone is quick enough to
 * repeat for each change of prices. Everywhere else it follows the plain LCS.
 */
final class Pool implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int rows;
  private final int columns;
  private final int blockRows;
  private final int margin;

  /** For the top row of each block, a column on the plain LCS, and that path's length up to it. */
  private final int[] pins;

  private final int[] lengths;
  private final BitSet open = new BitSet();
  private final int[] first;
  private final int[] last;
  private boolean widened = true;

  Pool(Pair pair, Path plain, int blockRows, int margin) {
    this.rows = pair.rows();
    this.columns = pair.columns();
    this.blockRows = blockRows;
    this.margin = margin;
    int blocks = Band.blocks(rows, blockRows);
    lengths = new int[blocks + 1];
    pins = pins(plain, lengths);
    first = Arrays.copyOf(pins, blocks);
    last = Arrays.copyOfRange(pins, 1, blocks + 1);
  }

  /** Where a path crosses the top row of each block. Its length up to there goes in the array. */
  int[] pins(Path path, int[] lengthsAbove) {
    int[] crossings = new int[lengthsAbove.length];
    for (int block = 1, run = -1; block < crossings.length; block++) {
      int row = (int) Math.min(rows, (long) block * blockRows);
      while (run + 1 < path.runCount() && path.row(run + 1) < row) {
        run++;
      }
      int taken = run < 0 ? 0 : Math.min(path.runLength(run), row - path.row(run));
      crossings[block] = run < 0 ? 0 : path.column(run) + taken;
      lengthsAbove[block] = run < 0 ? 0 : path.offset(run) + taken;
    }
    crossings[crossings.length - 1] = columns;
    return crossings;
  }

  int blocks() {
    return first.length;
  }

  long bytes() {
    return 4L * Integer.BYTES * pins.length;
  }

  int pin(int block) {
    return pins[block];
  }

  int symbolsAbove(int block) {
    return lengths[block];
  }

  /** The first block from this one on that a sweep covers, or the number of blocks. */
  int nextOpen(int block) {
    int next = open.nextSetBit(block);
    return next < 0 ? blocks() : next;
  }

  /** The blocks that hold the rows of a box, and {@code spare} more rows at each end. */
  BitSet blocksOf(Box box, int spare) {
    BitSet blocks = new BitSet();
    blocks.set(blockOf(box.top() - spare), blockOf(box.bottom() + spare) + 1);
    return blocks;
  }

  private int blockOf(int row) {
    return Math.max(0, Math.min(blocks() - 1, row / blockRows));
  }

  /** Opens some blocks, a margin wide on each side of the plain LCS. */
  void add(BitSet blocks) {
    blocks.stream().forEach(block -> widen(block, pins[block], pins[block + 1]));
  }

  /** Opens the way from the plain LCS to a site and back. */
  void add(Box site) {
    int top = blockOf(site.top());
    int bottom = blockOf(site.bottom());
    int toLeft =
        Math.max(0, Math.max(along(site.top()) - site.left(), along(site.bottom()) - site.right()));
    int toRight =
        Math.max(0, Math.max(site.left() - along(site.top()), site.right() - along(site.bottom())));
    // A detour does best to spread over more rows than it strays by columns.
    int spare = 2 * margin + Math.max(toLeft, toRight);
    while (top > 0 && pins[top] > site.left()) {
      top--;
    }
    while (bottom < blocks() - 1 && pins[bottom + 1] < site.right()) {
      bottom++;
    }
    top = Math.min(top, blockOf(site.top() - spare));
    bottom = Math.max(bottom, blockOf(site.bottom() + spare));
    for (int block = top; block <= bottom; block++) {
      widen(block, pins[block] - toLeft, pins[block + 1] + toRight);
    }
  }

  /** About where the plain LCS crosses a row. */
  private int along(int row) {
    int block = blockOf(row);
    return Math.min(pins[block + 1], pins[block] + row - block * blockRows);
  }

  /** Opens each detour of a path from the plain LCS that touches an open block. */
  void add(Path path) {
    int[] crossings = pins(path, new int[pins.length]);
    for (int from = 0, to; from < blocks(); from = to) {
      to = from + 1;
      while (crossings[to] != pins[to]) {
        to++;
      }
      for (int block = nextOpen(from) < to ? from : to; block < to; block++) {
        widen(block, crossings[block], crossings[block + 1]);
      }
    }
  }

  private void widen(int block, int from, int to) {
    open.set(block);
    first[block] = Math.min(first[block], Math.max(0, from - margin));
    last[block] = Math.max(last[block], (int) Math.min(columns, (long) to + margin));
    widened = true;
  }

  /** It changes with the pool. */
  Band band() {
    for (int block = 1; widened && block < blocks(); block++) {
      last[block] = Math.max(last[block], last[block - 1]);
      int above = blocks() - 1 - block;
      first[above] = Math.min(first[above], first[above + 1]);
    }
    widened = false;
    return new Band(rows, blockRows, first, last);
  }
}
