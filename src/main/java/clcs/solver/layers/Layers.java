package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Box;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.kernel.Kernel;
import clcs.solver.kernel.Kernels;
import clcs.solver.model.Outcome;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Subsequences;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves for required substrings within one corridor. No motif may contain another.
 *
 * <p>An answer is a chain of jumps that each spell a motif, joined by plain LCS stretches. A {@link
 * Survey} finds the sites for the jumps. Choosing among them takes one value in each cell for each
 * set of motifs placed, however long the motifs are ({@link LayerSweep}). When those layers would
 * be slow, a {@link ChainSearch} over the sites gets the first try.
 *
 * <p>It declines a corridor that is crowded with sites, where the sparse automaton does better.
 */
public final class Layers {
  private static final int MOST_SLOTS = 16;
  private static final int VALUES_PER_WORK = 10;

  private final Grid grid;
  private final Control control;
  private final Corridor corridor;
  private final List<Motif> motifs;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    @Nullable Survey survey;
    @Nullable Pricing pricing;
    boolean searched;

    /** Last first, and empty until they are known. */
    final List<Choice> choices = new ArrayList<>();

    int spelled;
    final Path path = new Path();

    Outcome chose(List<Choice> chain) {
      choices.addAll(chain);
      return new Outcome.Solved(path);
    }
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
        if (state.survey == null) {
          state.survey = Survey.of(grid, corridor, motifs);
        }
        Outcome outcome = choose(state, state.survey, after);
        if (!(outcome instanceof Outcome.Solved)) {
          return outcome;
        }
        state.survey = null;
        state.pricing = null;
      }
      spell(state);
      return new Outcome.Solved(state.path);
    }
  }

  /** If the outcome is solved, the state has its choices, and the path is still to be spelled. */
  private Outcome choose(State state, Survey survey, double after) {
    if (!survey.complete()) {
      return new Outcome.Declined();
    }
    if (survey.sites.stream().mapToInt(Site::motif).distinct().count() < motifs.size()) {
      return new Outcome.FellShort(-1, corridor.threshold(), 0);
    }
    if (motifs.size() == 1) {
      Site best = Collections.max(survey.sites, Comparator.comparingInt(Site::best));
      return state.chose(List.of(new Choice(best, 0)));
    }
    try (Memory.Lease memory = control.memory().lease(Survey.PURPOSE)) {
      memory.hold(survey.bytes());
      try (Plan plan = new Plan(grid, motifs, survey)) {
        long values = sweptValues(plan);
        long pricingValues =
            control.tuning().pricingValues() * (plan.sites.size() + grid.rows() / 2L);
        if (!state.searched && values > pricingValues && motifs.size() <= ChainSearch.MOST_MOTIFS) {
          Outcome outcome = search(state, plan, values / VALUES_PER_WORK);
          if (!(outcome instanceof Outcome.Declined)) {
            return outcome;
          }
          state.searched = true;
        }
        return values == Long.MAX_VALUE
            ? new Outcome.Declined()
            : sweep(state, plan, after, memory);
      }
    }
  }

  /** The values that a sweep of the layers would compute; the largest long if it cannot run. */
  private long sweptValues(Plan plan) {
    int layers = Math.max(Kernel.BLOCK_LAYERS, plan.slots.layers());
    boolean fits =
        plan.slots.count() <= MOST_SLOTS
            && LayerRow.values(layers, LayerSweep.widestStep(plan.survey))
                <= control.tuning().layerValues();
    return fits ? layers * plan.survey.cells() : Long.MAX_VALUE;
  }

  private Outcome search(State state, Plan plan, long patience) {
    if (state.pricing == null) {
      state.pricing = Pricing.of(grid, corridor, plan);
    }
    Pricing pricing = state.pricing;
    Optional<List<Choice>> chain =
        pricing.useful()
            ? ChainSearch.run(grid, corridor, plan, pricing, patience)
            : Optional.empty();
    if (chain.isEmpty()) {
      return new Outcome.Declined();
    }
    return chain.get().isEmpty()
        ? new Outcome.FellShort(-1, pricing.bound(plan), 0)
        : state.chose(chain.get());
  }

  private Outcome sweep(State state, Plan plan, double after, Memory.Lease memory) {
    control.meter().begin(Meter.Stage.SOLVING, grid.rows(), after);
    Kernels.expect(sweptValues(plan));
    LayerSweep.State swept = LayerSweep.run(grid, plan);
    int length = swept.length(grid);
    if (length < corridor.threshold()) {
      return new Outcome.FellShort(Math.max(-1, length), corridor.threshold(), sweptValues(plan));
    }
    memory.add(swept.bytes(plan));
    return state.chose(new Backtrack(grid, corridor, plan, swept).choices());
  }

  /** Builds the path from its end: a stretch, a chain of motifs, a stretch, and so on. */
  private void spell(State state) {
    List<Choice> choices = state.choices;
    control.meter().begin(Meter.Stage.TRACING, grid.rows(), 0);
    for (; state.spelled <= choices.size(); state.spelled++) {
      Choice later = state.spelled == 0 ? null : choices.get(state.spelled - 1);
      Choice choice = state.spelled == choices.size() ? null : choices.get(state.spelled);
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

  private void spellMotif(Choice choice, Path path) {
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
