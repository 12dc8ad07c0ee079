package clcs.solver.search;

import clcs.solver.automaton.Automaton;
import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Meter;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Claims;
import clcs.solver.engine.Engine;
import clcs.solver.engine.Evaluation;
import clcs.solver.engine.Incumbent;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.pattern.Rule;
import clcs.solver.presolve.Packing;
import clcs.solver.presolve.Presolve;
import clcs.solver.prices.Prices;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The automatic method. It starts from a plain LCS, and while the answer breaks some rules, adds
 * them to those that it enforces and has an engine solve again. An answer that is best under some
 * of the rules and meets them all is best under all.
 */
final class Search {
  private static final int NANOS_PER_RULE = 400;

  /** With more rules than this, the plain LCS says nothing about how long the rest will take. */
  private static final int FEW_RULES = 8;

  private final PlainLcs plain;
  private final List<Rule> rules;
  private final Control control;
  private final Consumer<Answer> onAnswer;
  private final State state;
  private final Incumbent incumbent;

  /** In the order of preference. The last suits every task. */
  private final List<Engine> engines;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Incumbent.State incumbent = new Incumbent.State();

    /** By rule index. */
    final BitSet enforced = new BitSet();

    /** The best answer under the rules that were enforced before the present round. */
    @Nullable Answer last;

    String method = "bit-parallel";
    int rounds;
  }

  private Search(
      PlainLcs plain, List<Rule> rules, Control control, Consumer<Answer> onAnswer, State state) {
    this.plain = plain;
    this.rules = rules;
    this.control = control;
    this.onAnswer = onAnswer;
    this.state = state;
    incumbent = new Incumbent(plain.pair(), rules, control, onAnswer, state.incumbent);
    engines = List.of(new Automaton(control), new Prices(control));
  }

  /**
   * The rules must be {@link Presolve#essential}, and not {@link Presolve#refute refuted}.
   *
   * @param onAnswer hears of valid answers as they are found
   */
  static Verdict solve(
      PlainLcs plain, List<Rule> rules, Control control, Consumer<Answer> onAnswer) {
    try (Journal.Frame<State> frame = control.journal().enter(State.class, State::new)) {
      return new Search(plain, rules, control, onAnswer, frame.state()).solve();
    }
  }

  private Verdict solve() {
    if (state.last == null) {
      enforceBrokenRules(plainLcs());
    }
    control.whenSlow(() -> improvise(plain.path()));
    while (!incumbent.closed()) {
      List<Rule> enforced =
          rules.stream().filter(rule -> state.enforced.get(rule.index())).toList();
      var task = new Engine.Task(plain, enforced, Objects.requireNonNull(state.last), incumbent);
      Engine engine = engines.stream().filter(next -> next.suits(task)).findFirst().orElseThrow();
      state.method = engine.name();
      Answer answer = engine.solve(task);
      state.rounds++;
      if (answer != null) {
        enforceBrokenRules(answer);
      }
    }
    control.whenSlow(() -> {});
    return new Verdict(incumbent.best(), state.method, state.rounds);
  }

  private Answer plainLcs() {
    boolean foreseeable = rules.size() <= FEW_RULES && rules.stream().noneMatch(Rule::gapped);
    double later = foreseeable ? 0.2 + rules.size() : Meter.UNKNOWN;
    int length = plain.length(NANOS_PER_RULE * later, this::improvise);
    // With rules, the plain LCS is most likely only a step on the way.
    Path path =
        rules.isEmpty()
            ? plain.trace(Meter.Stage.TRACING, 0)
            : plain.trace(Meter.Stage.BOUNDING, Meter.UNKNOWN);
    Answer answer = incumbent.offer(path, new Claims()).answer();
    incumbent.atMost(length + rules.stream().mapToInt(Rule::weight).sum());
    List<Rule> words =
        rules.stream()
            .filter(rule -> rule.kind() == Rule.Kind.SUBSTRING && rule.mandatory())
            .filter(rule -> !rule.ordered() && rule.word().length > 0)
            .toList();
    if (!incumbent.closed()
        && (Packing.impossible(plain.pair().unfenced(), words, control)
            || Packing.outOfOrder(plain.pair().unfenced(), rules, control))) {
      incumbent.atMost(-1);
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
  private void improvise(Path path) {
    Pair pair = plain.pair();
    List<Rule> mandatory =
        rules.stream().filter(rule -> rule.mandatory() && !rule.anchor()).toList();
    Answer answer = judge(GreedyRepair.from(pair, path, rules, List.of()));
    BitSet broken = answer.broken();
    if (answer.score() < 0) {
      List<Rule> lacking = mandatory.stream().filter(rule -> broken.get(rule.index())).toList();
      answer = judge(GreedyRepair.from(pair, path, rules, lacking));
    }
    if (answer.score() < 0) {
      answer = judge(GreedyRepair.from(pair, path, rules, mandatory));
    }
    if (answer.score() >= 0) {
      onAnswer.accept(answer);
    }
  }

  private Answer judge(Path path) {
    return Evaluation.of(plain.pair(), rules, path, new Claims(), work -> {}).answer();
  }
}
