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
public final class Standing {
  private final Pair pair;
  private final List<Rule> rules;
  private final Control control;
  private final Consumer<Answer> onBetter;
  private final State state;

  /** It belongs in the caller's frame. */
  public static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    private @Nullable Answer best;
    private int upperBound = Integer.MAX_VALUE;
  }

  /** {@code onBetter} hears of each valid answer that beats the last, a restored one included. */
  public Standing(
      Pair pair, List<Rule> rules, Control control, Consumer<Answer> onBetter, State state) {
    this.pair = pair;
    this.rules = rules;
    this.control = control;
    this.onBetter = onBetter;
    this.state = state;
    if (state.best != null) {
      onBetter.accept(state.best);
    }
    control.meter().atMost(state.upperBound);
  }

  public List<Rule> rules() {
    return rules;
  }

  /** Judges a path, and keeps it if it is the best valid answer so far. */
  public Judge offer(Path path, Claims claims) {
    Judge judge = Judge.of(pair, rules, path, claims, control::poll);
    if (judge.answer().score() > score()) {
      state.best = judge.answer();
      onBetter.accept(judge.answer());
    }
    return judge;
  }

  public @Nullable Answer best() {
    return state.best;
  }

  /** That of the best answer, or -1. */
  public int score() {
    return state.best == null ? -1 : state.best.score();
  }

  /** Records that no answer beats both this score and the best answer. */
  public void atMost(int score) {
    state.upperBound = Math.min(state.upperBound, Math.max(score, score()));
    control.meter().atMost(state.upperBound);
  }

  public int upperBound() {
    return state.upperBound;
  }

  /** Whether the best answer is proven, or it is proven that there is none. */
  public boolean closed() {
    return state.upperBound <= score();
  }
}
