package clcs.solver.scored;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Incumbent;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Scores;
import clcs.solver.pattern.Product;
import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The engine for scores. It bounds the enforced rules by the relaxation of {@link Anchors}, then
 * lowers a threshold from that bound until a {@link StateSweep} reaches it. A sweep that does not
 * proves that no answer does.
 */
public final class Aligner {
  /** A sweep's time can rise steeply with its slack, so that grows slowly. */
  private static final double GROWTH = 1.5;

  /** Once every cell is in the band, only weights are left to give up. */
  private static final double LATE_GROWTH = 4;

  private final Pair pair;
  private final Scores scores;
  private final Path plain;
  private final Control control;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Product product;
    Bounder.@Nullable Pass pass;

    /** No path's value is higher. */
    long most;

    /** Some path's is this high. */
    long least = Long.MIN_VALUE;

    long slack;

    State(Product product) {
      this.product = product;
    }
  }

  /** {@code plain} is the pair's {@link PlainAlignment}. */
  public Aligner(Pair pair, Scores scores, Path plain, Control control) {
    this.pair = pair;
    this.scores = scores;
    this.plain = plain;
    this.control = control;
  }

  /**
   * Offers the incumbent its answers and its bounds.
   *
   * @return null if that closed the incumbent. Otherwise an answer that is best under these rules.
   */
  public @Nullable Answer solve(List<Rule> rules, Incumbent incumbent) {
    try (Memory.Lease siteMemory = control.memory().lease("the sites of the anchors");
        Memory.Lease stateMemory = control.memory().lease("the states of the constraints");
        Journal.Frame<State> frame =
            control
                .journal()
                .enter(State.class, () -> new State(Product.exact(rules, pair.alphabet())))) {
      frame.state().product.chargedTo(stateMemory);
      siteMemory.hold(Anchors.bytes(rules));
      Anchors anchors = new Anchors(rules, plain, scores);
      // The rules that are not enforced count as met.
      long base =
          incumbent.rules().stream().mapToLong(Rule::weight).sum()
              - rules.stream().mapToLong(Rule::weight).sum()
              + IntStream.range(0, rules.size()).mapToLong(anchors::granted).sum()
              + anchors.chainCredit
              - scores.shift(pair.rows(), pair.columns());
      try (Bounder bounder =
          new Bounder(
              () -> new ScoredGrid(pair, scores, anchors.byCell(), base, false),
              pair::reversed,
              pair,
              control)) {
        return descend(frame.state(), bounder, anchors, incumbent);
      }
    }
  }

  private @Nullable Answer descend(
      State state, Bounder bounder, Anchors anchors, Incumbent incumbent) {
    ScoredGrid grid = bounder.grid;
    if (state.pass == null) {
      long most = plain.score() + scores.shift(grid.rows, grid.columns) + grid.allBonuses();
      state.pass =
          bounder.descend(
              incumbent.score() + 1 - grid.base,
              most,
              bound -> atMost(incumbent, grid.base + bound));
      state.most = incumbent.upperBound() - grid.base;
    }
    long pairs = grid.ceiling() - grid.allBonuses();
    long credits =
        IntStream.range(0, anchors.slots())
                .mapToLong(anchors::granted)
                .filter(credit -> credit > 0)
                .sum()
            + anchors.chainCredit;
    while (!incumbent.closed()) {
      long floor = Math.max(state.least, incumbent.score() + 1 - grid.base);
      long threshold =
          state.slack > 2 * pairs + credits ? floor : Math.max(floor, state.most - state.slack);
      if (threshold < state.pass.threshold) {
        state.pass = bounder.pass(threshold - 2 * (state.most - threshold), false);
      }
      StateSweep.Outcome outcome;
      try (StateSweep sweep =
          new StateSweep(
              pair, bounder, state.pass.suffixes, state.product, anchors, threshold, control)) {
        outcome = sweep.run();
      }
      Answer answer =
          outcome == null ? null : incumbent.offer(outcome.path(), outcome.claims()).answer();
      state.least = Math.max(state.least, outcome == null ? Long.MIN_VALUE : outcome.value());
      atMost(incumbent, grid.base + Math.max(state.least, threshold - 1));
      control.log(() -> "swept the states that could score " + (grid.base + threshold));
      if (outcome != null && outcome.value() >= threshold - 1 && !incumbent.closed()) {
        return answer;
      }
      double growth = state.slack > pairs ? LATE_GROWTH : GROWTH;
      state.slack = (long) (growth * state.slack) + scores.open() + 8;
    }
    return null;
  }

  /** A relaxation's bound can be beyond any real score. */
  private static void atMost(Incumbent incumbent, long bound) {
    incumbent.atMost((int) Math.min(Integer.MAX_VALUE, bound));
  }
}
