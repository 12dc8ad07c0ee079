package clcs.solver.scored;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.model.Alignment;
import clcs.solver.model.Pair;
import clcs.solver.model.Scores;
import clcs.solver.model.Spans;
import java.util.Arrays;

/**
 * A first alignment, by seeding and chaining, in about linear time. It is nearly the best one for
 * close inputs. Whatever it is like, it is a real path, so the best one scores at least as much.
 */
public final class Seeds {
  private static final int LONGEST_SEED = 64;
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
  private static final int REPEATED = -1;

  private Seeds() {}

  public static Alignment align(Pair pair, Scores scores, Control control) {
    int length = seedLength(pair);
    try (Memory.Lease memory = control.memory().lease("a first alignment")) {
      memory.hold(12L * Integer.BYTES * (pair.rows() / length));
      Alignment alignment = new Alignment(pair);
      for (long seed : chain(hits(pair, length, control))) {
        join(alignment, ScoredGrid.row(seed), ScoredGrid.column(seed), pair, scores);
      }
      join(alignment, 0, 0, pair, scores);
      return alignment;
    }
  }

  /** Long enough that about one pair of seeds is equal by chance. */
  private static int seedLength(Pair pair) {
    double[] counts = new double[pair.alphabet()];
    for (int letter : pair.y()) {
      counts[letter]++;
    }
    double chance = 0;
    for (double count : counts) {
      chance += count * count / pair.columns() / pair.columns();
    }
    // StrictMath gives the same number on every machine.
    double length =
        StrictMath.log((double) pair.rows() * pair.columns()) / StrictMath.log(1 / chance);
    return Math.max(2, (int) Math.min(LONGEST_SEED, length));
  }

  /**
   * Cuts Y into seeds, and gives the cells where X has those that are unique, from the top down.
   */
  private static long[] hits(Pair pair, int length, Control control) {
    int[] x = pair.x();
    int[] y = pair.y();
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(4 * (y.length / length) + 1);
    int[] ends = new int[1 << bits];
    long hash = 0;
    for (int end = length; end <= y.length; end += length, hash = 0) {
      for (int at = end - length; at < end; at++) {
        hash = (hash + y[at]) * MULTIPLIER;
      }
      int slot = (int) (hash >>> -bits);
      ends[slot] = ends[slot] == 0 ? end : REPEATED;
    }
    long oldest = 1;
    for (int at = 0; at < length; at++) {
      oldest *= MULTIPLIER;
    }
    long[] hits = new long[x.length / length];
    int count = 0;
    for (int row = 1, due = length; row <= x.length; row++) {
      hash = (hash + x[row - 1] - (row > length ? x[row - 1 - length] * oldest : 0)) * MULTIPLIER;
      int end = row < due ? 0 : ends[(int) (hash >>> -bits)];
      if (end > 0 && Arrays.equals(x, row - length, row, y, end - length, end)) {
        hits[count++] = ScoredGrid.cell(row - length / 2, end - length / 2);
        due = row + length;
      }
      control.poll(4);
    }
    return Arrays.copyOf(hits, count);
  }

  /** A longest chain of cells whose columns rise too, from its last cell to its first. */
  private static long[] chain(long[] cells) {
    int[] lastOf = new int[cells.length];
    int[] before = new int[cells.length];
    int longest = 0;
    for (int hit = 0; hit < cells.length; hit++) {
      int column = ScoredGrid.column(cells[hit]);
      int place = Spans.firstWhere(longest, at -> ScoredGrid.column(cells[lastOf[at]]) >= column);
      before[hit] = place == 0 ? 0 : lastOf[place - 1];
      lastOf[place] = hit;
      longest = Math.max(longest, place + 1);
    }
    long[] chain = new long[longest];
    for (int at = 0, hit = longest == 0 ? 0 : lastOf[longest - 1]; at < longest; at++) {
      chain[at] = cells[hit];
      hit = before[hit];
    }
    return chain;
  }

  /** Puts a cell in front, with one gap in the best place. A free gap stays on its edge. */
  private static void join(Alignment alignment, int row, int column, Pair pair, Scores scores) {
    int pairs = Math.min(alignment.row(0) - row, alignment.column(0) - column);
    int rowAfter = alignment.row(0) - pairs;
    int columnAfter = alignment.column(0) - pairs;
    boolean free = (rowAfter > row ? scores.down(true) : scores.right(true)) > 0;
    int before = free && alignment.turns() == 1 ? pairs : 0;
    boolean pinned = free && (alignment.turns() == 1 || row == 0);
    for (int step = 0, gain = 0, best = 0; step < pairs && !pinned; step++) {
      gain += scores.pair(pair.x()[row + step], pair.y()[column + step]);
      gain -= scores.pair(pair.x()[rowAfter + step], pair.y()[columnAfter + step]);
      if (gain > best) {
        best = gain;
        before = step + 1;
      }
    }
    alignment.prepend(rowAfter + before, columnAfter + before);
    alignment.prepend(row, column);
  }
}
