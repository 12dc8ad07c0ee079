package clcs.solver.automaton;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.model.Outcome;
import clcs.solver.model.Path;
import clcs.solver.model.Rule;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves any mix of constraints within one corridor.
 *
 * <p>It is the automaton DP turned on its side, as Hunt and Szymanski did for the plain LCS: a row
 * holds the least column for each state and length, not a length for each state and column. Only
 * entries that can still reach the corridor's threshold are kept, and only their states are ever
 * built. The cost is the number of those entries, which is exponential in the worst case.
 */
public final class Automaton {
  private final Grid grid;
  private final Control control;
  private final Tolls tolls;

  /** The corridor's threshold. */
  private final int shortest;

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

    State(Grid grid, List<Rule> rules) {
      var tuning = grid.control().tuning();
      product = new Product(rules, grid.pair());
      snapshots = new Snapshots(Frontier.start(), tuning.keptBytes() + 8L * grid.rows());
      snapshots.beginSweep(Math.min(tuning.stripRows(), 1 + grid.rows() / 32));
    }
  }

  private Automaton(
      Grid grid, int shortest, Tolls tolls, State state, Stepper stepper, Memory.Lease memory) {
    this.shortest = shortest;
    this.tolls = tolls;
    this.grid = grid;
    this.control = grid.control();
    this.state = state;
    this.stepper = stepper;
    this.memory = memory;
  }

  /** {@code after} is how much more work is expected after this pass, as a multiple of it. */
  public static Outcome solve(
      Grid grid, Corridor corridor, List<Rule> rules, Tolls tolls, double after) {
    Control control = grid.control();
    control.meter().begin(Meter.Stage.SOLVING, grid.rows(), after);
    try (Journal.Frame<State> frame =
            control.journal().enter(State.class, () -> new State(grid, rules));
        Stepper stepper = new Stepper(grid, corridor, frame.state().product);
        Memory.Lease memory = control.memory().lease(Stepper.PURPOSE)) {
      return new Automaton(grid, corridor.threshold(), tolls, frame.state(), stepper, memory)
          .solve();
    }
  }

  private Outcome solve() {
    memory.hold(state.snapshots.bytes());
    Target target = state.target;
    if (target == null) {
      Frontier last = sweep(Frontier.start(), grid.rows(), true);
      if (last.size == 0) {
        return new Outcome.FellShort(-1, shortest, state.work + tolls.work());
      }
      target = longest(last);
    }
    control.meter().begin(Meter.Stage.TRACING, grid.rows(), 0);
    while (target.length() > 0) {
      state.target = target;
      target = retreat(target);
      state.target = target;
      control.rowsDone((long) grid.rows() - target.row());
      control.safepoint(1);
    }
    return new Outcome.Solved(state.path);
  }

  /** Continues the sweep in progress, or else starts one at {@code start}, until it is at a row. */
  private Frontier sweep(Frontier start, int toRow, boolean reportRows) {
    Frontier frontier = state.current == null ? start : state.current;
    while (frontier.row < toRow && frontier.size > 0) {
      int toll = tolls.at(grid.rows() - (frontier.row + 1));
      frontier = stepper.step(frontier, Math.max(state.potential, shortest + toll));
      state.current = frontier;
      state.work += stepper.work();
      state.snapshots.offer(frontier, memory);
      control.rowsDone(reportRows ? frontier.row : 0);
      control.safepoint(stepper.work());
    }
    state.current = null;
    return frontier;
  }

  private static Target longest(Frontier last) {
    int best = 0;
    for (int entry = 1; entry < last.size; entry++) {
      best = last.to[entry] > last.to[best] ? entry : best;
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
    int symbol = grid.pair().x()[above.row];
    control.poll(above.size);
    for (int entry = 0; entry < above.size; entry++) {
      if (above.states[entry] == target.state()
          && above.column(entry, target.length()) <= target.column()) {
        return new Target(above.row, target.column(), target.state(), target.length());
      }
    }
    int[] y = grid.pair().y();
    int match = target.column() - 1;
    while (y[match] != symbol) {
      match--;
    }
    for (int entry = 0; entry < above.size; entry++) {
      if (above.column(entry, target.length() - 1) <= match
          && stepper.next(above.states[entry], symbol) == target.state()) {
        state.path.prepend(grid.pair(), above.row, match);
        return new Target(above.row, match, above.states[entry], target.length() - 1);
      }
    }
    throw new IllegalStateException("No entry explains the automaton's answer.");
  }
}
