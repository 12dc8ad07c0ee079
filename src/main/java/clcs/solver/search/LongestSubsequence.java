package clcs.solver.search;

import clcs.solver.automaton.Automaton;
import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Grid;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Claims;
import clcs.solver.engine.Engine;
import clcs.solver.engine.Evaluation;
import clcs.solver.engine.Incumbent;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.paper.PaperDp;
import clcs.solver.pattern.Rule;
import clcs.solver.presolve.Fences;
import clcs.solver.prices.Prices;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** The default objective: the length of a common subsequence. */
public final class LongestSubsequence implements Objective {
  private static final int PAPER_CELL_NANOS = 10;
  private static final int NANOS_PER_RULE = 400;

  /** With more rules than this, the plain LCS says nothing about how long the rest will take. */
  private static final int FEW_RULES = 8;

  private final PlainLcs plain;
  private final Control control;

  /** Closing it closes {@code plain}. */
  public LongestSubsequence(PlainLcs plain, Control control) {
    this.plain = plain;
    this.control = control;
  }

  @Override
  public Pair pair() {
    return plain.pair();
  }

  @Override
  public int noScore() {
    return -1;
  }

  @Override
  public OptionalInt knownScore() {
    return plain.knownLength();
  }

  @Override
  public int plainScore() {
    return plain.length(Meter.UNKNOWN, draft -> {});
  }

  @Override
  public String plainMethod() {
    return "bit-parallel";
  }

  @Override
  public Path plainPath(Incumbent incumbent, Consumer<Path> onDraft) {
    List<Rule> rules = incumbent.rules();
    boolean foreseeable = rules.size() <= FEW_RULES && rules.stream().noneMatch(Rule::gapped);
    double later = foreseeable ? 0.2 + rules.size() : Meter.UNKNOWN;
    plain.length(NANOS_PER_RULE * later, onDraft);
    // With rules, the plain LCS is most likely only a step on the way.
    return rules.isEmpty()
        ? plain.trace(Meter.Stage.TRACING, 0)
        : plain.trace(Meter.Stage.BOUNDING, Meter.UNKNOWN);
  }

  @Override
  public Round round(List<Rule> enforced, Answer last, Incumbent incumbent) {
    var task = new Engine.Task(plain, enforced, last, incumbent);
    // In the order of preference. The last suits every task.
    List<Engine> engines = List.of(new Automaton(control), new Prices(control));
    Engine engine = engines.stream().filter(next -> next.suits(task)).findFirst().orElseThrow();
    return new Round(engine.name(), engine.solve(task));
  }

  @Override
  public Path through(Path subsequence, Path original) {
    return subsequence;
  }

  @Override
  public void close() {
    plain.close();
  }

  /**
   * Two kinds of rule need no search, because they only say which letters may match: a forbidden
   * single symbol, and an anchor with one site.
   */
  @Override
  public Verdict solve(List<Rule> rules, Consumer<Answer> onAnswer) {
    Pair pair = plain.pair();
    BitSet banned = new BitSet();
    rules.stream()
        .filter(rule -> bansASymbol(pair, rule))
        .forEach(rule -> banned.set(rule.word()[0]));
    Fences fences = new Fences(pair, rules);
    control.show(fences);
    if (banned.isEmpty() && !fences.any()) {
      return Search.solve(this, rules, control, onAnswer);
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
      try (var variant =
          new LongestSubsequence(plain.variant(allowed, frame.state().plain), control)) {
        List<Rule> others = rules.stream().filter(rule -> !bansASymbol(pair, rule)).toList();
        return Search.solve(variant, others, control, onAnswer);
      }
    }
  }

  private static final class Variant implements Serializable {
    private static final long serialVersionUID = 1L;
    final PlainLcs.State plain = new PlainLcs.State();
  }

  /** Solves by the published DP, under rules as for {@link #solve}. */
  public Verdict solveByPaper(List<Rule> rules) {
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
