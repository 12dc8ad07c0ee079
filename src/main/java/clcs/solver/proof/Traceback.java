package clcs.solver.proof;

import clcs.solver.control.Memory;
import clcs.solver.model.Box;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;

/**
 * How the paths of a sweep came about, as a tree of their steps.
 *
 * <p>A <i>value</i> is what a path has been paid, with the number of its last step in the low bits.
 * Taking the maximum of two values thus keeps the better path's history at no cost. A negative
 * value means that there is no path.
 */
final class Traceback implements Serializable {
  static final int STEP_BITS = 25;
  static final long STEP = (1L << STEP_BITS) - 1;

  /** What one more symbol adds to a value. */
  static final long SYMBOL = (long) Multipliers.UNIT << STEP_BITS;

  static final long DEAD = Long.MIN_VALUE / 2;

  private static final long serialVersionUID = 1L;
  private static final int FIELDS = 5;
  private static final int FEWEST_TO_COMPACT = 1 << 16;

  /** For each step: the one before and whether a plain stretch follows, and its box. */
  private int[] steps = new int[64 * FIELDS];

  private Move[] moves = new Move[64];
  private int count = 1;
  private int kept;

  /** Whether one value is paid more than another, whatever their steps. */
  static boolean beats(long value, long other) {
    return value > (other | STEP);
  }

  /** The same value with one more step. */
  long extend(
      long value,
      Move move,
      boolean plainAfter,
      int top,
      int left,
      int bottom,
      int right,
      Memory.Lease memory) {
    int at = count * FIELDS;
    if (at == steps.length) {
      int capacity = memory.atMost(2L * count, STEP + 1);
      memory.hold(3 * bytes());
      steps = Arrays.copyOf(steps, capacity * FIELDS);
      moves = Arrays.copyOf(moves, capacity);
      memory.hold(bytes());
    }
    moves[count] = move;
    steps[at] = (int) (value & STEP) << 1 | (plainAfter ? 1 : 0);
    steps[at + 1] = top;
    steps[at + 2] = left;
    steps[at + 3] = bottom;
    steps[at + 4] = right;
    return (value & ~STEP) | count++;
  }

  long bytes() {
    return Integer.BYTES * (FIELDS + 1L) * moves.length;
  }

  private int before(int step) {
    return steps[step * FIELDS] >> 1;
  }

  /** Adds the steps of the path that has this value, last first. */
  void unwind(long value, List<Solution.Step> path) {
    for (int step = (int) (value & STEP); step != 0; step = before(step)) {
      int at = step * FIELDS;
      Box box = new Box(steps[at + 1], steps[at + 2], steps[at + 3], steps[at + 4]);
      path.add(new Solution.Step(moves[step], box, (steps[at] & 1) != 0));
    }
  }

  /**
   * Drops the steps that no path has any more, if there are many or the numbers are running out.
   * The others keep their order.
   *
   * @param values replaces every value in use by what the given function makes of it
   */
  void compact(Consumer<LongUnaryOperator> values) {
    if (count < Math.min(2L * kept + FEWEST_TO_COMPACT, (kept + STEP) / 2)) {
      return;
    }
    int[] numbers = new int[count];
    values.accept(
        value -> {
          numbers[value < 0 ? 0 : (int) (value & STEP)] = 1;
          return value;
        });
    for (int step = count - 1; step > 0; step--) {
      numbers[before(step)] |= numbers[step];
    }
    numbers[0] = 0;
    kept = 1;
    for (int step = 1; step < count; step++) {
      if (numbers[step] != 0) {
        System.arraycopy(steps, step * FIELDS, steps, kept * FIELDS, FIELDS);
        steps[kept * FIELDS] = numbers[before(kept)] << 1 | (steps[kept * FIELDS] & 1);
        moves[kept] = moves[step];
        numbers[step] = kept++;
      }
    }
    count = kept;
    values.accept(value -> value < 0 ? value : (value & ~STEP) | numbers[(int) (value & STEP)]);
  }
}
