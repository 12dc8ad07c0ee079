package clcs.solver.search;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Meter;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Answer;
import clcs.solver.pattern.Rule;
import clcs.solver.presolve.Presolve;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * What each rule costs alone. The solves share one plain LCS and its corridors, so a rule that the
 * plain LCS meets takes one scan, and another only the sweeps near its best sites.
 */
public final class Costs {
  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;

    /** For each rule so far, the length under it, or -1. */
    final List<Integer> lengths = new ArrayList<>();
  }

  private Costs() {}

  /** For each rule, the plain LCS length less the length under it; absent if it has no answer. */
  public static List<OptionalInt> of(PlainLcs plain, List<Rule> rules, Control control) {
    int plainLength = plain.length(Meter.UNKNOWN, draft -> {});
    try (Journal.Frame<State> frame = control.journal().enter(State.class, State::new)) {
      List<Integer> lengths = frame.state().lengths;
      while (lengths.size() < rules.size()) {
        List<Rule> alone = List.of(rules.get(lengths.size()).alone());
        Answer answer =
            Presolve.refute(plain.pair(), alone, control).isPresent()
                ? null
                : Methods.auto(plain, alone, control, found -> {}).answer();
        lengths.add(answer == null ? -1 : answer.score());
        control.safepoint(1);
      }
      return lengths.stream()
          .map(length -> length < 0 ? OptionalInt.empty() : OptionalInt.of(plainLength - length))
          .toList();
    }
  }
}
