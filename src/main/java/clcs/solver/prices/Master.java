package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Band;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Answer;
import clcs.solver.engine.Engine;
import clcs.solver.engine.Incumbent;
import clcs.solver.pattern.Rule;
import clcs.solver.proof.Lagrangian;
import clcs.solver.proof.Proof;
import clcs.solver.proof.Relaxation;
import clcs.solver.proof.Restriction;
import clcs.solver.proof.Solution;
import clcs.solver.proof.Subproblem;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one solve has reached: its relaxation, its multipliers, its core and its best answer. */
final class Master implements AutoCloseable {
  /** With jumps the corridor is that of the pair without fences, which may be this much wider. */
  private static final int CHEAP_FENCES = 4096;

  /** Scouting tries a site whose rows hold up to this many more plain matches than it pays. */
  private static final int SCOUTED_LOSS = 30;

  /** It belongs in the caller's frame. */
  static final class State implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The rules to solve for. Each subsequence multiplies the states, so the search adds those. */
    private final List<Rule> wanted;

    private final Core core;
    private final Subgradient subgradient;
    private Relaxation relaxation;

    /** The best answer under the wanted rules, and its score if it met the others too. */
    private @Nullable Answer best;

    private int score = -1;
    private @Nullable Crossover crossover;
    private int coreSweeps;

    State(Engine.Task task, Control control) {
      List<Rule> rules = task.incumbent().rules();
      PlainLcs plain = task.plain();
      wanted = rules.stream().filter(r -> !r.gapped() || task.enforced().contains(r)).toList();
      core = new Core(plain.pair(), plain.path(), rules.size(), control.tuning());
      relaxation = Relaxation.of(rules);
      subgradient = new Subgradient(relaxation.rules());
      if (plain.unfenced().knownLength().orElseThrow() - plain.path().length() > CHEAP_FENCES) {
        relaxation = relaxation.spelling(IntStream.range(0, rules.size()).toArray());
      }
    }
  }

  final Core core;
  final Subgradient subgradient;
  final Proof proof;
  final PlainLcs plain;
  final LazyConstraints lazy;
  private final State state;
  private final Incumbent incumbent;
  private final Subproblem subproblem;
  private final Control control;
  private final Memory.Lease memory;

  /** The weights of the rules that are not wanted. */
  private final int bonus;

  /** The work of the core's sweeps in this attempt. */
  private long coreWork;

  Master(State state, Engine.Task task, Control control) {
    this.state = state;
    this.control = control;
    core = state.core;
    subgradient = state.subgradient;
    plain = task.plain();
    incumbent = task.incumbent();
    memory = control.memory().lease(Subproblem.SITES);
    subproblem = new Subproblem(plain.grid(), incumbent.rules(), memory.share());
    proof = new Proof(plain, subproblem, incumbent, control);
    lazy = new LazyConstraints(state.wanted, core, subgradient, plain, subproblem, memory);
    bonus = weights(incumbent.rules()) - weights(state.wanted);
  }

  private static int weights(List<Rule> rules) {
    return rules.stream().mapToInt(Rule::weight).sum();
  }

  Relaxation relaxation() {
    return state.relaxation;
  }

  Lagrangian lagrangian() {
    return subgradient.lagrangian(state.relaxation);
  }

  void track(int... slots) {
    if (slots.length > 0) {
      state.relaxation = state.relaxation.tracking(slots);
      control.log(() -> "tracks " + LazyConstraints.names(state.relaxation, slots));
    }
  }

  @Nullable Answer best() {
    return state.best;
  }

  /** The least score that would beat the best answer. */
  int target() {
    return state.score + 1;
  }

  /** No answer scores more. */
  int bound() {
    return incumbent.upperBound();
  }

  boolean proven() {
    return incumbent.closed() || bound() < target();
  }

  /** The highest score that a sweep leaves possible, where it looked. */
  int score(long bound) {
    return Math.min(proof.highest(), Solution.score(bound));
  }

  /** A threshold a little under a score that the best answer probably has. */
  int likelyThreshold(int expected) {
    return Math.max(target(), expected - (proof.highest() - expected) / 16 - 1);
  }

  /** A threshold whose corridor is half as wide again, or 0 once that is the whole grid. */
  int widerThreshold(int threshold) {
    long slack = (proof.highest() - threshold) * 3L / 2 + 8;
    return slack >= plain.path().length() ? 0 : (int) (proof.highest() - slack);
  }

  boolean beatsBest(Candidate candidate) {
    return score(candidate.solution.bound()) >= target();
  }

  /** The best paid path in the core, or null if it has none. */
  @Nullable Candidate sweepCore(Lagrangian lagrangian, Core.Limits limits) {
    Solution solution = subproblem.solve(lagrangian, limits.band(), limits);
    coreWork += solution.work();
    state.coreSweeps++;
    return Candidate.of(solution);
  }

  /**
   * The best paid path in a narrow corridor. It leaves out the sites with so many rows that plain
   * steps are likely to gain more there, and those are nearly all.
   */
  Solution scout(Lagrangian lagrangian, int slack) {
    CandidateSites candidates = lazy.candidates();
    long[] limits = new long[lagrangian.relaxation().size()];
    for (int slot = 0; slot < limits.length; slot++) {
      Rule rule = lagrangian.relaxation().rule(slot);
      long gain = (long) rule.pattern().longest() + Solution.score(lagrangian.reward(slot));
      limits[slot] = rule.anchor() ? Long.MAX_VALUE : gain + SCOUTED_LOSS;
    }
    Restriction shortSites =
        new Restriction() {
          @Override
          public boolean allows(int slot, int top, int bottom) {
            return candidates.plainMatches(top, bottom) <= limits[slot];
          }
        };
    Band band = plain.band(Math.max(0, plain.path().length() - slack));
    return subproblem.solve(lagrangian, band, shortSites);
  }

  /** Those of dives count too. */
  int coreSweeps() {
    return state.coreSweeps;
  }

  /** The work of the core's sweeps since the last call. */
  long takeCoreWork() {
    long work = coreWork;
    coreWork = 0;
    return work;
  }

  /**
   * Traces a path, keeps it if it is the best answer so far, and tightens the relaxation against
   * what it breaks. Returns whether that changed. With {@code adopt}, the core takes in its sites.
   */
  boolean examine(Candidate candidate, boolean adopt) {
    control.meter().begin(Meter.Stage.TRACING, plain.pair().rows(), Meter.UNKNOWN);
    Candidate.Trace trace = candidate.trace(plain);
    control.skipTo(plain.pair().rows());
    if (adopt) {
      candidate.payments.forEach(paid -> core.addSite(state.relaxation, paid.slot(), paid.box()));
    }
    if (!trace.acrossFences().isEmpty()) {
      int[] slots = trace.acrossFences().stream().toArray();
      state.relaxation = state.relaxation.spelling(slots);
      control.log(() -> "spells " + LazyConstraints.names(state.relaxation, slots));
      return true;
    }
    Crossover found = new Crossover(trace.path(), candidate.payments);
    Crossover best = state.crossover;
    boolean tightened = offer(found);
    if (best != null && !tightened && candidate.complete()) {
      Crossover crossed = best.with(found, state.relaxation, core);
      tightened = crossed != null && offer(crossed);
    }
    if (adopt) {
      core.add(trace.path());
    }
    return tightened;
  }

  private boolean offer(Crossover crossover) {
    Answer answer = incumbent.offer(crossover.path(), crossover.claims(state.relaxation)).answer();
    int score = state.score;
    boolean tightened = learnFrom(answer, Candidate.counts(crossover.payments(), state.relaxation));
    state.crossover = state.score > score ? crossover : state.crossover;
    return tightened;
  }

  /** The same for an answer. {@code counts} says how often its sweep paid for each rule. */
  boolean learnFrom(Answer answer, int[] counts) {
    int score = answer.scoreUnder(state.wanted, bonus);
    if (score > state.score) {
      state.best = answer;
      state.score = score;
    }
    Relaxation before = state.relaxation;
    state.relaxation = lazy.tighten(before, answer, counts);
    if (state.relaxation != before) {
      subgradient.restart();
    }
    return state.relaxation != before;
  }

  @Override
  public void close() {
    memory.close();
  }
}
