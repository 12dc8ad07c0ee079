package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Engine;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Solves any rules by Lagrangian relaxation, in time that follows their number as long as they act
 * in different places.
 *
 * <p>The {@link DualLoop} finds multipliers and an answer, and usually has it proven too. If a gap
 * remains, {@link StateSpaceRelaxation} closes it: its time can double with each rule, but good
 * multipliers prune nearly all of that.
 */
public final class Prices implements Engine {
  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Master.State master;
    boolean started;

    /** The score that the dual loop expects, once it has ended. */
    @Nullable Integer expected;

    State(Master.State master) {
      this.master = master;
    }
  }

  private final Control control;

  public Prices(Control control) {
    this.control = control;
  }

  @Override
  public String name() {
    return "prices";
  }

  @Override
  public boolean suits(Task task) {
    return true;
  }

  @Override
  public @Nullable Answer solve(Task task) {
    try (Journal.Frame<State> frame =
            control.journal().enter(State.class, () -> new State(new Master.State(task, control)));
        Master master = new Master(frame.state().master, task, control)) {
      State state = frame.state();
      if (!state.started) {
        state.started = true;
        master.learnFrom(task.last(), new int[master.relaxation().size()]);
      }
      if (state.expected == null) {
        state.expected = DualLoop.run(master, control);
      }
      StateSpaceRelaxation.run(master, state.expected, control);
      return task.incumbent().closed() ? null : master.best();
    }
  }
}
