package clcs.solver.proof;

import clcs.solver.pattern.Deadlines;
import clcs.solver.pattern.Product;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tells which paths of a sweep can no longer lead to an answer: those past their {@link Deadlines},
 * and, if the sweep has a goal, those whose pay and completion bound together fall short of it.
 */
final class Pruning {
  /** What each unmet rule takes from a state's merit. It only breaks near ties. */
  private static final long LACK = Multipliers.UNIT / 4;

  /** A sweep looks for a score of {@code aim} or more, in at most {@code width} states a row. */
  record Goal(CompletionBound completion, int aim, int width) {}

  final Deadlines deadlines;
  final @Nullable Goal goal;
  private final Lagrangian lagrangian;
  private final Product product;

  /** What the whole path must be paid. */
  private final long pay;

  /** For each state, its unmet rules plus 1 or else 0; and what a value and its bound must make. */
  private int[] unmetCounts = new int[0];

  private long[] needs = new long[0];

  Pruning(Lagrangian lagrangian, Product product, Deadlines deadlines, @Nullable Goal goal) {
    this.lagrangian = lagrangian;
    this.product = product;
    this.deadlines = deadlines;
    this.goal = goal;
    pay = goal == null ? 0 : (long) Multipliers.UNIT * goal.aim - lagrangian.offset();
  }

  /** Whether a path with this value at this column of a block may yet reach the goal. */
  boolean reaches(int state, int block, int column, long value) {
    return value >= 0
        && (goal == null || value + goal.completion.at(block, column) >= need(state, goal));
  }

  private long need(int state, Goal goal) {
    if (state >= needs.length) {
      needs = Arrays.copyOf(needs, product.capacity());
      unmetCounts = Arrays.copyOf(unmetCounts, needs.length);
    }
    if (unmetCounts[state] == 0) {
      Relaxation relaxation = lagrangian.relaxation();
      int[] unmet =
          relaxation.slots(s -> !relaxation.rule(s).forbidden() && !product.past(state, s));
      unmetCounts[state] = unmet.length + 1;
      needs[state] = (pay - goal.completion.beyond(lagrangian, unmet)) << Traceback.STEP_BITS;
    }
    return needs[state];
  }

  /** Higher for a layer that is likelier to lead to an answer. No bound depends on it. */
  long merit(Layer layer, int block, Goal goal) {
    long best = Traceback.DEAD;
    for (int column = layer.first; column <= layer.last; column++) {
      best = Math.max(best, layer.at(column) + goal.completion.at(block, column));
    }
    long spare = (best - need(layer.state, goal)) >> Traceback.STEP_BITS;
    return spare - LACK * unmetCounts[layer.state];
  }
}
