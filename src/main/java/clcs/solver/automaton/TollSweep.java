package clcs.solver.automaton;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.model.Rule;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Measures {@link Tolls}, by running the automaton of the forbidden substrings alone up from the
 * bottom of a corridor.
 *
 * <p>The end of an answer avoids those substrings too. So at each row it is no longer than some
 * entry of this sweep, and falls short of the plain length there by at least the least that any
 * entry does. The sweep has a state for each pattern symbol at most, and so costs little beside the
 * sweep of a mix, whose states multiply.
 */
public final class TollSweep {
  private static final int MARKS_PER_STRIP = 4;

  /** For the progress estimate: the pass that follows takes about this many times as long. */
  private static final int SWEEPS_PER_PASS = 10;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Product product;
    final int spacing;
    final int[] marks;
    Frontier current = Frontier.start();
    long work;

    State(Grid mirror, List<Rule> forbidden, int spacing) {
      this.spacing = spacing;
      product = new Product(forbidden.stream().map(Rule::reversed).toList(), mirror.pair());
      marks = new int[mirror.rows() / spacing + 1];
      Arrays.fill(marks, 1, marks.length, Tolls.IMPASSABLE);
    }
  }

  private TollSweep() {}

  public static Tolls measure(Grid grid, Corridor corridor, List<Rule> forbidden) {
    Control control = grid.control();
    int spacing = Math.max(1, control.tuning().stripRows() / MARKS_PER_STRIP);
    control.meter().begin(Meter.Stage.BOUNDING, grid.rows(), SWEEPS_PER_PASS);
    try (Memory.Lease memory = control.memory().lease(Grid.PURPOSE)) {
      Grid mirror = grid.mirror(memory);
      try (Journal.Frame<State> frame =
              control.journal().enter(State.class, () -> new State(mirror, forbidden, spacing));
          Stepper stepper = new Stepper(mirror, corridor.mirror(), frame.state().product)) {
        State state = frame.state();
        memory.add((long) Integer.BYTES * state.marks.length);
        sweep(mirror, stepper, state, corridor.threshold());
        return new Tolls(corridor.threshold(), spacing, state.marks, state.work);
      }
    }
  }

  private static void sweep(Grid mirror, Stepper stepper, State state, int threshold) {
    while (state.current.row < mirror.rows()) {
      Frontier frontier = stepper.step(state.current, threshold);
      if (frontier.size == 0) {
        state.marks[state.marks.length - 1] = Tolls.IMPASSABLE;
        return;
      }
      state.current = frontier;
      state.work += stepper.work();
      if (frontier.row % state.spacing == 0) {
        int mark = frontier.row / state.spacing;
        state.marks[mark] = Math.max(state.marks[mark - 1], stepper.leastLoss(frontier));
      }
      mirror.control().skipTo(frontier.row);
      mirror.control().safepoint(stepper.work());
    }
  }
}
