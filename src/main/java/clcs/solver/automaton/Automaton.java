package clcs.solver.automaton;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Claims;
import clcs.solver.engine.Engine;
import clcs.solver.engine.Incumbent;
import clcs.solver.engine.ThresholdSearch;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.pattern.Rule;
import clcs.solver.proof.Relaxation;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves for rules that act everywhere at once: subsequences, and forbidden patterns that recur
 * every few symbols. It takes no anchors, weights or order.
 *
 * <p>It tries ever wider corridors, until a {@link Pass} finds an answer as long as the corridor's
 * threshold: nothing longer can lie outside it. Where a pass has too many states, a {@link Beam}
 * looks for good answers before the next has more room. One that reaches the bound is proven.
 */
public final class Automaton implements Engine {
  private static final int CORRIDOR_WORK_PER_ROW = 64;
  private static final int FIRST_STEP = 6;
  private static final int FIRST_DIVE_SLACK = 16;
  private static final long WIDENING = 8;

  /** A forbidden pattern that recurs within this many symbols acts everywhere. */
  private static final int CROWDED = 40;

  /** The dives at each width differ in their caution. */
  private static final double[] CAUTIONS = {1.5, 4, 0.7};

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final ThresholdSearch thresholds;
    @Nullable Answer best;
    int width;

    /** The dives still to make before the next pass that could prove something. */
    int dives;

    int diveSlack = FIRST_DIVE_SLACK;
    double caution = 1;

    State(ThresholdSearch thresholds, int width) {
      this.thresholds = thresholds;
      this.width = width;
    }

    int length() {
      return best == null ? -1 : best.path().length();
    }
  }

  private final Control control;

  public Automaton(Control control) {
    this.control = control;
  }

  @Override
  public String name() {
    return "automaton";
  }

  @Override
  public boolean suits(Task task) {
    List<Rule> rules = task.enforced();
    int most = control.tuning().sparseMotifs();
    long motifs = rules.stream().filter(rule -> rule.kind() == Rule.Kind.SUBSTRING).count();
    if (motifs > most
        || task.incumbent().rules().stream().anyMatch(Rule::optional)
        || rules.stream().anyMatch(rule -> rule.anchor() || rule.ordered())) {
      return false;
    }
    return most == Integer.MAX_VALUE
        || rules.stream().anyMatch(Rule::gapped)
        || rules.stream()
            .anyMatch(rule -> rule.kind() == Rule.Kind.SUBSTRING && !Relaxation.canJump(rule))
        || (motifs == 0 && crowded(task));
  }

  private boolean crowded(Task task) {
    int[] symbols = task.plain().path().spell(task.plain().pair());
    int left = symbols.length / CROWDED + 1;
    for (Rule rule : task.enforced()) {
      for (int end = 0;
          left > 0 && (end = rule.pattern().endIn(symbols, end)) >= 0 && end < symbols.length; ) {
        left--;
      }
      control.poll(symbols.length);
    }
    return left == 0;
  }

  @Override
  public @Nullable Answer solve(Task task) {
    PlainLcs plain = task.plain();
    Incumbent incumbent = task.incumbent();
    long trivialWork = (long) CORRIDOR_WORK_PER_ROW * plain.pair().rows();
    var fresh = new ThresholdSearch(FIRST_STEP, trivialWork);
    try (Journal.Frame<State> frame =
        control.journal().enter(State.class, () -> new State(fresh, control.tuning().beam()))) {
      State state = frame.state();
      for (int known;
          (known = Math.max(state.length(), incumbent.score())) < incumbent.upperBound(); ) {
        if (state.dives > 0) {
          dive(task, state);
        } else {
          int threshold = state.thresholds.next(incumbent.upperBound(), known);
          state.dives = pass(task, task.enforced(), threshold, state).exact() ? 0 : CAUTIONS.length;
        }
      }
      return incumbent.closed() ? null : state.best;
    }
  }

  /** A dive takes on every rule that it can, so that its answer is valid. */
  private void dive(Task task, State state) {
    List<Rule> rules =
        task.incumbent().rules().stream()
            .filter(rule -> !rule.anchor() && !rule.ordered())
            .toList();
    int least = task.incumbent().score() + 1;
    int threshold = Math.max(least, task.incumbent().upperBound() - state.diveSlack);
    Pass.Outcome outcome = pass(task, rules, threshold, state);
    if (outcome.path() == null && threshold > least) {
      state.diveSlack = (int) Math.min(3L * state.diveSlack / 2, Integer.MAX_VALUE);
      state.caution *= outcome.exact() ? 1 : 1.5;
    } else if (--state.dives == 0) {
      state.caution = Math.sqrt(state.caution);
      state.width = (int) Math.min(WIDENING * state.width, Integer.MAX_VALUE);
    }
  }

  private Pass.Outcome pass(Task task, List<Rule> rules, int threshold, State state) {
    PlainLcs plain = task.plain();
    Pass.Outcome outcome =
        Pass.run(plain.grid(), plain.corridor(threshold), rules, beam(task, rules, state));
    Path path = outcome.path();
    if (path != null) {
      Answer answer = task.incumbent().offer(path, new Claims()).answer();
      state.best = path.length() > state.length() ? answer : state.best;
    }
    if (outcome.exact()) {
      state.thresholds.fellShort(outcome.work());
      task.incumbent().atMost(path == null ? threshold - 1 : path.length());
    }
    control.log(
        () ->
            "the automaton%s finds %s in the corridor of %d"
                .formatted(
                    outcome.exact() ? "" : "'s beam",
                    path == null ? "nothing" : path.length(),
                    threshold));
    return outcome;
  }

  private static Beam beam(Task task, List<Rule> rules, State state) {
    Pair pair = task.plain().pair();
    int[] symbols = task.plain().path().spell(pair);
    int kinds = (int) Arrays.stream(symbols).limit(1000).distinct().count();
    int longest = rules.stream().mapToInt(rule -> rule.pattern().longest()).max().orElse(0);
    int width = state.dives > 0 ? Math.max(1, state.width / 4) : state.width;
    double chances = (symbols.length + 1.0) / (kinds + 1.0) / (pair.rows() + 1.0);
    return new Beam(
        width,
        state.caution * CAUTIONS[state.dives % CAUTIONS.length],
        chances,
        pair.rows(),
        longest);
  }
}
