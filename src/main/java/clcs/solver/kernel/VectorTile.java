package clcs.solver.kernel;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A {@link Tile} on the Vector API, in Farrar's striped layout: each lane runs along its own stripe
 * of the columns. A gap costs the same at any length, so all that a stripe lacks from those to its
 * left is one number, its carry. The next row applies that as it loads the values.
 */
final class VectorTile {
  /** The letters whose gains are kept at once. More letters take turns. */
  static final int PROFILES = 32;

  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int LANES = INTS.length();

  private final int[] best;
  private final int[] down;
  private final int[] letters;

  /** For a letter of X, its gain in each column. */
  private final int[][] profiles = new int[PROFILES][];

  private final int[] profiled = new int[PROFILES];
  private final int[] carries = new int[LANES];

  /** H in the column left of each stripe, and last in the tile's right column. */
  private final int[] diagonals = new int[LANES + 1];

  /** F after each stripe, from that stripe's own cells. */
  private final int[] exits = new int[LANES];

  private VectorTile(int columns) {
    best = new int[columns];
    down = new int[columns];
    letters = new int[columns];
  }

  static void advance(Tile tile, int top, int rows, int left, int columns) {
    int whole = columns - columns % LANES;
    if (whole > 0) {
      if (tile.striped == null) {
        tile.striped = new VectorTile(Math.min(tile.y.length, Tile.MOST_COLUMNS));
      }
      tile.striped.advanceStripes(tile, top, rows, left, whole);
    }
    if (whole < columns) {
      tile.advance(top, rows, left + whole, columns - whole);
    }
  }

  private void advanceStripes(Tile tile, int top, int rows, int left, int columns) {
    Arrays.fill(profiled, -1);
    Arrays.fill(carries, Integer.MIN_VALUE);
    diagonals[0] = tile.edge[0];
    for (int lane = 0, column = left; lane < LANES; lane++) {
      for (int at = lane; at < columns; at += LANES) {
        letters[at] = tile.y[column++];
        best[at] = tile.best[column];
        down[at] = tile.down[column];
      }
      diagonals[lane + 1] = tile.best[column];
    }
    tile.edge[0] = diagonals[LANES];
    for (int row = 1; row <= rows; row++) {
      advanceRow(profile(tile, tile.x[top + row - 1], columns), columns, tile.scores.open());
      int carry = tile.right[row];
      diagonals[0] = tile.edge[row];
      for (int lane = 0; lane < LANES; lane++) {
        carries[lane] = carry;
        diagonals[lane + 1] = Math.max(best[columns - LANES + lane], carry);
        carry = Math.max(carry, exits[lane]);
      }
      tile.right[row] = carry;
      tile.edge[row] = diagonals[LANES];
    }
    for (int lane = 0, column = left; lane < LANES; lane++) {
      for (int at = lane; at < columns; at += LANES) {
        tile.best[++column] = Math.max(best[at], carries[lane]);
        tile.down[column] = down[at];
      }
    }
  }

  private int[] profile(Tile tile, int letter, int columns) {
    int slot = letter % PROFILES;
    if (profiled[slot] != letter) {
      profiled[slot] = letter;
      int[] gains = profiles[slot] == null ? new int[best.length] : profiles[slot];
      for (int at = 0; at < columns; at++) {
        gains[at] = tile.scores.pair(letter, letters[at]);
      }
      profiles[slot] = gains;
    }
    return profiles[slot];
  }

  private void advanceRow(int[] gains, int columns, int open) {
    int[] best = this.best;
    int[] down = this.down;
    IntVector opening = IntVector.broadcast(INTS, open);
    IntVector carry = load(carries, 0);
    IntVector diagonal = load(diagonals, 0);
    IntVector fromLeft = IntVector.broadcast(INTS, Integer.MIN_VALUE);
    for (int at = 0; at < columns; at += LANES) {
      IntVector above = load(best, at).max(carry);
      IntVector fromAbove = load(down, at).max(above.sub(opening));
      IntVector value = diagonal.add(load(gains, at)).max(fromAbove);
      fromAbove.intoArray(down, at);
      value.max(fromLeft).intoArray(best, at);
      fromLeft = fromLeft.max(value.sub(opening));
      diagonal = above;
    }
    fromLeft.intoArray(exits, 0);
  }

  private static IntVector load(int[] values, int at) {
    return IntVector.fromArray(INTS, values, at);
  }
}
