package clcs.solver.search;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.corridor.Grid;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Claims;
import clcs.solver.engine.Evaluation;
import clcs.solver.model.Pair;
import clcs.solver.paper.PaperDp;
import clcs.solver.pattern.Rule;
import clcs.solver.presolve.Fences;
import clcs.solver.presolve.Presolve;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * The two algorithms. For both, the rules must be {@link Presolve#essential}, and not {@link
 * Presolve#refute refuted}. Both leave the plain length known.
 */
public final class Methods {
  private static final int PAPER_CELL_NANOS = 10;

  private Methods() {}

  /**
   * Two kinds of rule need no search, because they only say which letters may match: a forbidden
   * single symbol, and an anchor with one site.
   *
   * @param onAnswer hears of valid answers as they are found
   */
  public static Verdict auto(
      PlainLcs plain, List<Rule> rules, Control control, Consumer<Answer> onAnswer) {
    Pair pair = plain.pair();
    BitSet banned = new BitSet();
    rules.stream()
        .filter(rule -> bansASymbol(pair, rule))
        .forEach(rule -> banned.set(rule.word()[0]));
    Fences fences = new Fences(pair, rules);
    if (banned.isEmpty() && !fences.any()) {
      return Search.solve(plain, rules, control, onAnswer);
    }
    try (Journal.Frame<Variant> frame = control.journal().enter(Variant.class, Variant::new);
        Memory.Lease memory = control.memory().lease(Grid.PURPOSE)) {
      plain.length(pair.columns() / PlainLcs.COLUMNS_PER_NANO, draft -> {});
      if (!fences.possible()) {
        return new Verdict(null, "precheck", 0);
      }
      memory.hold(Integer.BYTES * (2L * pair.columns() + pair.rows()));
      Pair allowed = banned.isEmpty() ? pair : pair.without(banned);
      allowed = fences.any() ? allowed.fenced(fences.boxes()) : allowed;
      try (PlainLcs variant = plain.variant(allowed, frame.state().plain)) {
        List<Rule> others = rules.stream().filter(rule -> !bansASymbol(pair, rule)).toList();
        return Search.solve(variant, others, control, onAnswer);
      }
    }
  }

  private static final class Variant implements Serializable {
    private static final long serialVersionUID = 1L;
    final PlainLcs.State plain = new PlainLcs.State();
  }

  public static Verdict paper(PlainLcs plain, List<Rule> rules, Control control) {
    Pair pair = plain.pair();
    double states = 1.0 + rules.stream().mapToLong(rule -> rule.word().length).sum() * rules.size();
    plain.length(pair.columns() * (PAPER_CELL_NANOS + states), draft -> {});
    Answer answer =
        PaperDp.solve(pair, rules, control)
            .map(path -> Evaluation.of(pair, rules, path, new Claims(), control::poll).answer())
            .orElse(null);
    return new Verdict(answer, "paper", 1);
  }

  private static boolean bansASymbol(Pair pair, Rule rule) {
    return pair.plain() && rule.forbidden() && rule.word().length == 1;
  }
}
