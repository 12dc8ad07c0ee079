package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.corridor.Band;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Engine;
import clcs.solver.engine.Standing;
import clcs.solver.model.Pair;
import clcs.solver.model.Sites;
import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves any rules by Lagrangian relaxation, in time that follows their number as long as they act
 * in different places.
 *
 * <p>Quick sweeps of a small {@link Pool} find prices and an answer. A sweep of the whole corridor
 * at those prices then bounds every answer. If that bound is the answer's score, it is proven. If
 * not, the best paid path shows what the pool lacked. Rules whose prices do not settle become
 * tracked, so the bound is exact at the latest when all are: then the time doubles with each.
 */
public final class Prices implements Engine {
  private static final int FIRST_SLACK = Integer.getInteger("slack", 40);
  private static final int FIRST_DIVE = Integer.getInteger("dive", 3);

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Relaxation.State relaxation;
    boolean started;

    /** The bound in the pool once its prices are as good as they get, and until then null. */
    @Nullable Long settled;

    boolean examining = true;
    int rounds;
    int nextDive = FIRST_DIVE;

    /** The corridors swept hold the paths that are at most this much shorter than the plain LCS. */
    int slack = FIRST_SLACK;

    /** Sweeps of a corridor that gave no lower bound than one before. */
    int setbacks;

    long lowestBound = Long.MAX_VALUE;
    @Nullable Ceiling ceiling;
    boolean ceilingFilled;
    boolean ceilingValid;
    @Nullable States mirrorStates;

    /** How far under the ceiling's bound the next sweep aims. */
    int drop;

    State(Relaxation.State relaxation) {
      this.relaxation = relaxation;
    }
  }

  private final Control control;

  public Prices(Control control) {
    this.control = control;
  }

  @Override
  public String name() {
    return "prices";
  }

  @Override
  public boolean suits(Task task) {
    return true;
  }

  @Override
  public @Nullable Answer solve(Task task) {
    // A subsequence cannot be priced, and multiplies the states: the search adds them one by one.
    List<Rule> rules =
        task.standing().rules().stream()
            .filter(rule -> !rule.gapped() || task.enforced().contains(rule))
            .toList();
    try (Journal.Frame<State> frame =
            control
                .journal()
                .enter(
                    State.class,
                    () -> new State(new Relaxation.State(rules, task.plain(), control)));
        Relaxation relaxation = new Relaxation(frame.state().relaxation, task, control)) {
      return new Run(task, frame.state(), relaxation).solve();
    }
  }

  private final class Run {
    private final Task task;
    private final Standing standing;
    private final State state;
    private final Relaxation relaxation;
    private final Terms terms;
    private final Haggle haggle;

    /** The plain LCS length and all weights. */
    private final int highest;

    private boolean proven;

    Run(Task task, State state, Relaxation relaxation) {
      this.task = task;
      this.standing = task.standing();
      this.state = state;
      this.relaxation = relaxation;
      this.terms = relaxation.terms;
      this.haggle = relaxation.state.haggle;
      this.highest = task.plain().path().length() + Relaxation.weights(standing.rules());
    }

    @Nullable Answer solve() {
      if (!state.started) {
        state.started = true;
        relaxation.tighten(task.last(), new int[terms.rules.size()]);
        relaxation.state.score = task.last().scoreUnder(terms.rules, relaxation.bonus());
        relaxation.state.best = relaxation.state.score < 0 ? null : task.last();
      }
      while (!proven && !standing.closed() && target() <= standing.upperBound()) {
        if (state.settled == null && !terms.chained) {
          control.journal().unsaved(this::round);
          control.safepoint(1);
        } else {
          prove();
        }
      }
      if (proven) {
        standing.atMost(relaxation.state.score);
      }
      return standing.closed() ? null : relaxation.state.best;
    }

    /** The least score that would beat the best answer. */
    private int target() {
      return relaxation.state.score + 1;
    }

    private boolean beatsBest(long bound) {
      return bound >= (long) Terms.UNIT * (target() - relaxation.bonus());
    }

    /** One sweep of the pool, and a change of prices. */
    private void round() {
      Route route = relaxation.sweepPool();
      if (route == null) {
        state.settled = -1L;
        return;
      }
      int unsettled = terms.slots(slot -> haggle.unsettled(slot, route)).length;
      if (state.examining || relaxation.promising(route)) {
        state.examining = relaxation.examine(route, relaxation.state.pool.band(), false);
        if (state.examining) {
          if (terms.chained || unsettled > 0) {
            haggle.adjust(route);
            haggle.restart();
          }
          return;
        }
      }
      if (beatsBest(route.bound) && ++state.rounds >= state.nextDive) {
        state.nextDive = state.rounds + 2 + state.rounds / 4;
        if (Dive.from(route, relaxation)) {
          return;
        }
      }
      if (!beatsBest(route.bound) || unsettled == 0) {
        state.settled = route.bound;
        return;
      }
      haggle.adjust(route);
      if (haggle.idleRounds() >= control.tuning().patience()) {
        state.settled = haggle.settle();
      }
    }

    /** One sweep of a corridor, and what follows from it. */
    private void prove() {
      int needed = highest - target();
      int slack =
          needed <= 3L * state.slack && (target() > 0 || needed <= state.slack)
              ? needed
              : state.slack;
      int threshold = highest - slack;
      Band band = task.plain().band(Math.max(0, task.plain().path().length() - slack));
      try (Memory.Lease memory = control.memory().lease(Sweep.PURPOSE)) {
        Ceiling ceiling = ceiling(band, memory);
        Sweep.Setting setting = relaxation.setting();
        int aim = threshold;
        if (ceiling != null) {
          long bound = (long) Outlook.bound(terms, setting.states(), ceiling) + relaxation.bonus();
          standing.atMost((int) Math.min(highest, Math.max(bound, threshold - 1)));
          aim = (int) Math.max(threshold, Math.min(bound, standing.upperBound()) - state.drop);
        }
        Outlook outlook =
            terms.tracked.isEmpty() && terms.jumping
                ? null
                : new Outlook(
                    terms, setting.states(), relaxation::sites, ceiling, aim - relaxation.bonus());
        Route route = Sweep.run(setting, new Sweep.Course(band, null, outlook, null), control);
        long bound =
            route == null ? -1 : Math.floorDiv(route.bound, Terms.UNIT) + relaxation.bonus();
        standing.atMost((int) Math.min(highest, Math.max(bound, aim - 1)));
        int aimed = aim;
        control.journal().unsaved(() -> learn(route, band, aimed, threshold));
      }
    }

    private void learn(@Nullable Route route, Band band, int aim, int threshold) {
      boolean better = route != null && beatsBest(route.bound);
      int score = relaxation.state.score;
      if (route != null && better && relaxation.examine(route, band, true)) {
        reopen();
        return;
      }
      if (route == null || !beatsBest(route.bound)) {
        proven = aim <= target();
        if (aim > threshold) {
          state.drop = 2 + state.drop * 3 / 2;
          if (relaxation.state.score != score) {
            state.ceiling = null;
          }
        } else {
          widen();
        }
        return;
      }
      state.setbacks = route.bound < state.lowestBound - Terms.UNIT / 4 ? 0 : state.setbacks + 1;
      state.lowestBound = Math.min(state.lowestBound, route.bound);
      boolean news = state.settled != null && route.bound > state.settled + Terms.UNIT / 4;
      if (news && state.setbacks <= control.tuning().patience() / 4) {
        haggle.adjust(route);
      } else if (threshold > target()
          && route.bound < (long) Terms.UNIT * (threshold - relaxation.bonus())) {
        widen();
        return;
      } else {
        int[] unsettled = terms.slots(slot -> haggle.unsettled(slot, route));
        relaxation.track(unsettled[0]);
        state.setbacks = 0;
      }
      haggle.restart();
      reopen();
    }

    private void reopen() {
      state.settled = null;
      state.ceiling = null;
      state.nextDive = state.rounds + FIRST_DIVE;
    }

    private void widen() {
      long least = state.settled == null ? 0 : highest - state.settled / Terms.UNIT;
      long wider = target() > 0 ? 8L * state.slack : 2L * state.slack;
      state.slack = (int) Math.min(highest, wider);
      state.ceiling = null;
      state.setbacks = 0;
      state.lowestBound = Long.MAX_VALUE;
    }

    /** Worth a sweep of its own only where tracked rules make many states, and if it is small. */
    private @Nullable Ceiling ceiling(Band band, Memory.Lease memory) {
      long bytes = Ceiling.bytes(band, control.tuning().blockRows());
      boolean layered =
          terms.tracked.cardinality() > 1
              || terms.slots(slot -> terms.rule(slot).gapped()).length > 0;
      if (!layered || bytes > 64 * control.tuning().keptBytes() + 1_000_000) {
        return null;
      }
      memory.hold(bytes);
      Pair pair = task.plain().pair();
      Ceiling ceiling = state.ceiling;
      if (ceiling == null) {
        ceiling = new Ceiling(band, pair.columns());
        state.ceiling = ceiling;
        state.ceilingFilled = false;
      }
      if (!state.ceilingFilled) {
        try (Memory.Lease mirrored = control.memory().lease(Relaxation.SITES);
            Memory.Lease wordMemory = control.memory().lease(Relaxation.SITES)) {
          Terms mirror = terms.mirror(band.blocks());
          mirrored.hold(Integer.BYTES * ((long) pair.rows() + pair.columns()));
          Words words =
              new Words(
                  mirror,
                  slot ->
                      relaxation.sites(slot).stream()
                          .map(
                              sites -> {
                                mirrored.add(sites.bytes());
                                return new Sites(
                                    sites.inX().reversed(pair.rows()),
                                    sites.inY().reversed(pair.columns()));
                              })
                          .toList(),
                  control,
                  wordMemory);
          if (state.mirrorStates == null) {
            state.mirrorStates = new States(mirror);
          }
          var setting = new Sweep.Setting(pair.reversed(), mirror, state.mirrorStates, words);
          Route route =
              Sweep.run(
                  setting,
                  new Sweep.Course(band.mirror(pair.columns()), null, null, ceiling),
                  control);
          state.mirrorStates = null;
          state.ceilingFilled = true;
          state.ceilingValid = route != null && route.bound < Long.MAX_VALUE / 2;
        }
      }
      return state.ceilingValid ? ceiling : null;
    }
  }
}
