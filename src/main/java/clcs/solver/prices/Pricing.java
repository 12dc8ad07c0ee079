package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.corridor.Band;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks for prices at which no paid path beats the best answer. Quick rounds in the {@link Pool}
 * settle the prices and find answers. A sweep of a corridor then bounds every answer. If that bound
 * is not the answer's score, its best paid path shows what the pool lacked, and the rounds go on.
 */
final class Pricing {
  /** A corridor of paths this much shorter than the plain LCS is narrow enough to scout. */
  private static final int SCOUTED_SLACK = 40;

  /** Scouting overpays by this much, so that its path takes every site that is nearly worth it. */
  private static final int PREMIUM = Terms.UNIT;

  private static final int FRUITLESS_SCOUTINGS = 2;

  /** The most rules to track for an answer in the pool, and in the sweep that proves it. */
  private static final int MOST_TIES = 4;

  private static final int MOST_TRACKED = 2;

  /** Tracking a few rules will not close a wider gap than this, in symbols. */
  private static final int WIDEST_TIED_GAP = 8;

  /** With no more priced rules than this, one scouting finds their sites. */
  private static final int FEW_RULES = 4;

  /** The rounds that may pass without a better bound, besides one for every two priced rules. */
  private static final int IDLE_ROUNDS = 4;

  /** The rounds before the first dive. Later ones come after ever more rounds, within limits. */
  private static final int FIRST_DIVE = 4;

  private static final int SHORTEST_DIVE_PAUSE = 2;
  private static final int LONGEST_DIVE_PAUSE = 6;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;

    /**
     * Whether the prices are as good as they get in the pool, and the bound that they give there.
     */
    boolean settled;

    long poolBound;

    /** Whether the last path that was traced tightened the terms. */
    boolean learning = true;

    int rounds;
    int nextDive = FIRST_DIVE;
    int corridorSweeps;

    /** The scoutings since the pool's bound or the best answer last rose, and what those were. */
    int scoutings;

    long scoutedBound = Long.MIN_VALUE;
    int scoutedTarget;
    boolean ended;

    /** While scouting, the prices to go back to. */
    long @Nullable [] fairPrices;
  }

  private final Relaxation relaxation;
  private final Terms terms;
  private final Haggle haggle;
  private final Control control;
  private final State state;

  private Pricing(Relaxation relaxation, Control control, State state) {
    this.relaxation = relaxation;
    this.terms = relaxation.terms;
    this.haggle = relaxation.state.haggle;
    this.control = control;
    this.state = state;
  }

  /** Returns the score that the best answer probably has. */
  static int run(Relaxation relaxation, Control control) {
    try (Journal.Frame<State> frame = control.journal().enter(State.class, State::new)) {
      State state = frame.state();
      Pricing pricing = new Pricing(relaxation, control, state);
      while (!state.ended && !relaxation.proven()) {
        if (state.settled) {
          pricing.sweepCorridor();
        } else {
          control.journal().unsaved(pricing::round);
          control.safepoint(1);
        }
      }
      return relaxation.score(state.poolBound);
    }
  }

  /** One sweep of the pool, and a change of prices. */
  private void round() {
    Route route = relaxation.sweepPool(relaxation.states());
    if (route == null) {
      state.poolBound = Route.UNBOUNDED;
      state.ended = true;
      return;
    }
    state.poolBound = route.bound;
    if (state.learning || relaxation.promising(route)) {
      state.learning = relaxation.examine(route, relaxation.state.pool.band(), false);
      if (state.learning) {
        haggle.adjust(route);
        haggle.restart();
        return;
      }
    }

    if (relaxation.beatsBest(route) && ++state.rounds >= state.nextDive) {
      state.nextDive =
          state.rounds + Math.min(LONGEST_DIVE_PAUSE, SHORTEST_DIVE_PAUSE + state.rounds / 4);
      if (Dive.from(route, relaxation.states(), state.rounds, relaxation)) {
        return;
      }
    }
    state.settled = !relaxation.beatsBest(route) || terms.unsettled(route).length == 0;
    if (!state.settled) {
      haggle.adjust(route);
      if (relaxation.tightening.keepUp()) {
        haggle.restart();
      }
      if (haggle.idleRounds()
          >= Math.min(control.tuning().patience(), IDLE_ROUNDS + priced() / 2)) {
        state.poolBound = haggle.settle();
        state.settled = !breakTies();
      }
    }
  }

  /**
   * Prices cannot choose between sites that tie, or that two rules do best to share. So this tracks
   * a few of the rules that they leave unsettled. Returns whether that tightened the terms.
   */
  private boolean breakTies() {
    States states = relaxation.states();
    for (int more = 0; ; more++) {
      Route route = relaxation.sweepPool(states);
      if (route == null || !relaxation.beatsBest(route)) {
        if (route != null && more + terms.tracked.cardinality() <= MOST_TRACKED) {
          states.terms.tracked.stream().forEach(relaxation::track);
          state.poolBound = route.bound;
        }
        return false;
      }
      if (Dive.from(route, states, state.rounds + more, relaxation)) {
        return true;
      }
      int[] unsettled = states.terms.unsettled(route);
      boolean hopeless = relaxation.score(route.bound) > relaxation.target() + WIDEST_TIED_GAP;
      if (more == MOST_TIES || unsettled.length == 0 || hopeless || !relaxation.beatsBest(route)) {
        return false;
      }
      states =
          new States(states.terms.tracking(new int[] {unsettled[state.rounds % unsettled.length]}));
    }
  }

  private int priced() {
    return terms.slots(terms::priced).length;
  }

  private void sweepCorridor() {
    int needed = relaxation.highest() - relaxation.target();
    boolean stalled = relaxation.score(state.poolBound) >= relaxation.target();
    boolean fruitful =
        state.poolBound > state.scoutedBound + Terms.UNIT
            || relaxation.target() > state.scoutedTarget;
    int scoutings = fruitful ? 0 : state.scoutings;
    if (terms.chained
        || state.corridorSweeps > control.tuning().patience()
        || (stalled && scoutings >= FRUITLESS_SCOUTINGS)) {
      state.ended = true;
    } else if (stalled || (fruitful && worthScouting(needed))) {
      scout(
          stalled
              ? Math.min(needed, SCOUTED_SLACK)
              : Math.min(Math.min(needed / 3, SCOUTED_SLACK), dearest() + 1));
      state.scoutings = scoutings + 1;
    } else {
      prove();
    }
  }

  /** For a few rules on close relatives, the pool usually has the best sites from the start. */
  private boolean worthScouting(int needed) {
    boolean distant = 5L * relaxation.plainLength() < 4L * relaxation.pair().columns();
    boolean wide = needed > 3 * SCOUTED_SLACK;
    return state.corridorSweeps == 0
        ? priced() > 0 && (wide || distant)
        : wide && priced() > FEW_RULES;
  }

  /** The highest price, in symbols. */
  private int dearest() {
    long[] prices = state.fairPrices == null ? terms.prices : state.fairPrices;
    return (int) (Arrays.stream(prices).max().orElse(0) / Terms.UNIT);
  }

  /** Adds to the pool the good sites in a narrow corridor. */
  private void scout(int slack) {
    Band band = relaxation.band(relaxation.highest() - slack);
    if (state.fairPrices == null) {
      state.fairPrices = terms.prices.clone();
      for (int slot : terms.slots(terms::priced)) {
        haggle.set(slot, terms.prices[slot] + PREMIUM);
      }
    }
    Route route = relaxation.sweep(band, relaxation.deadlines(relaxation.states())).route();
    System.arraycopy(state.fairPrices, 0, terms.prices, 0, terms.prices.length);
    state.fairPrices = null;
    state.scoutedBound = state.poolBound;
    state.scoutedTarget = relaxation.target();
    adopt(route, band);
  }

  private void prove() {
    Band band = relaxation.band(relaxation.target());
    Route route = relaxation.sweep(band, relaxation.deadlines(relaxation.states())).route();
    relaxation.atMost(route == null ? -1 : relaxation.score(route.bound));
    if (!relaxation.proven()) {
      adopt(route, band);
    }
  }

  private void adopt(@Nullable Route route, Band band) {
    if (route != null) {
      control.journal().unsaved(() -> relaxation.examine(route, band, true));
    }
    haggle.restart();
    state.corridorSweeps++;
    state.settled = false;
    state.nextDive = state.rounds + FIRST_DIVE;
  }
}
