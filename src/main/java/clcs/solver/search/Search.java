package clcs.solver.search;

import clcs.solver.automaton.Automaton;
import clcs.solver.automaton.TollSweep;
import clcs.solver.automaton.Tolls;
import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Bounds;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.layers.Layers;
import clcs.solver.layers.Motif;
import clcs.solver.layers.Packing;
import clcs.solver.model.Outcome;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Rule;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The automatic method. It starts from a plain LCS, and while the answer breaks some rules, adds
 * them to those that it enforces and solves again. An answer that is longest under some of the
 * rules and meets them all is longest under all.
 *
 * <p>Each round tries ever wider corridors, until an engine finds an answer as long as the
 * corridor's threshold: nothing longer can lie outside it.
 */
final class Search {
  private static final int CORRIDOR_WORK_PER_ROW = 64;
  private static final int NANOS_PER_RULE = 400;

  private final Pair pair;
  private final int @Nullable [] embedding;
  private final List<Rule> rules;
  private final Control control;
  private final State state;
  private final Memory.Lease inputMemory;
  private @Nullable Grid grid;

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    @Nullable Bounds bounds;

    /** The longest answer under the enforced rules, once the round has found it. */
    @Nullable Path path;

    /** The plain LCS while it is being traced. */
    final Path plain = new Path();

    final BitSet enforced = new BitSet();
    final Map<Integer, Motif> motifs = new HashMap<>();
    @Nullable Descent descent;
    @Nullable Corridor corridor;

    /** Null until the round has measured them. */
    @Nullable Tolls tolls;

    /** The length of the last answer for which no forbidden substring was enforced. */
    int tollFreeLength;

    boolean layered = true;
    int passes;
  }

  private Search(Pair pair, List<Rule> rules, Control control, State state, Memory.Lease memory) {
    // If X holds all of Y, that is the plain LCS, and the rest of X can be of no use to any answer.
    this.embedding = pair.embedding();
    this.pair =
        embedding == null ? pair : pair.upToRow(Arrays.stream(embedding).max().orElse(-1) + 1);
    this.rules = rules;
    this.control = control;
    this.state = state;
    this.inputMemory = memory;
  }

  /** No rule may imply another, and each required pattern must be a subsequence of both inputs. */
  static Verdict solve(Pair pair, List<Rule> rules, Control control) {
    try (Journal.Frame<State> frame = control.journal().enter(State.class, State::new);
        Memory.Lease memory = control.memory().lease(Grid.PURPOSE)) {
      return new Search(pair, rules, control, frame.state(), memory).solve();
    }
  }

  private Verdict solve() {
    try (Memory.Lease memory = control.memory().lease("the rows kept by the bounding sweeps")) {
      if (state.path == null && state.descent == null) {
        state.path = plainLcs(memory);
      }
      if (state.descent == null) {
        state.descent = enforceBrokenRules();
      }
      while (state.descent != null) {
        state.path = descend(state.descent, memory);
        state.descent = enforceBrokenRules();
      }
    }
    String method =
        state.enforced.isEmpty() ? "bit-parallel" : state.layered ? "layers" : "automaton";
    return new Verdict(state.path, state.plain.length(), method, state.passes);
  }

  private Path plainLcs(Memory.Lease memory) {
    if (embedding != null) {
      beginPlainTrace();
      for (int column = embedding.length - 1; column >= 0; column--) {
        if (embedding[column] >= 0) {
          state.plain.prepend(pair, embedding[column], column);
        }
      }
      control.rowsDone(pair.rows());
      return state.plain;
    }
    if (state.bounds == null) {
      state.bounds = Bounds.of(grid(), laterNanos(), this::sawPlain);
    }
    memory.hold(state.bounds.bytes());
    control.meter().atMost(state.bounds.length());
    sawPlain(state.bounds.length());
    beginPlainTrace();
    state.bounds.trace(grid(), state.plain);
    return state.plain;
  }

  /** With rules, the plain LCS is most likely only a step on the way. */
  private void beginPlainTrace() {
    Meter.Stage stage = rules.isEmpty() ? Meter.Stage.TRACING : Meter.Stage.BOUNDING;
    control.meter().begin(stage, pair.rows(), 2.0 * rules.size());
  }

  private void sawPlain(int length) {
    int cost = Rules.mostCost(pair, rules);
    if (cost >= 0) {
      control.meter().atLeast(length - cost);
    }
  }

  /** A guess, for the progress estimate, at what each row costs after the bounding sweeps. */
  private double laterNanos() {
    return NANOS_PER_RULE * (0.2 + rules.size());
  }

  /** The next round, or null if the last one found no answer or one that meets every rule. */
  private @Nullable Descent enforceBrokenRules() {
    Path path = state.path;
    if (path == null) {
      return null;
    }
    int[] answer = path.spell(pair);
    boolean firstRound = state.enforced.isEmpty();
    List<Rule> chosen = Rules.worthEnforcing(Rules.broken(answer, rules, control), state.layered);
    if (chosen.isEmpty()) {
      return null;
    }
    if (forbiddenSubstrings().isEmpty()) {
      state.tollFreeLength = path.length();
    }
    for (Rule rule : chosen) {
      state.enforced.set(rules.indexOf(rule));
      state.layered &= rule.requiredSubstring();
    }
    state.path = null;
    state.tolls = tollsPay() ? null : Tolls.NONE;
    List<Rule> substrings = rules.stream().filter(Rule::requiredSubstring).toList();
    if (firstRound && Packing.impossible(pair, substrings, control)) {
      return null;
    }
    int shortest =
        enforced().stream().filter(Rule::required).mapToInt(Rule::length).max().orElse(0);
    int reached = state.layered ? -1 : censoredLength(answer);
    long trivialWork = (long) CORRIDOR_WORK_PER_ROW * pair.rows();
    return new Descent(path.length(), reached, shortest, trivialWork);
  }

  /** The length of a quick answer under the enforced rules, or -1 if censoring gives none. */
  private int censoredLength(int[] answer) {
    int[] censored = Rules.censor(answer, rules, control);
    List<Rule> broken = Rules.broken(censored, rules, control);
    if (broken.isEmpty()) {
      control.meter().atLeast(censored.length);
    }
    return enforced().stream().anyMatch(broken::contains) ? -1 : censored.length;
  }

  /** The longest answer under the enforced rules, or null if there is none. */
  private @Nullable Path descend(Descent descent, Memory.Lease memory) {
    while (!descent.exhausted()) {
      control.meter().atMost(descent.upperBound());
      Corridor corridor = corridor(descent.threshold(), memory);
      Tolls tolls = state.tolls;
      if (tolls == null || !tolls.cover(corridor.threshold())) {
        measureTolls(descent, corridor);
        continue;
      }
      memory.add(tolls.bytes());
      Outcome outcome = pass(corridor, tolls, descent.proving() ? 0.1 : 2, memory);
      if (outcome instanceof Outcome.Declined) {
        state.layered = false;
        continue;
      }
      state.corridor = null;
      state.passes++;
      if (outcome instanceof Outcome.Solved solved) {
        return solved.path();
      }
      Outcome.FellShort fellShort = (Outcome.FellShort) outcome;
      descent.fellShort(fellShort);
      if (state.enforced.cardinality() == rules.size()) {
        control.meter().atLeast(fellShort.reached());
      }
    }
    return null;
  }

  /** Alone, forbidden substrings take as long to measure as to solve. */
  private boolean tollsPay() {
    int forbidden = forbiddenSubstrings().size();
    return 0 < forbidden && forbidden < state.enforced.cardinality();
  }

  /** The losses of the forbidden substrings and of the other rules usually just add up. */
  private void measureTolls(Descent descent, Corridor corridor) {
    state.tolls = null;
    Tolls tolls = TollSweep.measure(grid(), corridor, forbiddenSubstrings());
    state.tolls = tolls;
    tolls.total().ifPresent(total -> descent.expect(state.tollFreeLength - total));
    if (descent.threshold() != corridor.threshold()) {
      state.corridor = null;
    }
  }

  private Corridor corridor(int threshold, Memory.Lease memory) {
    if (state.bounds == null || !state.bounds.covers(threshold)) {
      state.bounds = null;
      memory.hold(0);
      int slack = state.plain.length() - threshold;
      state.bounds =
          Bounds.downTo(grid(), threshold - 3 * Math.min(slack, threshold), laterNanos());
    }
    memory.hold(state.bounds.bytes());
    if (state.corridor == null) {
      state.corridor = state.bounds.corridor(grid(), threshold);
    }
    memory.add(state.corridor.bytes());
    return state.corridor;
  }

  private Outcome pass(Corridor corridor, Tolls tolls, double after, Memory.Lease memory) {
    if (!state.layered) {
      return Automaton.solve(grid(), corridor, enforced(), tolls, after);
    }
    List<Motif> placed = new ArrayList<>();
    for (Rule rule : enforced()) {
      Motif motif = state.motifs.get(rule.index());
      if (motif == null) {
        motif = Motif.find(rule, pair, control);
        state.motifs.put(rule.index(), motif);
      }
      memory.add(motif.bytes());
      placed.add(motif);
    }
    return new Layers(grid(), corridor, placed).solve(after);
  }

  private List<Rule> enforced() {
    return state.enforced.stream().mapToObj(rules::get).toList();
  }

  private List<Rule> forbiddenSubstrings() {
    return enforced().stream().filter(Rule::forbiddenSubstring).toList();
  }

  private Grid grid() {
    if (grid == null) {
      grid = new Grid(pair, control, inputMemory);
    }
    return grid;
  }
}
