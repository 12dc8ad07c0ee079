package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.corridor.Band;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap that prices leave, by sweeps in which rules are tracked. Each aims at a score,
 * from the bound downwards, and keeps only the paths that a {@link Ceiling} lets reach it.
 *
 * <p>Two kinds of sweep take turns. One tracks every rule but keeps a limited number of states: it
 * finds answers, and is exact if it never meets the limit. The other has no limit, and tracks only
 * the rules that its best paths have got wrong so far.
 */
final class Tracking {
  private static final int FIRST_WIDTH = 32;

  /** A ceiling may take this many times the room for kept rows. */
  private static final int CEILING_ROOM = 64;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The corridor swept holds every answer of this score or more. */
    int threshold;

    @Nullable Band band;
    @Nullable Ceiling ceiling;
    boolean measured;

    /** How far under the bound the next sweep aims. */
    int drop;

    int width;

    /** The terms of the next sweep, if it is one that tracks every rule. */
    @Nullable States all;

    boolean limitMet;
  }

  private final Relaxation relaxation;
  private final Control control;
  private final State state;

  private Tracking(Relaxation relaxation, Control control, State state) {
    this.relaxation = relaxation;
    this.control = control;
    this.state = state;
  }

  /** {@code expected} is the score that the best answer probably has. */
  static void run(Relaxation relaxation, int expected, Control control) {
    State fresh = new State();
    int loss = relaxation.highest() - expected;
    fresh.threshold = expected - loss / 16 - 1;
    // With nothing priced, the pool's best path was an answer, and most likely the best.
    boolean exact = relaxation.terms.slots(relaxation.terms::priced).length == 0;
    fresh.limitMet = exact && relaxation.target() > 0;
    fresh.drop = fresh.limitMet ? relaxation.highest() : 0;
    fresh.width = Math.min(FIRST_WIDTH, control.tuning().beam());
    try (Journal.Frame<State> frame = control.journal().enter(State.class, () -> fresh);
        Memory.Lease memory = control.memory().lease(Sweep.PURPOSE)) {
      Tracking tracking = new Tracking(relaxation, control, frame.state());
      while (!relaxation.proven()) {
        tracking.step(memory);
      }
    }
  }

  private void step(Memory.Lease memory) {
    if (!state.measured) {
      state.threshold =
          Math.max(relaxation.target(), Math.min(state.threshold, relaxation.bound()));
    }
    if (state.band == null) {
      state.band = relaxation.band(state.threshold);
    }
    Band band = state.band;
    long bytes = Ceiling.bytes(band, control.tuning().blockRows());
    boolean fits = bytes <= CEILING_ROOM * (control.tuning().keptBytes() + (1 << 14));
    memory.hold(fits ? bytes : 0);
    if (!state.measured) {
      state.ceiling = fits ? Ceiling.measure(relaxation, band, control) : null;
      state.measured = true;
      if (state.ceiling != null) {
        relaxation.atMost(
            Math.max(state.threshold - 1, relaxation.score(state.ceiling.bound(relaxation.terms))));
      }
    } else if (relaxation.bound() < state.threshold) {
      int slack = relaxation.highest() - state.threshold;
      state.threshold = (int) Math.max(0, state.threshold - slack / 2L - 8);
      state.measured = false;
      state.ceiling = null;
      state.band = null;
    } else {
      sweep(band);
    }
  }

  private void sweep(Band band) {
    Ceiling ceiling = state.ceiling;
    int least = Math.max(state.threshold, relaxation.target());
    int aim = ceiling == null ? least : Math.max(least, relaxation.bound() - state.drop);
    if (state.all == null && ceiling != null && !state.limitMet) {
      state.all =
          new States(relaxation.terms.tracking(relaxation.terms.slots(relaxation.terms::priced)));
    }
    States all = state.all;
    Outlook outlook =
        all == null
            ? relaxation.outlook(relaxation.states(), ceiling, aim, Integer.MAX_VALUE)
            : relaxation.outlook(all, ceiling, aim, state.width);
    Sweep.Outcome outcome = relaxation.sweep(band, outlook);
    Route route = outcome.route();
    state.all = null;
    state.limitMet = !outcome.complete();
    int score = route == null ? -1 : relaxation.score(route.bound);
    if (outcome.complete()) {
      relaxation.atMost(Math.max(aim - 1, score));
      state.drop = score < aim ? state.drop + 1 + state.drop / 2 : state.drop;
    } else {
      state.width = (int) Math.min(Integer.MAX_VALUE, 4L * state.width);
    }
    if (route != null && relaxation.beatsBest(route)) {
      control.journal().unsaved(() -> learn(route, band, all == null && score >= aim));
    }
  }

  private void learn(Route route, Band band, boolean track) {
    Terms terms = relaxation.terms;
    int[] unsettled = terms.unsettled(route);
    int jumps = terms.slots(terms::jumps).length;
    if (relaxation.examine(route, band, false)) {
      state.limitMet = false;
      if (terms.slots(terms::jumps).length != jumps) {
        // The ceiling paid for jumps that are now spelled, and jumps need another band.
        state.measured = false;
        state.band = null;
      }
    } else if (track && unsettled.length > 0) {
      relaxation.track(unsettled[0]);
    }
  }
}
