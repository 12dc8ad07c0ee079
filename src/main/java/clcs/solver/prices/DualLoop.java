package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.model.Pair;
import clcs.solver.proof.Lagrangian;
import clcs.solver.proof.Multipliers;
import clcs.solver.proof.Relaxation;
import clcs.solver.proof.Solution;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for multipliers at which no paid path beats the best answer. Quick rounds in the {@link
 * Core} settle the multipliers and find answers. A sweep of a corridor then bounds every answer. If
 * that bound is not the answer's score, its best paid path shows what the core lacked, and the
 * rounds go on.
 */
final class DualLoop {
  /** A corridor of paths this much shorter than the plain LCS is narrow enough to scout. */
  private static final int SCOUTED_SLACK = 40;

  /** Scouting overpays by this much, so that its path takes every site that is nearly worth it. */
  private static final int PREMIUM = Multipliers.UNIT;

  private static final int FRUITLESS_SCOUTINGS = 2;

  /** The most rules to track for an answer in the core, and in the sweep that proves it. */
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

  /** A solve is long once the core has had this many rounds, and looks at the clock. */
  private static final int ROUNDS_TO_A_BOUND = 12;

  private static final int POLLS_TO_A_BOUND = 1 << 10;

  /** The jumps of about this many DNA motifs take a sweep as long as its plain rows do. */
  private static final double RULES_PER_ROW = 80;

  /** Such a bound may take this many times as long as the core has worked since the last. */
  private static final double BOUND_SHARE = 1.5;

  /** A corridor too narrow for the answer says little, so it gets this many times less of that. */
  private static final int WEAK_BOUNDS = 4;

  /** A proof is in sight once the gap in the core is this small a share of the answer's loss. */
  private static final int NEARLY_SETTLED = 100;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Whether the multipliers are as good as they get in the core, and the bound there. */
    boolean settled;

    long coreBound;

    /** Whether the last path that was traced tightened the relaxation. */
    boolean learning = true;

    int rounds;
    int nextDive = FIRST_DIVE;
    int corridorSweeps;

    /** The scoutings since the core's bound or the best answer last rose, and what those were. */
    int scoutings;

    long scoutedBound = Long.MIN_VALUE;
    int scoutedTarget;

    /** The work that the core has done since the last bound, and what it may do before the next. */
    long work;

    long allowance;
    boolean ended;
  }

  private final Master master;
  private final Subgradient subgradient;
  private final Control control;
  private final State state;

  private DualLoop(Master master, Control control, State state) {
    this.master = master;
    this.subgradient = master.subgradient;
    this.control = control;
    this.state = state;
  }

  /** Returns the score that the best answer probably has. */
  static int run(Master master, Control control) {
    try (Journal.Frame<State> frame = control.journal().enter(State.class, State::new)) {
      State state = frame.state();
      DualLoop loop = new DualLoop(master, control, state);
      while (!state.ended && !master.proven()) {
        if (loop.boundIsDue()) {
          loop.interimBound();
        } else if (state.settled) {
          loop.sweepCorridor();
        } else {
          control.journal().unsaved(loop::round);
          state.work += master.takeCoreWork();
          control.safepoint(1);
        }
      }
      return master.score(state.coreBound);
    }
  }

  /** One sweep of the core, and a change of multipliers. */
  private void round() {
    Candidate candidate = master.sweepCore(master.lagrangian(), master.core.limits());
    if (candidate == null) {
      state.coreBound = Solution.UNBOUNDED;
      state.ended = true;
      return;
    }
    state.coreBound = candidate.solution.bound();
    state.ended = master.coreSweeps() > sweepsPerExactOne();
    control.log(() -> "the core promises " + describe(candidate));
    if (state.learning || (candidate.complete() && candidate.score() >= master.target())) {
      state.learning = master.examine(candidate, false);
      if (state.learning) {
        subgradient.step(candidate);
        subgradient.restart();
        return;
      }
    }
    if (master.beatsBest(candidate) && ++state.rounds >= state.nextDive) {
      state.nextDive =
          state.rounds + Math.min(LONGEST_DIVE_PAUSE, SHORTEST_DIVE_PAUSE + state.rounds / 4);
      boolean tightened = Diving.from(candidate, state.rounds, master);
      control.log(() -> "dived for an answer");
      if (tightened) {
        return;
      }
    }
    state.settled = !master.beatsBest(candidate) || candidate.unsettled().length == 0;
    if (!state.settled) {
      subgradient.step(candidate);
      if (master.lazy.keepUp(master.relaxation())) {
        subgradient.restart();
      }
      int patience = Math.min(control.tuning().patience(), IDLE_ROUNDS + priced().length / 2);
      if (subgradient.idleRounds() >= patience) {
        state.coreBound = subgradient.settle();
        state.settled = !breakTies();
      }
    }
  }

  /** About how many sweeps of the core cost as much as tracking every rule in the whole grid. */
  private double sweepsPerExactOne() {
    Pair pair = master.plain.pair();
    double share = master.core.limits().band().cells() / (pair.rows() * (pair.columns() + 1.0));
    return FIRST_DIVE + Math.pow(2, priced().length) / share;
  }

  private static String describe(Candidate candidate) {
    return String.format(
        Locale.ROOT,
        "%.2f, with %d prices unsettled",
        (double) candidate.solution.bound() / Multipliers.UNIT,
        candidate.unsettled().length);
  }

  /**
   * Multipliers cannot choose between sites that tie, or that two rules do best to share. So this
   * tracks a few of the rules that they leave unsettled. Returns whether an answer on the way
   * tightened the relaxation.
   */
  private boolean breakTies() {
    Relaxation tighter = master.relaxation();
    for (int more = 0; ; more++) {
      Candidate candidate = master.sweepCore(subgradient.lagrangian(tighter), master.core.limits());
      if (candidate == null || !master.beatsBest(candidate)) {
        int[] tracked = tighter.slots(tighter::tracked);
        if (candidate != null && tracked.length <= MOST_TRACKED) {
          master.track(tracked);
          state.coreBound = candidate.solution.bound();
        }
        return false;
      }
      if (Diving.from(candidate, state.rounds + more, master)) {
        return true;
      }
      int[] unsettled = candidate.unsettled();
      int gap = master.score(candidate.solution.bound()) - master.target();
      if (more == MOST_TIES || unsettled.length == 0 || gap > WIDEST_TIED_GAP || gap < 0) {
        return false;
      }
      tighter = tighter.tracking(unsettled[state.rounds % unsettled.length]);
    }
  }

  private int[] priced() {
    return master.relaxation().slots(master.relaxation()::priced);
  }

  private void sweepCorridor() {
    int needed = master.proof.highest() - master.target();
    boolean stalled = master.score(state.coreBound) >= master.target();
    boolean fruitful =
        state.coreBound > state.scoutedBound + Multipliers.UNIT
            || master.target() > state.scoutedTarget;
    int scoutings = fruitful ? 0 : state.scoutings;
    if (master.relaxation().chained()
        || state.corridorSweeps > control.tuning().patience()
        || (stalled && scoutings >= FRUITLESS_SCOUTINGS)) {
      state.ended = true;
      return;
    }
    boolean wide = needed > 3 * SCOUTED_SLACK;
    boolean dear = wide && priced().length > FEW_RULES;
    if (stalled || (!dear && state.corridorSweeps == 0 && worthScouting(needed, wide))) {
      scout(Math.min(SCOUTED_SLACK, stalled ? needed : Math.min(needed / 3, dearest() + 1)));
      state.scoutings = scoutings + 1;
    } else if (!dear || likelyToProve()) {
      sweep(master.lagrangian(), master.target());
      state.work = 0;
    }
    state.corridorSweeps++;
  }

  /**
   * For a few rules on close relatives, the core usually has the best sites from the start. And if
   * one rule makes most of the loss, a narrow corridor has no site for it.
   */
  private boolean worthScouting(int needed, boolean wide) {
    boolean distant = 5L * master.plain.path().length() < 4L * master.plain.pair().columns();
    return priced().length > 0 && (wide || (distant && 3 * dearest() < 2 * needed));
  }

  /**
   * A wide corridor's best paid path nearly always lies in a narrow one, where it is far cheaper to
   * find. If that path beats the best answer, the core takes it in.
   */
  private boolean likelyToProve() {
    Candidate candidate = Candidate.of(master.scout(master.lagrangian(), SCOUTED_SLACK));
    if (candidate == null || !master.beatsBest(candidate)) {
      return true;
    }
    control.log(() -> "a narrow corridor allows " + describe(candidate));
    adopt(candidate);
    return false;
  }

  /** The highest price, in symbols. */
  private int dearest() {
    return Solution.score(IntStream.of(priced()).mapToLong(subgradient::price).max().orElse(0));
  }

  /** Adds to the core the good sites in a narrow corridor. */
  private void scout(int slack) {
    Relaxation relaxation = master.relaxation();
    long[] prices = new long[relaxation.size()];
    Arrays.setAll(prices, slot -> subgradient.price(slot) + PREMIUM);
    int target = master.target();
    var overpaid = new Lagrangian(relaxation, new Multipliers(relaxation.rules(), prices));
    Solution solution = master.scout(overpaid, slack);
    control.log(() -> "scouted for sites that cost up to " + slack);
    adopt(Candidate.of(solution));
    state.scoutedBound = state.coreBound;
    state.scoutedTarget = target;
  }

  /** Whether the rounds have been long, and a sweep that could prove the answer is not in sight. */
  private boolean boundIsDue() {
    int near = WIDEST_TIED_GAP + (master.proof.highest() - master.target()) / NEARLY_SETTLED;
    return state.rounds >= ROUNDS_TO_A_BOUND
        && state.work > state.allowance + (long) POLLS_TO_A_BOUND * control.tuning().pollWork()
        && master.score(state.coreBound) > master.target() + near;
  }

  /**
   * Gives the user of a long solve a bound, although the multipliers have not settled. If the whole
   * corridor would take far longer than the rounds have, a narrower one gives a weaker bound.
   */
  private void interimBound() {
    double workPerSlack = master.plain.pair().rows() * (1 + priced().length / RULES_PER_ROW);
    double affordable = BOUND_SHARE * state.work / workPerSlack;
    int highest = master.proof.highest();
    int needed = highest - master.likelyThreshold(master.score(state.coreBound));
    int slack = needed <= affordable ? needed : (int) (affordable / WEAK_BOUNDS);
    Solution solution = sweep(master.lagrangian(), highest - slack);
    // The allowance grows, so that the rounds come to an end however slow they are.
    state.allowance = Math.max(solution.work() / 2, state.work + state.work / 2);
    state.work = 0;
  }

  /** Sweeps a corridor for a bound, and gives the core what the best paid path there has. */
  private Solution sweep(Lagrangian lagrangian, int threshold) {
    Solution solution = master.proof.sweep(lagrangian, threshold);
    Candidate candidate = Candidate.of(solution);
    control.log(
        () ->
            "the corridor of %d allows %s"
                .formatted(threshold, candidate == null ? "no path" : describe(candidate)));
    adopt(candidate);
    return solution;
  }

  private void adopt(@Nullable Candidate candidate) {
    if (candidate != null && !master.proven()) {
      control.journal().unsaved(() -> master.examine(candidate, true));
    }
    subgradient.restart();
    state.settled = false;
    state.nextDive = state.rounds + FIRST_DIVE;
  }
}
