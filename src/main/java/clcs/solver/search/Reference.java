package clcs.solver.search;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.corridor.Bounds;
import clcs.solver.corridor.Grid;
import clcs.solver.model.Pair;
import clcs.solver.model.Rule;
import clcs.solver.paper.PaperDp;
import java.io.Serializable;
import java.util.List;

/** The paper's method, after one bit-parallel sweep for the plain length that a result reports. */
public final class Reference {
  private static final int CELL_NANOS = 10;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    int plainLength = -1;
  }

  private Reference() {}

  public static Verdict solve(Pair pair, List<Rule> rules, Control control) {
    try (Journal.Frame<State> frame = control.journal().enter(State.class, State::new)) {
      State state = frame.state();
      if (state.plainLength < 0) {
        try (Memory.Lease memory = control.memory().lease("the indexes of the inputs")) {
          double states = 1.0 + rules.stream().mapToLong(Rule::length).sum() * rules.size();
          double laterNanos = pair.columns() * (CELL_NANOS + states);
          state.plainLength =
              Bounds.of(new Grid(pair, control, memory), laterNanos, length -> {}).length();
        }
      }
      control.meter().atMost(state.plainLength);
      return new Verdict(
          PaperDp.solve(pair, rules, control).orElse(null), state.plainLength, "paper", 1);
    }
  }
}
