package clcs.solver.prices;

import clcs.solver.corridor.Band;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.corridor.PlainTracer;
import clcs.solver.engine.Claims;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best paid path of a sweep, as its steps. Plain stretches between them are traced on demand.
 */
final class Route {
  static final long UNBOUNDED = Long.MAX_VALUE / 2;

  /** Where a path was paid for a rule. */
  record Payment(int slot, Box box, int strand) implements Serializable {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Step(int kind, int[] symbols, int[] paid, Box box, boolean plainAfter) {}

  /** No answer on the sweep's course scores more than this many {@link Terms#UNIT units}. */
  final long bound;

  /** Last first. */
  final List<Payment> payments = new ArrayList<>();

  /** For each slot, how often it was paid for. */
  final int[] counts;

  /** The number of symbols. */
  final long length;

  /** Once traced: the rules of a jump that crossed a fence, which makes the path worthless. */
  int[] misfit = {};

  private final List<Step> steps = new ArrayList<>();

  private Route(Front front, States states, Terms terms, long value, Move finish) {
    counts = new int[terms.rules.size()];
    Trail trail = front.state.trail;
    long rewards = terms.reward(finish.paid());
    pay(finish, new Box(0, 0, 0, 0));
    for (int step = (int) (value & Trail.STEP); step != 0; step = trail.before(step)) {
      Move move = trail.move(step) < 0 ? null : states.move(trail.move(step));
      int[] symbols = move == null ? new int[0] : move.symbols();
      int[] paid = move == null ? new int[0] : move.paid();
      steps.add(new Step(trail.move(step), symbols, paid, trail.box(step), trail.plainAfter(step)));
      if (move != null) {
        pay(move, trail.box(step));
        rewards += terms.reward(move.paid());
      }
    }
    long paid = value >> Trail.STEP_BITS;
    length = (paid - rewards) / Terms.UNIT;
    bound = front.state.overpaid ? UNBOUNDED : paid + terms.offset();
  }

  private void pay(Move move, Box box) {
    Claims.Claim claim = move.claim();
    for (int slot : move.paid()) {
      counts[slot]++;
      payments.add(
          claim == null
              ? new Payment(slot, box, 0)
              : new Payment(slot, claim.box(), claim.strand()));
    }
  }

  /** The best path to the last cell, in a state where it may end; or null. */
  static @Nullable Route best(Front front, States states, Terms terms, int column) {
    long best = -1;
    Move chosen = null;
    for (Layer layer : front.layers) {
      Move finish = layer.at(column) < 0 ? null : states.finish(layer.state);
      long value =
          finish == null ? -1 : layer.at(column) + (terms.reward(finish.paid()) << Trail.STEP_BITS);
      if (value > (best | Trail.STEP)) {
        best = value;
        chosen = finish;
      }
    }
    return chosen == null ? null : new Route(front, states, terms, best, chosen);
  }

  /** The path, with plain stretches that are at least as long as the sweep's. */
  Path trace(PlainLcs plain, Band band) {
    Pair pair = plain.pair();
    Path path = new Path();
    int row = pair.rows();
    int column = pair.columns();
    try (PlainTracer tracer = new PlainTracer(plain.grid(), path)) {
      for (Step step : steps) {
        Box box = step.box;
        if (step.plainAfter) {
          tracer.trace(band, new Box(box.bottom(), box.right(), row, column));
        }
        if (step.kind == Trail.SHORTCUT) {
          path.prepend(
              plain.path(), plain.path().above(box.top()), plain.path().above(box.bottom()));
        }
        row = box.bottom();
        column = box.right();
        for (int at = step.symbols.length - 1; at >= 0; at--) {
          row = lastHolder(pair, pair.x(), row, step.symbols[at]);
          column = lastHolder(pair, pair.y(), column, step.symbols[at]);
          misfit = pair.matches(pair.x()[row], pair.y()[column]) ? misfit : step.paid;
          path.prepend(pair, row, column, step.symbols[at]);
        }
        row = box.top();
        column = box.left();
      }
    }
    return path;
  }

  private static int lastHolder(Pair pair, int[] text, int end, int symbol) {
    int at = end - 1;
    while (!pair.holds(text[at], symbol)) {
      at--;
    }
    return at;
  }
}
