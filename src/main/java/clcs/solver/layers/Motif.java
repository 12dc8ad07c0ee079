package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.model.Pair;
import clcs.solver.model.Rule;

/** A required substring, with its minimal windows in X and in Y. */
public final class Motif {
  final Rule rule;
  final Windows inX;
  final Windows inY;

  /** The windows are charged to {@code memory}. */
  public Motif(Rule rule, Pair pair, Control control, Memory.Lease memory) {
    this.rule = rule;
    this.inX = Windows.find(rule.pattern(), pair.x(), control, memory);
    this.inY = Windows.find(rule.pattern(), pair.y(), control, memory);
  }

  int length() {
    return rule.length();
  }
}
