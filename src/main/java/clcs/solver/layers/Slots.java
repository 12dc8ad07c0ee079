package clcs.solver.layers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each motif a bit in the layer number, for just the rows that its sites span.
 *
 * <p>Above those rows no layer has the motif. Below them only the layers that have it matter, so it
 * retires: those layers drop the bit, and another motif may take it. Motifs with sites in different
 * places thus cost two layers between them, not two each.
 */
final class Slots {
  /** What {@link #earlier} returns for a layer that nothing leads to. */
  static final int NO_LAYER = -1;

  private final int[] firstRow;
  private final int[] lastRow;
  private final int[] slot;
  private int slots;

  Slots(List<Site> sites, int motifs) {
    firstRow = new int[motifs];
    lastRow = new int[motifs];
    slot = new int[motifs];
    Arrays.fill(firstRow, Integer.MAX_VALUE);
    for (Site site : sites) {
      firstRow[site.motif()] = Math.min(firstRow[site.motif()], site.top());
      lastRow[site.motif()] = site.bottom();
    }
    int[] freeFrom = new int[motifs];
    for (int motif :
        IntStream.range(0, motifs)
            .boxed()
            .sorted(Comparator.comparing(m -> firstRow[m]))
            .toList()) {
      while (freeFrom[slot[motif]] > firstRow[motif]) {
        slot[motif]++;
      }
      freeFrom[slot[motif]] = lastRow[motif];
      slots = Math.max(slots, slot[motif] + 1);
    }
  }

  /** The most motifs that hold a bit at once. */
  int count() {
    return slots;
  }

  int layers() {
    return 1 << slots;
  }

  int bit(int motif) {
    return 1 << slot[motif];
  }

  /** The bits that retire in rows {@code from} to {@code to - 1}; all bits if one does so twice. */
  int retired(int from, int to) {
    int bits = 0;
    for (int motif = 0; motif < slot.length; motif++) {
      if (from <= lastRow[motif] && lastRow[motif] < to) {
        if ((bits & bit(motif)) != 0) {
          return -1;
        }
        bits |= bit(motif);
      }
    }
    return bits;
  }

  /** The number that a layer had before the given bits retired, or {@link #NO_LAYER}. */
  static int earlier(int layer, int retired) {
    return (layer & retired) != 0 ? NO_LAYER : layer | retired;
  }
}
