package clcs.solver.search;

import clcs.solver.control.Control;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Incumbent;
import clcs.solver.model.Alignment;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Scores;
import clcs.solver.pattern.Rule;
import clcs.solver.presolve.Fences;
import clcs.solver.scored.Aligner;
import clcs.solver.scored.PlainAlignment;
import clcs.solver.scored.Realignment;
import clcs.solver.scored.Seeds;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The scored objective. Any common subsequence is the matches of some alignment, so what presolve
 * proves impossible is so here too. Its changes to the pair are not made: a symbol that may not
 * match can still be paired with another, and a pair that does match is always part of the answer.
 */
public final class BestAlignment implements Objective {
  private static final String METHOD = "affine";

  private final Pair pair;
  private final Scores scores;
  private final Control control;
  private final State state;

  /** It belongs in the caller's frame. */
  public static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    private @Nullable Path plain;
  }

  public BestAlignment(Pair pair, Scores scores, Control control, State state) {
    this.pair = pair;
    this.scores = scores;
    this.control = control;
    this.state = state;
  }

  @Override
  public Pair pair() {
    return pair;
  }

  @Override
  public int noScore() {
    return Path.NO_SCORE;
  }

  @Override
  public OptionalInt knownScore() {
    return state.plain == null ? OptionalInt.empty() : OptionalInt.of(state.plain.score());
  }

  @Override
  public int plainScore() {
    return plain(List.of(), draft -> {}, bound -> {}).score();
  }

  @Override
  public Verdict solve(List<Rule> rules, Consumer<Answer> onAnswer) {
    Fences fences = new Fences(pair, rules);
    control.show(fences);
    return fences.possible()
        ? Search.solve(this, rules, control, onAnswer)
        : new Verdict(null, "precheck", 0);
  }

  @Override
  public String plainMethod() {
    return METHOD;
  }

  @Override
  public Path plainPath(Incumbent incumbent, Consumer<Path> onDraft) {
    return plain(incumbent.rules(), onDraft, incumbent::atMost);
  }

  private Path plain(List<Rule> rules, Consumer<Path> onDraft, IntConsumer atMost) {
    if (state.plain == null) {
      Alignment draft = Seeds.align(pair, scores, control);
      control.whenSlow(() -> onDraft.accept(Path.of(draft, pair, scores, Map.of())));
      state.plain = new PlainAlignment(pair, scores, control).align(draft, rules, atMost);
    }
    return state.plain;
  }

  @Override
  public Round round(List<Rule> enforced, Answer last, Incumbent incumbent) {
    Aligner aligner = new Aligner(pair, scores, Objects.requireNonNull(state.plain), control);
    // An ordered substring can seem broken only because of an earlier one, so they come together.
    boolean chained = enforced.stream().anyMatch(BestAlignment::inChain);
    // Anchors are quick, and a caller who cannot wait gets no answer until they are met.
    boolean anchorsFirst =
        enforced.stream()
            .anyMatch(rule -> rule.anchor() && rule.mandatory() && last.broken().get(rule.index()));
    BitSet indexes = new BitSet();
    enforced.forEach(rule -> indexes.set(rule.index()));
    List<Rule> rules =
        incumbent.rules().stream()
            .filter(rule -> (chained && inChain(rule)) || indexes.get(rule.index()))
            .filter(rule -> rule.anchor() || !anchorsFirst)
            .toList();
    return new Round(METHOD, aligner.solve(rules, incumbent));
  }

  private static boolean inChain(Rule rule) {
    return rule.ordered() && !rule.anchor();
  }

  @Override
  public Path through(Path subsequence, Path original) {
    return Realignment.of(subsequence, original, pair, scores);
  }

  @Override
  public void close() {}
}
