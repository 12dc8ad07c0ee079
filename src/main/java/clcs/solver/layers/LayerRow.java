package clcs.solver.layers;

import static clcs.solver.kernel.Kernel.BLOCK_LAYERS;

import clcs.solver.kernel.Kernel;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One row of the corridor in every layer. Layers come in blocks, each laid out as [column][layer],
 * and a block that no path has reached is not stored.
 */
final class LayerRow implements Serializable {
  /** Stands for minus infinity. Matches raise it by one a row, so any negative value is dead. */
  static final int DEAD = Integer.MIN_VALUE / 2;

  private static final long serialVersionUID = 1L;

  private final int layers;
  private final int capacity;
  private final int[] @Nullable [] blocks;

  /** One more than the highest layer that a path may have reached. */
  private int liveLayers = 1;

  /** The column at the start of each block. */
  private int origin;

  private int first;
  private int last;

  /** The top row, in which only the layer without motifs is alive. */
  LayerRow(int layers, int widestRow, int last) {
    this.layers = layers;
    this.capacity = capacity(widestRow);
    this.blocks = new int[Math.max(1, layers / BLOCK_LAYERS)][];
    this.last = last;
    raise(0, 0, 0);
  }

  /** Spare columns let the corridor slide right for many rows before the blocks must shift. */
  private static int capacity(int widestRow) {
    return widestRow + widestRow / 4 + 64;
  }

  static long values(int layers, int widestRow) {
    return (long) Math.max(layers, BLOCK_LAYERS) * capacity(widestRow);
  }

  /** Moves down one row, to the given columns. Returns the work done. */
  long advance(int[] y, int symbol, int nextFirst, int nextLast, Kernel kernel) {
    int shift = nextLast - origin < capacity ? 0 : first - origin;
    origin += shift;
    long work = 0;
    for (int[] block : blocks) {
      if (block != null) {
        if (shift > 0) {
          System.arraycopy(block, offset(first + shift), block, 0, offset(last + 1));
        }
        for (int column = last + 1; column <= nextLast; column++) {
          System.arraycopy(block, offset(last), block, offset(column), BLOCK_LAYERS);
        }
        int live = Math.min(liveLayers, BLOCK_LAYERS);
        kernel.advanceLayers(block, offset(first), live, y, first, nextLast, symbol);
        work += 2L * (nextLast - first + BLOCK_LAYERS);
      }
    }
    first = nextFirst;
    last = nextLast;
    return work;
  }

  /** Every layer's value at one column. */
  int[] at(int column) {
    int[] values = new int[layers];
    int count = Math.min(layers, BLOCK_LAYERS);
    for (int index = 0; index < blocks.length; index++) {
      int[] block = blocks[index];
      if (block == null) {
        Arrays.fill(values, index * count, (index + 1) * count, DEAD);
      } else {
        System.arraycopy(block, offset(column), values, index * count, count);
      }
    }
    return values;
  }

  /** Lifts a layer to {@code value} from a column on. Returns whether it was lower there. */
  boolean raise(int layer, int column, int value) {
    int[] block = block(layer);
    int at = offset(column) + layer % BLOCK_LAYERS;
    boolean lower = block[at] < value;
    for (int end = offset(last + 1); at < end && block[at] < value; at += BLOCK_LAYERS) {
      block[at] = value;
    }
    liveLayers = Math.max(liveLayers, layer + 1);
    return lower;
  }

  /** Keeps only the layers that have all of these bits, and takes the bits from their numbers. */
  void retire(int bits) {
    LayerRow before = new LayerRow(this);
    Arrays.fill(blocks, null);
    liveLayers = 1;
    for (int column = first; column <= last; column++) {
      int[] values = before.at(column);
      for (int layer = 0; layer < layers; layer++) {
        int source = Slots.earlier(layer, bits);
        if (source != Slots.NO_LAYER && values[source] >= 0) {
          block(layer)[offset(column) + layer % BLOCK_LAYERS] = values[source];
          liveLayers = Math.max(liveLayers, layer + 1);
        }
      }
    }
  }

  /** A view of the same blocks. */
  private LayerRow(LayerRow row) {
    this.layers = row.layers;
    this.capacity = row.capacity;
    this.blocks = row.blocks.clone();
    this.origin = row.origin;
  }

  private int[] block(int layer) {
    int[] block = blocks[layer / BLOCK_LAYERS];
    if (block == null) {
      block = new int[capacity * BLOCK_LAYERS];
      Arrays.fill(block, DEAD);
      blocks[layer / BLOCK_LAYERS] = block;
    }
    return block;
  }

  private int offset(int column) {
    return (column - origin) * BLOCK_LAYERS;
  }
}
