package clcs.solver.automaton;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.pattern.Product;
import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sweep of a corridor, and the trace of its longest answer.
 *
 * <p>It is the automaton DP turned on its side, as Hunt and Szymanski did for the plain LCS: a row
 * holds the least column for each state and length, not a length for each state and column. Only
 * entries that can still reach the corridor's threshold are kept, and only their states are ever
 * built. The cost is the number of those entries, which is exponential in the worst case.
 */
final class Pass {
  /**
   * What a pass found.
   *
   * @param path its longest answer, if it found one that reaches the corridor's threshold
   * @param exact whether the beam dropped nothing, so that no answer is longer
   */
  record Outcome(@Nullable Path path, boolean exact, long work) {}

  final Grid grid;
  private final Control control;
  private final Beam beam;

  /** The corridor's threshold. */
  final int shortest;

  private final State state;
  private final Stepper stepper;
  private final Memory.Lease memory;

  /**
   * The subsequence to trace: it has this length and state, and fits above and left of the cell.
   */
  private record Target(int row, int column, int state, int length) implements Serializable {}

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Product product;
    final Snapshots snapshots;
    final Path path = new Path();

    /** The row that the current sweep has reached, or null between the sweeps of the trace. */
    @Nullable Frontier current = Frontier.start();

    @Nullable Target target;

    /** The potential that an entry needs to lead to the target. */
    int potential;

    long work;
    boolean exact = true;

    State(Grid grid, List<Rule> rules) {
      var tuning = grid.control().tuning();
      product = Product.exact(rules, grid.pair().unfenced().alphabet());
      snapshots = new Snapshots(Frontier.start(), tuning.keptBytes() + 8L * grid.rows());
      snapshots.beginSweep(Math.min(tuning.stripRows(), 1 + grid.rows() / 32));
    }
  }

  private Pass(
      Grid grid, int shortest, Beam beam, State state, Stepper stepper, Memory.Lease memory) {
    this.shortest = shortest;
    this.beam = beam;
    this.grid = grid;
    this.control = grid.control();
    this.state = state;
    this.stepper = stepper;
    this.memory = memory;
  }

  static Outcome run(Grid grid, Corridor corridor, List<Rule> rules, Beam beam) {
    Control control = grid.control();
    control.meter().begin(Meter.Stage.SOLVING, grid.rows(), Meter.UNKNOWN);
    try (Journal.Frame<State> frame =
            control.journal().enter(State.class, () -> new State(grid, rules));
        Stepper stepper = new Stepper(grid, corridor, frame.state().product);
        Memory.Lease memory = control.memory().lease(Stepper.PURPOSE)) {
      return new Pass(grid, corridor.threshold(), beam, frame.state(), stepper, memory).run();
    }
  }

  private Outcome run() {
    memory.hold(state.snapshots.bytes());
    Target target = state.target;
    if (target == null) {
      target = longest(sweep(Frontier.start(), grid.rows(), true));
      if (target == null) {
        return new Outcome(null, state.exact, state.work);
      }
    }
    control.meter().begin(Meter.Stage.TRACING, grid.rows(), Meter.UNKNOWN);
    while (target.length() > 0) {
      state.target = target;
      target = retreat(target);
      state.target = target;
      control.rowsDone((long) grid.rows() - target.row());
      control.safepoint(1);
    }
    return new Outcome(state.path, state.exact, state.work);
  }

  /** Continues the sweep in progress, or else starts one at {@code start}, until it is at a row. */
  private Frontier sweep(Frontier start, int toRow, boolean reportRows) {
    Frontier frontier = state.current == null ? start : state.current;
    while (frontier.row < toRow && frontier.size > 0) {
      frontier = stepper.step(frontier, Math.max(state.potential, shortest));
      state.exact &= !beam.narrow(frontier, stepper, state.product);
      state.current = frontier;
      if (reportRows && state.exact) {
        control.show(this);
      }
      state.work += stepper.work();
      state.snapshots.offer(frontier, memory);
      control.rowsDone(reportRows ? frontier.row : 0);
      control.safepoint(stepper.work());
    }
    state.current = null;
    return frontier;
  }

  /** For an observer. */
  @Nullable Frontier frontier() {
    return state.current;
  }

  Product product() {
    return state.product;
  }

  private @Nullable Target longest(Frontier last) {
    int best = -1;
    for (int entry = 0; entry < last.size; entry++) {
      if ((best < 0 || last.to[entry] > last.to[best])
          && state.product.from(last.states[entry]).finish()) {
        best = entry;
      }
    }
    if (best < 0) {
      return null;
    }
    int length = last.to[best] - 1;
    return new Target(last.row, last.column(best, length), last.states[best], length);
  }

  /** Moves the target up one row, after redoing the rows since the last snapshot if need be. */
  private Target retreat(Target target) {
    Snapshots snapshots = state.snapshots;
    while (snapshots.top().row >= target.row()) {
      snapshots.pop();
    }
    Frontier above = snapshots.top();
    int rows = target.row() - above.row;
    if (rows > 1) {
      if (state.current == null) {
        snapshots.beginSweep(1);
      }
      // A beam must see all that it saw before, to drop the same states.
      if (state.current == null && state.exact) {
        // Potential never rises along a path, and a length rises by at most one a row, so few
        // entries can lead to the target.
        state.potential = stepper.potential(target.row(), target.column(), target.length());
        above = above.copy(target.length() - rows, target.length());
      }
      above = sweep(above, target.row() - 1, false);
    } else {
      state.current = null;
    }
    return stepBack(above, target);
  }

  private Target stepBack(Frontier above, Target target) {
    control.poll(above.size);
    for (int entry = 0; entry < above.size; entry++) {
      if (above.states[entry] == target.state()
          && above.column(entry, target.length()) <= target.column()) {
        return new Target(above.row, target.column(), target.state(), target.length());
      }
    }
    Pair pair = grid.pair();
    int[] y = pair.y();
    int letter = pair.x()[above.row];
    for (int symbol : pair.symbols(letter)) {
      int match = target.column() - 1;
      while (match >= 0 && !(pair.matches(letter, y[match]) && pair.holds(y[match], symbol))) {
        match--;
      }
      for (int entry = 0; entry < above.size; entry++) {
        if (above.column(entry, target.length() - 1) <= match
            && state.product.next(above.states[entry], symbol) == target.state()) {
          state.path.prepend(pair, above.row, match, symbol);
          return new Target(above.row, match, above.states[entry], target.length() - 1);
        }
      }
    }
    throw new IllegalStateException("No entry explains the automaton's answer.");
  }
}
