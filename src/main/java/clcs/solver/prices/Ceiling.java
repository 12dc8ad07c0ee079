package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.corridor.Band;
import clcs.solver.model.Pair;
import clcs.solver.model.Sites;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * For each cell of a band, the most that a path can still be paid for its symbols and jumps. It
 * comes from a sweep of the mirror without tracked rules, and prunes the sweep with them.
 */
final class Ceiling implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Band band;
  private final int columns;

  /** By slot, what it pays for a jump. Later terms may be tighter, and have other prices. */
  private final long[] prices;

  /** For each block, what holds for its top row and so for the others: at its first column... */
  private final long[] highest;

  /** ...and how many quarters of a symbol less at each of its columns. */
  private final char[][] falls;

  private record Measuring(Ceiling ceiling, States states) implements Serializable {}

  private Ceiling(Band band, int columns, long[] prices) {
    this.prices = prices;
    this.band = band;
    this.columns = columns;
    highest = new long[band.blocks()];
    falls = new char[band.blocks()][];
  }

  static long bytes(Band band, int blockRows) {
    return Character.BYTES * band.cells() / blockRows + 32L * band.blocks();
  }

  /** Null if the prices are so high that they bound nothing. */
  static @Nullable Ceiling measure(Relaxation relaxation, Band band, Control control) {
    Pair pair = relaxation.pair();
    Terms mirror = relaxation.terms.mirror(band.blocks());
    Measuring fresh =
        new Measuring(new Ceiling(band, pair.columns(), mirror.prices), new States(mirror));
    try (Journal.Frame<Measuring> frame = control.journal().enter(Measuring.class, () -> fresh);
        Memory.Lease siteMemory = control.memory().lease(Relaxation.SITES);
        Memory.Lease wordMemory = control.memory().lease(Relaxation.SITES)) {
      siteMemory.hold(Integer.BYTES * ((long) pair.rows() + pair.columns()));
      IntFunction<List<Sites>> sites =
          slot -> {
            relaxation.sites(slot).forEach(strand -> siteMemory.add(strand.bytes()));
            return relaxation.sites(slot).stream().map(strand -> strand.reversed(pair)).toList();
          };
      Ceiling ceiling = frame.state().ceiling;
      var outlook = new Outlook(frame.state().states, sites, null, 0, Integer.MAX_VALUE);
      var course = new Sweep.Course(band.mirror(pair.columns()), outlook, null, ceiling);
      Words words = new Words(mirror, sites, control, wordMemory);
      Route route = Sweep.run(pair.reversed(), words, course, control).route();
      return route == null || route.bound == Route.UNBOUNDED ? null : ceiling;
    }
  }

  /** What a path can be paid for these unmet rules, beyond what the ceiling allows for them. */
  long beyond(Terms terms, int[] unmet) {
    long more = terms.reward(unmet);
    for (int slot : unmet) {
      more -= prices[slot];
    }
    return more;
  }

  /** No answer inside the band scores more than this many {@link Terms#UNIT units}. */
  long bound(Terms terms) {
    int[] required = terms.slots(slot -> !terms.rule(slot).forbidden());
    return (at(0, 0) >> Trail.STEP_BITS) + beyond(terms, required) + terms.offset();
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
