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
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The two algorithms. For both, no rule may imply another, and each required pattern must be a
 * subsequence of both inputs.
 */
public final class Methods {
  private static final int PAPER_CELL_NANOS = 10;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    int plainLength = -1;
  }

  private Methods() {}

  /** A forbidden single symbol needs no search: it is simply made to match nothing. */
  public static Verdict auto(Pair pair, List<Rule> rules, Control control) {
    BitSet banned = new BitSet();
    rules.stream().filter(Methods::bansASymbol).forEach(rule -> banned.set(rule.pattern()[0]));
    if (banned.isEmpty()) {
      return Search.solve(pair, rules, control);
    }
    List<Rule> others = rules.stream().filter(rule -> !bansASymbol(rule)).toList();
    return afterPlainLength(
        pair,
        control,
        pair.columns() / Bounds.COLUMNS_PER_NANO,
        plainLength -> {
          try (Memory.Lease memory = control.memory().lease(Grid.PURPOSE)) {
            memory.hold((long) Integer.BYTES * pair.columns());
            Verdict verdict = Search.solve(pair.without(banned), others, control);
            return new Verdict(verdict.path(), plainLength, verdict.method(), verdict.passes());
          }
        });
  }

  public static Verdict paper(Pair pair, List<Rule> rules, Control control) {
    double states = 1.0 + rules.stream().mapToLong(Rule::length).sum() * rules.size();
    return afterPlainLength(
        pair,
        control,
        pair.columns() * (PAPER_CELL_NANOS + states),
        plainLength ->
            new Verdict(PaperDp.solve(pair, rules, control).orElse(null), plainLength, "paper", 1));
  }

  private static boolean bansASymbol(Rule rule) {
    return !rule.required() && rule.length() == 1;
  }

  /** Runs a method that does not itself find the plain length, which every result reports. */
  private static Verdict afterPlainLength(
      Pair pair, Control control, double laterNanos, IntFunction<Verdict> method) {
    try (Journal.Frame<State> frame = control.journal().enter(State.class, State::new)) {
      State state = frame.state();
      if (state.plainLength < 0) {
        try (Memory.Lease memory = control.memory().lease(Grid.PURPOSE)) {
          Grid grid = new Grid(pair, control, memory);
          state.plainLength = Bounds.of(grid, laterNanos, length -> {}).length();
        }
      }
      control.meter().atMost(state.plainLength);
      return method.apply(state.plainLength);
    }
  }
}
