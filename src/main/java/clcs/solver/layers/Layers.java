package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Box;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.model.Outcome;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Subsequences;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves for required substrings within one corridor.
 *
 * <p>An answer is a chain of jumps that each spell a motif, joined by plain LCS stretches. So a
 * cell needs one value for each set of motifs placed, however long they are: at most 2^d for d
 * motifs, and fewer when their sites lie apart (see {@link Slots}). No motif may contain another.
 *
 * <p>It declines a corridor with too many sites or layers, where the sparse automaton does better.
 */
public final class Layers {
  private static final int MOST_SLOTS = 16;
  private static final int VALUES_PER_SITE = 32;

  private final Grid grid;
  private final Control control;
  private final Corridor corridor;
  private final List<Motif> motifs;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    @Nullable Survey survey;

    /** Last first, and empty until they are known. */
    final List<Backtrack.Choice> choices = new ArrayList<>();

    int spelled;
    final Path path = new Path();
  }

  public Layers(Grid grid, Corridor corridor, List<Motif> motifs) {
    this.grid = grid;
    this.control = grid.control();
    this.corridor = corridor;
    this.motifs = motifs;
  }

  /** {@code after} is how much more work is expected after this pass, as a multiple of it. */
  public Outcome solve(double after) {
    try (Journal.Frame<State> frame = control.journal().enter(State.class, State::new)) {
      State state = frame.state();
      if (state.choices.isEmpty()) {
        long mostSites = control.tuning().layerValues() / VALUES_PER_SITE;
        if (state.survey == null) {
          state.survey = Survey.of(grid, corridor, motifs, mostSites);
        }
        Outcome unsolved = choose(state, state.survey, after);
        if (unsolved != null) {
          return unsolved;
        }
        state.survey = null;
      }
      spell(state, state.choices);
      return new Outcome.Solved(state.path);
    }
  }

  /** Sets the state's choices and returns null, or returns why there are none. */
  private @Nullable Outcome choose(State state, Survey survey, double after) {
    Slots slots = new Slots(survey.sites, motifs.size());
    if (survey.complete() && !slots.everyMotifHasASite()) {
      return new Outcome.FellShort(-1, 0);
    }
    if (survey.complete() && motifs.size() == 1) {
      Site best = Collections.max(survey.sites, Comparator.comparingInt(Site::best));
      state.choices.add(new Backtrack.Choice(best, 0));
      return null;
    }
    if (!survey.complete()
        || slots.count() > MOST_SLOTS
        || LayerRow.values(slots.layers(), LayerSweep.widestStep(survey))
            > control.tuning().layerValues()) {
      return new Outcome.Declined();
    }
    try (Memory.Lease memory = control.memory().lease("the places where the motifs could go")) {
      memory.hold(survey.bytes());
      var links = new Overlaps(survey.sites, grid.pair(), control, memory).link(motifs);
      Plan plan = new Plan(motifs, survey, slots, links);
      control.meter().begin(Meter.Stage.SOLVING, grid.rows(), after);
      LayerSweep.State swept = LayerSweep.run(grid, plan);
      int length = swept.length(grid);
      if (length < Math.max(0, corridor.threshold() - 1)) {
        return new Outcome.FellShort(Math.max(-1, length), survey.cells() * slots.layers());
      }
      memory.add(swept.bytes(plan));
      state.choices.addAll(new Backtrack(grid, corridor, plan, swept).choices());
      return null;
    }
  }

  /** Builds the path from its end: a stretch, a chain of motifs, a stretch, and so on. */
  private void spell(State state, List<Backtrack.Choice> choices) {
    control.meter().begin(Meter.Stage.TRACING, grid.rows(), 0);
    for (; state.spelled <= choices.size(); state.spelled++) {
      Backtrack.Choice later = state.spelled == 0 ? null : choices.get(state.spelled - 1);
      Backtrack.Choice choice = state.spelled == choices.size() ? null : choices.get(state.spelled);
      if (later == null || later.shared() == 0) {
        Box stretch =
            new Box(
                choice == null ? 0 : choice.site().bottom(),
                choice == null ? 0 : choice.site().right(),
                later == null ? grid.rows() : later.site().top(),
                later == null ? grid.columns() : later.site().left());
        corridor.trace(grid, stretch, state.path);
      }
      if (choice != null) {
        spellMotif(choice, state.path);
      }
    }
  }

  private void spellMotif(Backtrack.Choice choice, Path path) {
    Pair pair = grid.pair();
    int[] pattern = motifs.get(choice.site().motif()).rule.pattern();
    int[] rows = new int[pattern.length];
    int[] columns = new int[pattern.length];
    Subsequences.latestStarts(pattern, pair.x(), choice.site().bottom(), rows);
    Subsequences.latestStarts(pattern, pair.y(), choice.site().right(), columns);
    for (int k = pattern.length - 1; k >= choice.shared(); k--) {
      path.prepend(pair, rows[k], columns[k]);
    }
  }
}
