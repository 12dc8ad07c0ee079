package clcs.solver.prices;

import clcs.solver.corridor.Band;
import java.io.Serializable;

/**
 * For each cell of a band, the most that a path can still be paid for its symbols and jumps. It
 * comes from a sweep of the mirror without tracked rules, and prunes the sweep with them.
 */
final class Ceiling implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Band band;
  private final int columns;

  /** For each block, what holds for its top row and so for the others: at its first column... */
  private final long[] highest;

  /** ...and how many quarters of a symbol less at each of its columns. */
  private final char[][] falls;

  Ceiling(Band band, int columns) {
    this.band = band;
    this.columns = columns;
    highest = new long[band.blocks()];
    falls = new char[band.blocks()][];
  }

  static long bytes(Band band, int blockRows) {
    return Character.BYTES * band.cells() / blockRows + 32L * band.blocks();
  }

  /** Takes the last row of one of the mirror's blocks. */
  void record(int mirroredBlock, Iterable<Layer> layers) {
    int block = band.blocks() - 1 - mirroredBlock;
    int first = band.first(block);
    highest[block] = best(layers, first);
    falls[block] = new char[band.last(block) + 1 - first];
    for (int at = 0; at < falls[block].length; at++) {
      long fall = (highest[block] - best(layers, first + at)) / (Trail.SYMBOL / 4);
      falls[block][at] = (char) Math.min(fall, Character.MAX_VALUE);
    }
  }

  private long best(Iterable<Layer> layers, int column) {
    long best = 0;
    for (Layer layer : layers) {
      best = Math.max(best, layer.at(columns - column));
    }
    return best & ~Trail.STEP;
  }

  /** As a value. It never rises from left to right. */
  long at(int block, int column) {
    return highest[block] - falls[block][column - band.first(block)] * (Trail.SYMBOL / 4);
  }
}
