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

  private static final int LEAST_STEP = 8;

  /** Once sweeps are slow, a beam looks this many times as far down as the next one would. */
  private static final int BEAM_REACH = 16;

  /** Its width is that sweep's slack over this, so it takes less time than the last one did. */
  private static final int BEAM_NARROWING = 4;

  /** A sweep is slow if its rows have more entries than the tuning's beam over this: 8. */
  private static final int BEAM_SHARE = 128;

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
    boolean beamDue;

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
        anchors.chainCredit
            + IntStream.range(0, anchors.slots())
                .mapToLong(slot -> Math.max(0, anchors.granted(slot)))
                .sum();
    while (!incumbent.closed()) {
      boolean beam = state.beamDue;
      long floor = Math.max(state.least, incumbent.score() + 1 - grid.base);
      long slack = beam ? BEAM_REACH * state.slack : state.slack;
      boolean last = slack > 2 * pairs + credits || GROWTH * slack >= state.most - floor;
      long threshold = last ? floor : state.most - slack;
      if (threshold < state.pass.threshold) {
        // The margin serves the next sweeps too.
        state.pass = bounder.pass(Math.max(floor, threshold - 2 * state.slack), false);
      }
      StateSweep.Outcome outcome;
      try (StateSweep sweep =
          new StateSweep(pair, bounder, state.pass, state.product, anchors, threshold, control)) {
        outcome = sweep.run(beam ? state.slack / BEAM_NARROWING : StateSweep.EXACT);
        boolean slow = sweep.entriesPerRow() > control.tuning().beam() / BEAM_SHARE;
        state.beamDue = !beam && slow && state.least == Long.MIN_VALUE;
      }
      Answer answer = null;
      if (outcome != null) {
        answer = incumbent.offer(outcome.traced().path(), outcome.traced().claims()).answer();
        state.least = Math.max(state.least, outcome.value());
      }
      if (beam) {
        control.log(() -> "swept a beam of states");
        continue;
      }
      if (state.least >= threshold && (outcome == null || outcome.value() < state.least)) {
        throw new IllegalStateException("A sweep lost a path that an earlier one had found.");
      }
      atMost(incumbent, grid.base + Math.max(state.least, threshold - 1));
      control.log(() -> "swept the states that could score " + (grid.base + threshold));
      if (outcome != null && outcome.value() >= threshold - 1 && !incumbent.closed()) {
        return answer;
      }
      double growth = state.slack > pairs ? LATE_GROWTH : GROWTH;
      state.slack = (long) (growth * state.slack) + scores.open() + LEAST_STEP;
    }
    return null;
  }

  /** A relaxation's bound can be beyond any real score. */
  private static void atMost(Incumbent incumbent, long bound) {
    incumbent.atMost((int) Math.min(Integer.MAX_VALUE, bound));
  }
}
