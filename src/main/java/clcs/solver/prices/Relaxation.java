package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Band;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Engine;
import clcs.solver.engine.Judge;
import clcs.solver.engine.Standing;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Sites;
import clcs.solver.pattern.Finder;
import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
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

  /** It belongs in the caller's frame. */
  static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Terms terms;
    final Pool pool;
    final Haggle haggle;
    private @Nullable States states;

    /** The best answer under these rules, which may be fewer than the problem's, and its score. */
    @Nullable Answer best;

    int score = -1;

    State(List<Rule> rules, PlainLcs plain, Control control) {
      boolean disjoint = rules.stream().anyMatch(Rule::ordered);
      terms = new Terms(rules, !plain.pair().isFenced(), disjoint);
      var tuning = control.tuning();
      pool = new Pool(plain.pair(), plain.path(), tuning.blockRows(), tuning.margin());
      haggle = new Haggle(terms);
    }
  }

  final State state;
  final Terms terms;
  private final Pool pool;
  private final PlainLcs plain;
  private final Pair pair;
  private final Standing standing;
  private final Control control;
  private final Memory.Lease memory;
  private final Memory.Lease wordMemory;

  /** The weights of the problem's other rules, which count as met. */
  private final int bonus;

  private final Map<Integer, List<Sites>> windows = new HashMap<>();
  private @Nullable Words words;
  private @Nullable Scout scout;

  Relaxation(State state, Engine.Task task, Control control) {
    this.state = state;
    this.terms = state.terms;
    this.pool = state.pool;
    this.plain = task.plain();
    this.pair = plain.pair();
    this.standing = task.standing();
    this.control = control;
    memory = control.memory().lease(SITES);
    wordMemory = control.memory().lease(SITES);
    bonus = weights(standing.rules()) - weights(terms.rules);
  }

  static int weights(List<Rule> rules) {
    return rules.stream().mapToInt(Rule::weight).sum();
  }

  int bonus() {
    return bonus;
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

  Sweep.Setting setting() {
    if (state.states == null) {
      state.states = new States(terms);
    }
    if (words == null) {
      words = new Words(terms, this::sites, control, wordMemory);
    }
    return new Sweep.Setting(pair, terms, state.states, words);
  }

  /** The best paid path in the pool, or null if it has none. */
  @Nullable Route sweepPool() {
    Sweep.Setting setting = setting();
    boolean expiring = !terms.tracked.isEmpty() || !terms.jumping;
    Outlook outlook = expiring ? new Outlook(terms, setting.states(), this::sites, null, 0) : null;
    return Sweep.run(setting, new Sweep.Course(pool.band(), pool, outlook, null), control);
  }

  /** Whether a route claims to be an answer, and one that may beat the best. */
  boolean promising(Route route) {
    long score = route.length + bonus;
    for (int slot = 0; slot < route.counts.length; slot++) {
      if (route.counts[slot] > 0 || !terms.active.get(slot)) {
        score += terms.rule(slot).weight();
      } else if (terms.rule(slot).mandatory()) {
        return false;
      }
    }
    return score > state.score;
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
        addSite(payment.slot(), payment.box());
      }
    }
    Judge judge = standing.offer(path, route.claims(terms));
    int score = judge.answer().scoreUnder(terms.rules, bonus);
    if (score > state.score) {
      state.best = judge.answer();
      state.score = score;
    }
    boolean tightened = tighten(judge.answer(), route.counts);
    if (adopt) {
      pool.add(path);
    }
    return tightened;
  }

  /** {@code counts} says which rules the answer's sweep had been paid for. */
  boolean tighten(Answer answer, int[] counts) {
    boolean changed = false;
    int[] symbols = null;
    for (int slot = 0; slot < counts.length; slot++) {
      Rule rule = terms.rule(slot);
      if (!answer.broken().get(rule.index()) || (rule.optional() && rule.weight() == 0)) {
        continue;
      }
      if (!terms.active.get(slot)) {
        activate(slot);
        changed = true;
      } else if (counts[slot] > 0 && rule.ordered() && !terms.chained) {
        enforceOrder();
        changed = true;
      }
      if (rule.forbidden()) {
        symbols = symbols == null ? answer.path().spell(pair) : symbols;
        changed |= keepOut(slot, answer.path(), symbols);
      }
    }
    if (changed) {
      state.haggle.restart();
    }
    return changed;
  }

  private void activate(int slot) {
    Rule rule = terms.rule(slot);
    terms.active.set(slot);
    terms.jumping &= !rule.anchor();
    restructure();
    if (rule.gapped() || (!rule.anchor() && rule.pattern().hasEdges())) {
      terms.tracked.set(slot, !rule.forbidden());
      addBlocks(slot, pool.blocksOf(new Box(0, 0, pair.rows(), 0), 0));
    } else if (!rule.forbidden()) {
      if (scout == null) {
        memory.add(pool.bytes() + Integer.BYTES * ((long) pair.rows() + pair.columns()));
        scout = new Scout(pair, plain.path());
      }
      List<Scout.Guess> guesses = scout.guesses(sites(slot), rule.pattern().longest());
      guesses.forEach(guess -> addSite(slot, guess.site()));
      state.haggle.set(
          slot, guesses.isEmpty() ? 0 : (long) (Terms.UNIT * guesses.get(0).cost() * SCALE));
    }
  }

  private static final double SCALE = Double.parseDouble(System.getProperty("scale", "0.85"));

  private void addSite(int slot, Box site) {
    // A spelled pattern is paid at its last symbol, and must be read from its first.
    int spare = terms.spelled(slot) ? 2 * terms.rule(slot).pattern().longest() : 0;
    addBlocks(slot, pool.blocksOf(site, spare));
    pool.add(site);
  }

  private void addBlocks(int slot, BitSet blocks) {
    terms.blocks[slot].or(blocks);
    pool.add(blocks);
  }

  /** Keeps a forbidden pattern out of the rows where a path has it. Returns whether any are new. */
  private boolean keepOut(int slot, Path path, int[] symbols) {
    var pattern = terms.rule(slot).pattern();
    int before = terms.blocks[slot].cardinality();
    int margin = control.tuning().margin();
    for (int from = 0, end; before < pool.blocks() && (end = pattern.endIn(symbols, from)) >= 0; ) {
      int start = Math.max(from, end - pattern.longest());
      Box rows = new Box(path.rowAt(start), 0, path.rowAt(end - 1), 0);
      terms.blocks[slot].or(pool.blocksOf(rows, margin));
      pool.add(pool.blocksOf(rows, 2 * margin));
      from = start + 1;
      control.poll(pattern.longest() + pool.blocks() / Long.SIZE);
    }
    return terms.blocks[slot].cardinality() > before;
  }

  private void enforceOrder() {
    for (int slot = 0; slot < terms.rules.size(); slot++) {
      if (terms.rule(slot).ordered()) {
        if (!terms.active.get(slot)) {
          activate(slot);
        }
        terms.tracked.set(slot);
      }
    }
    terms.chained = true;
    // A chain's substrings are all jumps or all spelled, so that no two can share a symbol.
    terms.jumping &= Arrays.stream(terms.chain(false)).allMatch(terms::jumps);
    restructure();
  }

  void track(int slot) {
    terms.tracked.set(slot);
    state.states = null;
    state.haggle.restart();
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
