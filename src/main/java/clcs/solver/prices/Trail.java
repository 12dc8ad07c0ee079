package clcs.solver.prices;

import clcs.solver.control.Memory;
import clcs.solver.model.Box;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;

/**
 * How the paths of a sweep came about, as a tree of their steps.
 *
 * <p>A <i>value</i> is what a path has been paid, with the number of its last step in the low bits.
 * Taking the maximum of two values thus keeps the better path's history at no cost. A negative
 * value means that there is no path.
 */
final class Trail implements Serializable {
  static final int STEP_BITS = 25;
  static final long STEP = (1L << STEP_BITS) - 1;

  /** What one more symbol adds to a value. */
  static final long SYMBOL = (long) Terms.UNIT << STEP_BITS;

  static final long DEAD = Long.MIN_VALUE / 2;

  /** In place of a move: the path passes this cell. */
  static final int WAYPOINT = -1;

  /** In place of a move: the path follows the plain LCS across this box. */
  static final int SHORTCUT = -2;

  private static final long serialVersionUID = 1L;
  private static final int FIELDS = 6;
  private static final int FEWEST_TO_COMPACT = 1 << 16;

  /** For each step: the one before, its move and whether a plain stretch follows, and its box. */
  private int[] steps = new int[256 * FIELDS];

  private int count = 1;
  private int kept;

  /** The same value with one more step. */
  long extend(
      long value,
      int move,
      boolean plainAfter,
      int top,
      int left,
      int bottom,
      int right,
      Memory.Lease memory) {
    int at = count * FIELDS;
    if (at == steps.length) {
      int capacity = memory.arrayLength(count > STEP ? Long.MAX_VALUE : 2L * at);
      memory.hold(3 * bytes());
      steps = Arrays.copyOf(steps, capacity);
      memory.hold(bytes());
    }
    steps[at] = (int) (value & STEP);
    steps[at + 1] = move << 1 | (plainAfter ? 1 : 0);
    steps[at + 2] = top;
    steps[at + 3] = left;
    steps[at + 4] = bottom;
    steps[at + 5] = right;
    return (value & ~STEP) | count++;
  }

  long bytes() {
    return (long) Integer.BYTES * steps.length;
  }

  int before(int step) {
    return steps[step * FIELDS];
  }

  int move(int step) {
    return steps[step * FIELDS + 1] >> 1;
  }

  boolean plainAfter(int step) {
    return (steps[step * FIELDS + 1] & 1) != 0;
  }

  Box box(int step) {
    int at = step * FIELDS;
    return new Box(steps[at + 2], steps[at + 3], steps[at + 4], steps[at + 5]);
  }

  /**
   * Drops the steps that no path has any more, if there are many. The others keep their order.
   *
   * @param values replaces every value in use by what the given function makes of it
   */
  void compact(Consumer<LongUnaryOperator> values) {
    if (count < 2 * kept + FEWEST_TO_COMPACT) {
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
        steps[kept * FIELDS] = numbers[before(kept)];
        numbers[step] = kept++;
      }
    }
    count = kept;
    values.accept(value -> value < 0 ? value : (value & ~STEP) | numbers[(int) (value & STEP)]);
  }
}
