package clcs.solver.engine;

import clcs.solver.control.Control;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a search stands: its best valid answer, and a score that no answer exceeds. */
public final class Incumbent {
  private final Pair pair;
  private final List<Rule> rules;
  private final Control control;
  private final Consumer<Answer> onBetter;
  private final State state;
  private final int noScore;

  /** For an observer: no answer scores more than this. */
  public record Bound(int score) {}

  /** It belongs in the caller's frame. */
  public static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    private @Nullable Answer best;
    private int upperBound = Integer.MAX_VALUE;
  }

  /** {@code onBetter} hears of each valid answer that beats the last, a restored one included. */
  public Incumbent(
      Pair pair,
      int noScore,
      List<Rule> rules,
      Control control,
      Consumer<Answer> onBetter,
      State state) {
    this.pair = pair;
    this.noScore = noScore;
    this.rules = rules;
    this.control = control;
    this.onBetter = onBetter;
    this.state = state;
    if (state.best != null) {
      onBetter.accept(state.best);
    }
    report();
  }

  public List<Rule> rules() {
    return rules;
  }

  /** Judges a path, and keeps it if it is the best valid answer so far. */
  public Evaluation offer(Path path, Claims claims) {
    Evaluation evaluation = Evaluation.of(pair, rules, path, claims, control::poll);
    if (evaluation.answer().score() > score()) {
      state.best = evaluation.answer();
      onBetter.accept(evaluation.answer());
    }
    return evaluation;
  }

  public @Nullable Answer best() {
    return state.best;
  }

  /** That of the best answer, or one below every real score: -1 for a length. */
  public int score() {
    return state.best == null ? noScore : state.best.score();
  }

  /** Records that no answer scores more than this. */
  public void atMost(int score) {
    state.upperBound = Math.min(state.upperBound, Math.max(score, score()));
    report();
    control.show(new Bound(score));
  }

  private void report() {
    if (state.upperBound > noScore) {
      control.meter().atMost(state.upperBound);
    }
  }

  public int upperBound() {
    return state.upperBound;
  }

  /** Whether the best answer is proven, or it is proven that there is none. */
  public boolean closed() {
    return state.upperBound <= score();
  }
}
