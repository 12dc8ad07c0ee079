package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.engine.ThresholdSearch;
import clcs.solver.proof.CompletionBound;
import clcs.solver.proof.Lagrangian;
import clcs.solver.proof.Relaxation;
import clcs.solver.proof.Solution;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap that multipliers leave, by decremental state-space relaxation (Righini and
 * Salani): rules become part of the state. Each sweep aims at a score, from the bound downwards,
 * and keeps only the paths that a {@link CompletionBound} lets reach it.
 *
 * <p>Two kinds of sweep take turns. One tracks every rule but keeps a limited number of states: it
 * finds answers, and is exact if it never meets the limit. The other has no limit, and tracks only
 * the rules that its best paths have got wrong so far.
 */
final class StateSpaceRelaxation {
  private static final int FIRST_WIDTH = 32;
  private static final int WIDENING = 4;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final ThresholdSearch aims;

    /** The corridor to sweep holds every answer of this score or more. */
    int threshold;

    /** Whether a completion bound was asked for. There is none if it would be too large. */
    boolean completed;

    @Nullable CompletionBound completion;
    int width;

    /** Whether the next sweep is of the kind that has no limit. */
    boolean unlimited;

    State(ThresholdSearch aims) {
      this.aims = aims;
    }
  }

  private final Master master;
  private final Control control;
  private final State state;

  private StateSpaceRelaxation(Master master, Control control, State state) {
    this.master = master;
    this.control = control;
    this.state = state;
  }

  /** {@code expected} is the score that the best answer probably has. */
  static void run(Master master, int expected, Control control) {
    // With nothing priced, the core's best path was an answer, and most likely the best.
    Relaxation relaxation = master.relaxation();
    boolean likelyBest = relaxation.slots(relaxation::priced).length == 0 && master.target() > 0;
    State fresh = new State(new ThresholdSearch(likelyBest ? Integer.MAX_VALUE : 1, 0));
    fresh.threshold = master.likelyThreshold(expected);
    fresh.unlimited = likelyBest;
    fresh.width = Math.min(FIRST_WIDTH, control.tuning().beam());
    try (Journal.Frame<State> frame = control.journal().enter(State.class, () -> fresh);
        Memory.Lease memory = control.memory().lease("the completion bound")) {
      var search = new StateSpaceRelaxation(master, control, frame.state());
      while (!master.proven()) {
        search.step(memory);
      }
    }
  }

  private void step(Memory.Lease memory) {
    Lagrangian lagrangian = master.lagrangian();
    CompletionBound completion = state.completion;
    memory.hold(completion == null ? 0 : completion.bytes());
    if (!state.completed) {
      state.threshold = Math.max(master.target(), Math.min(state.threshold, master.bound()));
      state.completion = master.proof.complete(lagrangian, state.threshold);
      state.completed = true;
      control.log(() -> "has a completion bound for the corridor of " + state.threshold);
    } else if (master.bound() < state.threshold) {
      state.threshold = master.widerThreshold(state.threshold);
      forgetCompletion();
    } else if (completion != null && !completion.holdsFor(lagrangian)) {
      control.log(() -> "drops a completion bound that the relaxation has outgrown");
      forgetCompletion();
    } else {
      sweep(lagrangian, completion);
    }
  }

  private void forgetCompletion() {
    state.completed = false;
    state.completion = null;
  }

  private void sweep(Lagrangian lagrangian, @Nullable CompletionBound completion) {
    Relaxation relaxation = lagrangian.relaxation();
    int least = Math.max(state.threshold, master.target());
    int aim = completion == null ? least : state.aims.next(master.bound(), least - 1);
    boolean limited = completion != null && !state.unlimited;
    Solution solution;
    if (completion == null) {
      solution = master.proof.sweep(lagrangian, aim);
    } else if (limited) {
      Relaxation exact = relaxation.tracking(relaxation.slots(relaxation::priced));
      var all = new Lagrangian(exact, lagrangian.multipliers());
      solution = master.proof.sweep(all, completion, aim, state.width);
    } else {
      solution = master.proof.sweep(lagrangian, completion, aim, Integer.MAX_VALUE);
    }
    control.log(
        () ->
            "aims at %d%s, and %s"
                .formatted(
                    aim,
                    limited ? " in " + state.width + " states" : "",
                    solution.narrowed()
                        ? "runs out of states"
                        : solution.score() < aim ? "falls short" : "allows " + solution.score()));
    state.unlimited = solution.narrowed();
    if (solution.narrowed()) {
      state.width = (int) Math.min(Integer.MAX_VALUE, (long) WIDENING * state.width);
    } else if (solution.score() < aim) {
      state.aims.fellShort(solution.work());
    }
    Candidate candidate = Candidate.of(solution);
    if (candidate != null && master.beatsBest(candidate)) {
      control.journal().unsaved(() -> learn(candidate, !limited && solution.score() >= aim));
    }
  }

  private void learn(Candidate candidate, boolean track) {
    if (master.examine(candidate, false)) {
      state.unlimited = false;
    } else if (track && candidate.unsettled().length > 0) {
      master.track(candidate.unsettled()[0]);
    }
  }
}
