package clcs.solver.proof;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.corridor.Band;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * For each cell of a band, the most that a path can still be paid from there on. It comes from a
 * sweep up the grid in which the jumps are priced and no rule is tracked.
 *
 * <p>It counts on each priced jump to lie wholly before a cell or wholly after it. That is true of
 * the cells where a sweep with the same jumps has a path. It is false once such a rule is spelled,
 * as a path may then be halfway through it. So a bound keeps the relaxation and the multipliers
 * that it was computed for, and {@link #holdsFor} says which others it may serve.
 */
public final class CompletionBound implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Values are rounded up to this. */
  private static final long GRAIN = Traceback.SYMBOL / 4;

  private final Lagrangian origin;
  private final Band band;
  private final int threshold;
  private final int columns;

  /** For each block, what holds for its top row and so for the others: at its first column... */
  private final long[] highest;

  /** ...and how many grains less at each of its columns. */
  private final char[][] falls;

  private CompletionBound(Lagrangian origin, Band band, int threshold, int columns) {
    this.origin = origin;
    this.band = band;
    this.threshold = threshold;
    this.columns = columns;
    highest = new long[band.blocks()];
    falls = new char[band.blocks()][];
  }

  static long bytes(Band band) {
    return IntStream.range(0, band.blocks())
        .mapToLong(block -> 32L + Character.BYTES * (band.last(block) + 1L - band.first(block)))
        .sum();
  }

  public long bytes() {
    return bytes(band);
  }

  static @Nullable CompletionBound compute(
      Lagrangian lagrangian, Band band, int threshold, Subproblem forward, Control control) {
    Relaxation relaxation = lagrangian.relaxation();
    var mirrored = new Lagrangian(relaxation.mirror(band.blocks()), lagrangian.multipliers());
    int columns = forward.columns();
    Supplier<CompletionBound> fresh =
        () -> new CompletionBound(lagrangian, band, threshold, columns);
    try (Journal.Frame<CompletionBound> frame =
            control.journal().enter(CompletionBound.class, fresh);
        Memory.Lease memory = control.memory().lease(Sweep.PURPOSE)) {
      memory.hold(bytes(band));
      var task =
          new Sweep.Task(mirrored, band.mirror(columns), Restriction.NONE, null, frame.state());
      Solution solution = forward.mirror().sweep(task);
      return solution.found() && solution.bound() != Solution.UNBOUNDED ? frame.state() : null;
    }
  }

  /**
   * Whether it bounds the real answers in a sweep under these terms. The jumps must be the same,
   * which also keeps the band right, and so must their multipliers. Any other rule may have changed
   * in any way, because {@link #beyond} allows for all that it can pay.
   */
  public boolean holdsFor(Lagrangian other) {
    Relaxation relaxation = origin.relaxation();
    return relaxation.sameJumps(other.relaxation())
        && Arrays.stream(relaxation.slots(relaxation::jumps))
            .allMatch(slot -> origin.multipliers().get(slot) == other.multipliers().get(slot));
  }

  /** The band holds every answer of this score or more. */
  public int threshold() {
    return threshold;
  }

  Band band() {
    return band;
  }

  Lagrangian origin() {
    return origin;
  }

  /**
   * What an answer that has yet to meet these rules can be paid for them, beyond what {@link #at}
   * has counted. That counted the price of each jump, so a tracked jump has its price taken off.
   */
  long beyond(Lagrangian lagrangian, int[] unmet) {
    long more = 0;
    for (int slot : unmet) {
      more += lagrangian.reward(slot);
      more -= origin.relaxation().jumps(slot) ? origin.multipliers().get(slot) : 0;
    }
    return more;
  }

  /** No answer in the band scores more than this many units. */
  long atStart(Lagrangian lagrangian) {
    Relaxation relaxation = lagrangian.relaxation();
    int[] required = relaxation.slots(slot -> !relaxation.rule(slot).forbidden());
    return (at(0, 0) >> Traceback.STEP_BITS) + beyond(lagrangian, required) + lagrangian.offset();
  }

  /** As a {@link Traceback value}. It never rises from left to right. */
  long at(int block, int column) {
    return highest[block] - falls[block][column - band.first(block)] * GRAIN;
  }

  /** Takes the last row of one of the mirror's blocks. */
  void record(int mirroredBlock, List<Layer> layers) {
    int block = band.blocks() - 1 - mirroredBlock;
    int first = band.first(block);
    highest[block] = best(layers, first);
    falls[block] = new char[band.last(block) + 1 - first];
    for (int at = 0; at < falls[block].length; at++) {
      long fall = (highest[block] - best(layers, first + at)) / GRAIN;
      falls[block][at] = (char) Math.min(fall, Character.MAX_VALUE);
    }
  }

  private long best(List<Layer> layers, int column) {
    long best = 0;
    for (Layer layer : layers) {
      best = Math.max(best, layer.at(columns - column));
    }
    return best & ~Traceback.STEP;
  }
}
