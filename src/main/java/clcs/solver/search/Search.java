package clcs.solver.search;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Claims;
import clcs.solver.engine.Evaluation;
import clcs.solver.engine.Incumbent;
import clcs.solver.model.Path;
import clcs.solver.pattern.Rule;
import clcs.solver.presolve.Packing;
import clcs.solver.presolve.Presolve;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The automatic method. It starts from the plain optimum, and while the answer breaks some rules,
 * adds them to those that it enforces and has an engine solve again. An answer that is best under
 * some of the rules and meets them all is best under all.
 */
final class Search {
  private final Objective objective;
  private final List<Rule> rules;
  private final Control control;
  private final Consumer<Answer> onAnswer;
  private final State state;
  private final Incumbent incumbent;
  private @Nullable Path improvised;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Incumbent.State incumbent = new Incumbent.State();

    /** By rule index. */
    final BitSet enforced = new BitSet();

    /** The best answer under the rules that were enforced before the present round. */
    @Nullable Answer last;

    @Nullable String method;
    int rounds;
  }

  private Search(
      Objective objective,
      List<Rule> rules,
      Control control,
      Consumer<Answer> onAnswer,
      State state) {
    this.objective = objective;
    this.rules = rules;
    this.control = control;
    this.onAnswer = onAnswer;
    this.state = state;
    incumbent =
        new Incumbent(
            objective.pair(), objective.noScore(), rules, control, onAnswer, state.incumbent);
  }

  /**
   * The rules must be {@link Presolve#essential}, and not {@link Presolve#refute refuted}.
   *
   * @param onAnswer hears of valid answers as they are found
   */
  static Verdict solve(
      Objective objective, List<Rule> rules, Control control, Consumer<Answer> onAnswer) {
    try (Journal.Frame<State> frame = control.journal().enter(State.class, State::new)) {
      return new Search(objective, rules, control, onAnswer, frame.state()).solve();
    }
  }

  private Verdict solve() {
    if (state.last == null) {
      enforceBrokenRules(plainAnswer());
    }
    while (!incumbent.closed()) {
      Answer last = Objects.requireNonNull(state.last);
      control.whenSlow(() -> improvise(last.path(), last.claims()));
      List<Rule> enforced =
          rules.stream().filter(rule -> state.enforced.get(rule.index())).toList();
      Objective.Round round = objective.round(enforced, last, incumbent);
      state.method = round.method();
      state.rounds++;
      if (round.answer() != null) {
        enforceBrokenRules(round.answer());
      }
    }
    control.whenSlow(() -> {});
    String method = Objects.requireNonNullElse(state.method, objective.plainMethod());
    control.log(
        () ->
            incumbent.best() == null ? "proves that there is no answer" : "proves the best answer");
    return new Verdict(incumbent.best(), method, state.rounds);
  }

  private Answer plainAnswer() {
    Path path = objective.plainPath(incumbent, draft -> improvise(draft, new Claims()));
    control.whenSlow(() -> improvise(path, new Claims()));
    Answer answer = incumbent.offer(path, new Claims()).answer();
    incumbent.atMost(path.score() + rules.stream().mapToInt(Rule::weight).sum());
    control.log(() -> "solved without the constraints");
    List<Rule> words =
        rules.stream()
            .filter(rule -> rule.kind() == Rule.Kind.SUBSTRING && rule.mandatory())
            .filter(rule -> !rule.ordered() && rule.word().length > 0)
            .toList();
    if (!incumbent.closed()
        && (Packing.impossible(objective.pair().unfenced(), words, control)
            || Packing.outOfOrder(objective.pair().unfenced(), rules, control))) {
      incumbent.atMost(objective.noScore());
    }
    return answer;
  }

  /**
   * Substrings and anchors go first, because they are settled quickly and so narrow the rest. Each
   * subsequence multiplies the states, so a round adds only one.
   */
  private void enforceBrokenRules(Answer answer) {
    List<Rule> broken =
        rules.stream()
            .filter(rule -> answer.broken().get(rule.index()) && !state.enforced.get(rule.index()))
            .toList();
    List<Rule> local = broken.stream().filter(rule -> !rule.gapped()).toList();
    for (Rule rule : local.isEmpty() ? broken.stream().limit(1).toList() : local) {
      state.enforced.set(rule.index());
    }
    state.last = answer;
  }

  /** Makes an answer for a caller who cannot wait. The search itself does not build on it. */
  private void improvise(Path path, Claims claims) {
    if (path == improvised) {
      return;
    }
    improvised = path;
    List<Rule> mandatory =
        rules.stream().filter(rule -> rule.mandatory() && !rule.anchor()).toList();
    Answer answer = repair(path, claims, List.of());
    BitSet broken = answer.broken();
    if (!answer.valid()) {
      answer =
          repair(
              path, claims, mandatory.stream().filter(rule -> broken.get(rule.index())).toList());
    }
    if (!answer.valid()) {
      answer = repair(path, claims, mandatory);
    }
    if (answer.valid()) {
      onAnswer.accept(answer);
    }
  }

  private Answer repair(Path path, Claims claims, List<Rule> required) {
    Path matches = GreedyRepair.from(objective.pair(), path, rules, required);
    Answer answer = evaluate(objective.through(matches, path), claims);
    // The old way may turn at the corner of an anchor that is lost, which a result could not show.
    return answer.claims().byRule().entrySet().containsAll(claims.byRule().entrySet())
        ? answer
        : evaluate(objective.through(matches, matches), claims);
  }

  private Answer evaluate(Path path, Claims claims) {
    return Evaluation.of(objective.pair(), rules, path, claims, work -> {}).answer();
  }
}
