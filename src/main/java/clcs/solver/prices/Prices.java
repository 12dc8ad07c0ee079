package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Engine;
import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves any rules by Lagrangian relaxation, in time that follows their number as long as they act
 * in different places. See {@link Terms} for the relaxation.
 *
 * <p>{@link Pricing} finds prices and an answer, and usually proves it too. If a gap remains,
 * {@link Tracking} closes it: its time can double with each rule, but good prices prune nearly all
 * of that.
 */
public final class Prices implements Engine {

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Relaxation.State relaxation;
    boolean started;

    /** The score that the pricing expects, once it has ended. */
    @Nullable Integer expected;

    State(Relaxation.State relaxation) {
      this.relaxation = relaxation;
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
    // A subsequence cannot be priced, and multiplies the states: the search adds them one by one.
    List<Rule> rules =
        task.incumbent().rules().stream()
            .filter(rule -> !rule.gapped() || task.enforced().contains(rule))
            .toList();
    try (Journal.Frame<State> frame =
            control
                .journal()
                .enter(
                    State.class,
                    () -> new State(new Relaxation.State(rules, task.plain(), control)));
        Relaxation relaxation = new Relaxation(frame.state().relaxation, task, control)) {
      State state = frame.state();
      if (!state.started) {
        state.started = true;
        relaxation.learnFrom(task.last(), new int[rules.size()]);
      }
      if (state.expected == null) {
        state.expected = Pricing.run(relaxation, control);
      }
      Tracking.run(relaxation, state.expected, control);
      return task.incumbent().closed() ? null : relaxation.state.best;
    }
  }
}
