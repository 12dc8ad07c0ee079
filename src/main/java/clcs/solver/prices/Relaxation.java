package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Band;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Engine;
import clcs.solver.engine.Incumbent;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Sites;
import clcs.solver.pattern.Finder;
import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The terms that one solve has reached, with its pool and its best answer. They start with no rule
 * active, and tighten wherever a best paid path shows that they must.
 */
final class Relaxation implements AutoCloseable {
  static final String SITES = "the places where the motifs could go";

  /**
   * Jumps ignore fences, so they need the corridor of the unfenced pair, which is this much wider.
   */
  private static final int CHEAP_FENCES = 4096;

  /** It belongs in the caller's frame. */
  static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Terms terms;
    final Pool pool;
    final Haggle haggle;

    /**
     * For each rule, how many of the scout's sites are in the pool, and up to which price they do.
     */
    final int[] pooled;

    final long[] limits;
    private @Nullable States states;

    /** The best answer under these rules, which may be fewer than the problem's, and its score. */
    @Nullable Answer best;

    int score = -1;
    private @Nullable Blend blend;

    /** No answer under these rules beats both this score and the best one. */
    private int bound = Integer.MAX_VALUE;

    State(List<Rule> rules, PlainLcs plain, Control control) {
      int fenceCost = plain.unfenced().knownLength().orElseThrow() - plain.path().length();
      boolean disjoint = rules.stream().anyMatch(Rule::ordered);
      terms = new Terms(rules, fenceCost <= CHEAP_FENCES, disjoint);
      var tuning = control.tuning();
      pool = new Pool(plain.pair(), plain.path(), tuning.blockRows(), tuning.margin());
      haggle = new Haggle(terms);
      pooled = new int[rules.size()];
      limits = new long[rules.size()];
    }
  }

  final State state;
  final Terms terms;
  private final Pool pool;
  private final PlainLcs plain;
  private final Pair pair;
  private final Incumbent incumbent;
  final Tightening tightening;
  private final Control control;
  private final Memory.Lease memory;
  private final Memory.Lease wordMemory;

  /** The weights of the problem's other rules, which count as met. */
  private final int bonus;

  private final int highest;

  private final Map<Integer, List<Sites>> windows = new HashMap<>();
  private @Nullable Words words;

  Relaxation(State state, Engine.Task task, Control control) {
    this.state = state;
    this.terms = state.terms;
    this.pool = state.pool;
    this.plain = task.plain();
    this.pair = plain.pair();
    this.incumbent = task.incumbent();
    this.control = control;
    memory = control.memory().lease(SITES);
    wordMemory = control.memory().lease(SITES);
    tightening = new Tightening(state, plain, this::sites, control, memory);
    bonus = weights(incumbent.rules()) - weights(terms.rules);
    highest = plain.path().length() + weights(incumbent.rules());
  }

  private static int weights(List<Rule> rules) {
    return rules.stream().mapToInt(Rule::weight).sum();
  }

  Pair pair() {
    return pair;
  }

  int plainLength() {
    return plain.path().length();
  }

  /** The plain LCS length and all weights. */
  int highest() {
    return highest;
  }

  /** The least score that would beat the best answer. */
  int target() {
    return state.score + 1;
  }

  /** No answer scores more. */
  int bound() {
    return Math.min(state.bound, incumbent.upperBound());
  }

  void atMost(int score) {
    state.bound = Math.min(state.bound, Math.max(score, state.score));
    incumbent.atMost(state.bound);
  }

  boolean proven() {
    return incumbent.closed() || bound() < target();
  }

  /** The highest score that a route's bound allows. */
  int score(long bound) {
    return (int) Math.max(-1, Math.min(highest, Math.floorDiv(bound, Terms.UNIT) + bonus));
  }

  boolean beatsBest(Route route) {
    return score(route.bound) >= target();
  }

  /** A band that holds every answer of this score or more. */
  Band band(int score) {
    boolean jumps = terms.slots(terms::jumps).length > 0;
    return (jumps ? plain.unfenced() : plain)
        .band(Math.max(0, plain.path().length() - (highest - score)));
  }

  /** For each strand of a rule: an anchor's occurrences, or a substring's windows. */
  List<Sites> sites(int slot) {
    Rule rule = terms.rule(slot);
    List<Sites> sites = rule.anchor() ? rule.occurrences() : windows.get(slot);
    if (sites == null) {
      sites =
          rule.pattern().strands().stream()
              .map(strand -> Finder.windows(strand, pair.unfenced(), control))
              .toList();
      memory.add(sites.stream().mapToLong(Sites::bytes).sum());
      windows.put(slot, sites);
    }
    return sites;
  }

  States states() {
    if (state.states == null) {
      state.states = new States(terms);
    }
    return state.states;
  }

  private Words words() {
    if (words == null) {
      words = new Words(terms, this::sites, control, wordMemory);
    }
    return words;
  }

  /**
   * With a ceiling, it keeps the paths that can score {@code aim}, in at most {@code width} states.
   */
  Outlook outlook(States states, @Nullable Ceiling ceiling, int aim, int width) {
    return new Outlook(states, this::sites, ceiling, aim - bonus, width);
  }

  /** An outlook that drops only the paths that have missed their last chance. */
  Outlook deadlines(States states) {
    return outlook(states, null, 0, Integer.MAX_VALUE);
  }

  Sweep.Outcome sweep(Band band, Outlook outlook) {
    return Sweep.run(pair, words(), new Sweep.Course(band, outlook, null, null), control);
  }

  /** The best paid path in the pool, or null if it has none. */
  @Nullable Route sweepPool(States states) {
    return Sweep.run(
            pair,
            words(),
            new Sweep.Course(pool.band(), deadlines(states).within(pool.band()), pool, null),
            control)
        .route();
  }

  /** Whether a route claims to be an answer. */
  boolean complete(Route route) {
    return terms.slots(slot -> terms.rule(slot).mandatory() && route.counts[slot] == 0).length == 0;
  }

  /** Whether it also claims to beat the best. */
  boolean promising(Route route) {
    long score = route.length + bonus;
    for (int slot = 0; slot < route.counts.length; slot++) {
      score += route.counts[slot] > 0 || !terms.active.get(slot) ? terms.rule(slot).weight() : 0;
    }
    return score > state.score && complete(route);
  }

  /**
   * Traces a route, keeps it if it is the best answer so far, and tightens the terms against what
   * it breaks. Returns whether they changed.
   */
  boolean examine(Route route, Band band, boolean adopt) {
    control.meter().begin(Meter.Stage.TRACING, pair.rows(), Meter.UNKNOWN);
    Path path = route.trace(plain, band);
    control.skipTo(pair.rows());
    if (adopt) {
      for (Route.Payment payment : route.payments) {
        tightening.addSite(payment.slot(), payment.box());
      }
    }
    if (route.misfit.length > 0) {
      Arrays.stream(route.misfit).forEach(terms::spell);
      restructure();
      return true;
    }
    Blend found = new Blend(path, route.payments);
    Blend best = state.blend;
    boolean tightened = offer(found);
    if (best != null && !tightened && complete(route)) {
      tightened = offer(best.with(found, terms, pool));
    }
    if (adopt) {
      pool.add(path);
    }
    return tightened;
  }

  private boolean offer(Blend blend) {
    Answer answer = incumbent.offer(blend.path(), blend.claims(terms)).answer();
    int score = state.score;
    boolean tightened = learnFrom(answer, blend.counts(terms));
    state.blend = state.score > score ? blend : state.blend;
    return tightened;
  }

  /**
   * The same for an answer. {@code counts} says which rules the answer's sweep had been paid for.
   */
  boolean learnFrom(Answer answer, int[] counts) {
    int score = answer.scoreUnder(terms.rules, bonus);
    if (score > state.score) {
      state.best = answer;
      state.score = score;
    }
    int active = terms.active.cardinality();
    boolean chained = terms.chained;
    boolean changed = tightening.against(answer, counts);
    if (terms.active.cardinality() > active || terms.chained != chained) {
      restructure();
    }
    if (changed) {
      state.haggle.restart();
    }
    return changed;
  }

  void track(int slot) {
    terms.tracked.set(slot);
    state.states = null;
  }

  private void restructure() {
    state.states = null;
    words = null;
  }

  @Override
  public void close() {
    memory.close();
    wordMemory.close();
  }
}
