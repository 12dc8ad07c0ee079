package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.model.Pair;
import clcs.solver.model.Rule;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A required substring, with its minimal windows in X and in Y. */
public final class Motif implements Serializable {
  private static final long serialVersionUID = 1L;

  final Rule rule;
  final Windows inX;
  final Windows inY;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    @Nullable Windows inX;
  }

  private Motif(Rule rule, Windows inX, Windows inY) {
    this.rule = rule;
    this.inX = inX;
    this.inY = inY;
  }

  public static Motif find(Rule rule, Pair pair, Control control) {
    try (Journal.Frame<State> frame = control.journal().enter(State.class, State::new)) {
      State state = frame.state();
      if (state.inX == null) {
        state.inX = Windows.find(rule.pattern(), pair.x(), control);
      }
      return new Motif(rule, state.inX, Windows.find(rule.pattern(), pair.y(), control));
    }
  }

  public long bytes() {
    return inX.bytes() + inY.bytes();
  }

  int length() {
    return rule.length();
  }
}
