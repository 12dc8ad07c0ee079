package clcs.solver.prices;

import clcs.solver.control.Tuning;
import clcs.solver.corridor.Band;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.proof.Relaxation;
import clcs.solver.proof.Restriction;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The core problem: the few parts of the grid where rules are likely to act. A sweep of them alone
 * is quick enough to repeat for each change of multipliers. Everywhere else it follows the plain
 * LCS. It only ever grows.
 */
final class Core implements Serializable {
  static final int ANY_ROW = -1;

  private static final long serialVersionUID = 1L;

  /**
   * The core as it once was, for a sweep. Nothing changes it.
   *
   * @param open the blocks to sweep
   * @param blocks for each slot, those in which it is tried
   * @param rows for each slot, the one row in which its sites may start, or {@link #ANY_ROW}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Limits(Band band, int[] pins, int[] lengths, BitSet open, BitSet[] blocks, int[] rows)
      implements Restriction {
    Limits trying(BitSet[] otherBlocks, int[] otherRows) {
      return new Limits(band, pins, lengths, open, otherBlocks.clone(), otherRows.clone());
    }

    @Override
    public @Nullable Shortcut shortcut(int block) {
      if (open.get(block)) {
        return null;
      }
      int to = open.nextSetBit(block) < 0 ? band.blocks() : open.nextSetBit(block);
      Box box = new Box(band.top(block), pins[block], band.top(to), pins[to]);
      return new Shortcut(to, box, lengths[to] - lengths[block]);
    }

    @Override
    public boolean tries(int slot, int block) {
      return blocks[slot].get(block);
    }

    @Override
    public int nextTry(int slot, int block) {
      int next = blocks[slot].nextSetBit(block);
      return next < 0 ? Integer.MAX_VALUE : next;
    }

    @Override
    public boolean allows(int slot, int top, int bottom) {
      return rows[slot] == ANY_ROW || rows[slot] == top;
    }

    @Override
    public int lastRow(int slot) {
      return band.top(blocks[slot].length());
    }
  }

  /** For each slot, how many candidate sites the core has, and up to which price those will do. */
  final int[] siteCounts;

  final long[] priceLimits;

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

  /**
   * For each slot, where it is tried. {@link Limits} shares the sets, so each is replaced whole.
   */
  private final BitSet[] tried;

  private transient @Nullable Limits limits;

  Core(Pair pair, Path plain, int slots, Tuning tuning) {
    this.rows = pair.rows();
    this.columns = pair.columns();
    blockRows = tuning.blockRows();
    margin = tuning.margin();
    siteCounts = new int[slots];
    priceLimits = new long[slots];
    tried = new BitSet[slots];
    Arrays.fill(tried, new BitSet());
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

  /** Opens some blocks, and has a rule tried in them. */
  void addBlocks(int slot, BitSet blocks) {
    tried[slot] = (BitSet) tried[slot].clone();
    tried[slot].or(blocks);
    add(blocks);
  }

  /** Has a rule tried at a site, and opens the way there from the plain LCS and back. */
  void addSite(Relaxation relaxation, int slot, Box site) {
    // A spelled pattern is paid at its last symbol, and must be read from its first.
    int longest = relaxation.spelled(slot) ? relaxation.rule(slot).pattern().longest() : 0;
    addBlocks(slot, blocksOf(site, 2 * longest));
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
      for (int block = open.get(from, to).isEmpty() ? to : from; block < to; block++) {
        widen(block, crossings[block], crossings[block + 1]);
      }
    }
  }

  private void widen(int block, int from, int to) {
    open.set(block);
    first[block] = Math.min(first[block], Math.max(0, from - margin));
    last[block] = Math.max(last[block], (int) Math.min(columns, (long) to + margin));
    limits = null;
  }

  Limits limits() {
    if (limits == null) {
      for (int block = 1; block < blocks(); block++) {
        last[block] = Math.max(last[block], last[block - 1]);
        int above = blocks() - 1 - block;
        first[above] = Math.min(first[above], first[above + 1]);
      }
      int[] anyRows = new int[tried.length];
      Arrays.fill(anyRows, ANY_ROW);
      Band band = new Band(rows, blockRows, first.clone(), last.clone());
      limits = new Limits(band, pins, lengths, (BitSet) open.clone(), tried.clone(), anyRows);
    }
    return limits;
  }
}
