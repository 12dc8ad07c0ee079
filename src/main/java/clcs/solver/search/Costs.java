package clcs.solver.search;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Evaluation;
import clcs.solver.pattern.Rule;
import clcs.solver.presolve.Presolve;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What each rule costs alone. The solves share one plain optimum, so a rule that it meets takes one
 * scan.
 */
public final class Costs {
  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;

    /** For each rule so far, its cost, or -1 if it has no answer. */
    final List<Integer> costs = new ArrayList<>();
  }

  private Costs() {}

  /**
   * For each rule, the plain score less the score under it; absent if it has no answer.
   *
   * @param known an answer. If its path has the plain score, the rules that it meets cost nothing.
   */
  public static List<OptionalInt> of(
      Objective objective, List<Rule> rules, @Nullable Answer known, Control control) {
    int plain = objective.plainScore();
    Answer free =
        known == null || known.path().score() < plain
            ? null
            : Evaluation.of(objective.pair(), rules, known.path(), known.claims(), control::poll)
                .answer();
    try (Journal.Frame<State> frame = control.journal().enter(State.class, State::new)) {
      List<Integer> costs = frame.state().costs;
      while (costs.size() < rules.size()) {
        List<Rule> alone = List.of(rules.get(costs.size()).alone());
        boolean met = free != null && !free.broken().get(alone.get(0).index());
        costs.add(met ? 0 : cost(objective, alone, plain, control));
        control.safepoint(1);
      }
      return costs.stream()
          .map(cost -> cost < 0 ? OptionalInt.empty() : OptionalInt.of(cost))
          .toList();
    }
  }

  private static int cost(Objective objective, List<Rule> alone, int plain, Control control) {
    Answer answer =
        Presolve.refute(objective.pair(), alone, control).isPresent()
            ? null
            : objective.solve(alone, found -> {}).answer();
    return answer == null ? -1 : plain - answer.score();
  }
}
