package clcs.solver;

import clcs.solver.control.Control;
import clcs.solver.control.Cores;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.control.Observer;
import clcs.solver.control.Stopped;
import clcs.solver.control.Tuning;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Answer;
import clcs.solver.kernel.Kernel;
import clcs.solver.model.Pair;
import clcs.solver.model.Scores;
import clcs.solver.pattern.Rule;
import clcs.solver.presolve.Presolve;
import clcs.solver.search.BestAlignment;
import clcs.solver.search.Costs;
import clcs.solver.search.LongestSubsequence;
import clcs.solver.search.Objective;
import clcs.solver.search.Verdict;
import java.io.Serializable;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One call of the solver, from the user's problem to a result or a {@link SolverException}. */
final class Solve {
  /** What a {@link Solver} was told. */
  record Settings(
      Algorithm algorithm,
      int threads,
      long memoryBudget,
      Duration timeout,
      Progress.@Nullable Listener listener,
      @Nullable Checkpoints checkpoints,
      boolean explain,
      boolean bestEffort,
      @Nullable Consumer<String> log) {}

  /** Finding a conflict may take this long, and three times the solve. Some is left for the end. */
  private static final Duration CONFLICT_TIME = Duration.ofMillis(900);

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final PlainLcs.State plain = new PlainLcs.State();
    final BestAlignment.State aligned = new BestAlignment.State();
    @Nullable Verdict verdict;
  }

  private final Problem problem;
  private final Settings settings;
  private final Tuning tuning;
  private final Supplier<Kernel> kernels;
  private final Explanations explanations;
  private final Meter meter = new Meter();
  private final LiveProgress progress = new LiveProgress(meter);
  private final Control control;
  private final State fresh = new State();
  private byte @Nullable [] digest;

  Solve(Problem problem, Settings settings, Tuning tuning, Supplier<Kernel> kernels) {
    if (!settings.algorithm().accepts(problem)) {
      throw new IllegalArgumentException(Explanations.BEYOND_THE_PAPER);
    }
    this.problem = problem;
    this.settings = settings;
    this.tuning = tuning;
    this.kernels = kernels;
    this.explanations = new Explanations(problem, settings.algorithm());
    var limits =
        new Control.Limits(
            settings.threads(),
            settings.memoryBudget(),
            TimeUnit.NANOSECONDS.convert(settings.timeout()),
            this::report);
    this.control = new Control(limits, meter, tuning, kernels);
    control.logTo(settings.log());
  }

  /** This solve, with its bounds checked. */
  Solve observedBy(Observer observer) {
    control.observeWith(observer);
    return this;
  }

  Result run() {
    return run(true);
  }

  /** The score alone, or none if there is no answer. */
  OptionalInt score() {
    return run(false) instanceof Result.Found found
        ? OptionalInt.of(found.score())
        : OptionalInt.empty();
  }

  private Result run(boolean why) {
    try {
      Result result = Cores.SHARED.occupy(() -> solve(why));
      meter.finish();
      // The answer is proven, so this last report cannot cancel it.
      report(meter.rowsTotal(), meter.rowsTotal());
      return result;
    } catch (Stopped stopped) {
      control.slow();
      Optional<Result.Found> best = progress.best();
      if (settings.bestEffort() && best.isPresent()) {
        return best.get();
      }
      throw explanations.stopped(stopped, settings, progress, best.orElse(null));
    }
  }

  private boolean report(long firstRow, long lastRow) {
    Progress.Listener listener = settings.listener();
    // Locals, because a listener's volatile read would have the fields loaded again for each row.
    Meter rows = meter;
    Progress view = progress;
    for (long row = firstRow; listener != null && row <= lastRow; row++) {
      rows.setRowsDone(row);
      if (!listener.onRow(view)) {
        return false;
      }
    }
    return true;
  }

  /** With {@code why}, an infeasible result has its conflict. */
  private Result solve(boolean why) {
    meter.weights(problem.constraints().stream().mapToInt(c -> c.weight().orElse(0)).sum());
    meter.noLongerThan(
        Math.min(problem.x().length(), problem.y().length())
            * problem.scoring().map(Encoding::bestPair).orElse(1));
    try (Memory.Lease memory = control.memory().lease("the inputs and the answer")) {
      Encoding encoding = new Encoding(problem, control, memory);
      Optional<Presolve.Refutation> refutation =
          Presolve.refute(encoding.pair(), encoding.rules(), control);
      connectCheckpoints();
      Verdict verdict;
      List<OptionalInt> costs;
      OptionalInt plainScore;
      try (Journal.Frame<State> frame = control.journal().enter(State.class, () -> fresh);
          Objective objective = objective(encoding, frame.state())) {
        State state = frame.state();
        verdict = state.verdict;
        if (verdict == null) {
          verdict =
              refutation.isPresent()
                  ? new Verdict(null, "precheck", 0)
                  : search(encoding, objective);
          state.verdict = verdict;
        }
        if (verdict.answer() != null) {
          keep(encoding, objective, verdict.answer());
        }
        meter.settle();
        costs = settings.explain() ? costs(encoding, objective, verdict) : List.of();
        plainScore = objective.knownScore();
      }
      Answer answer = verdict.answer();
      if (answer == null) {
        OptionalInt plainLength = problem.scoring().isPresent() ? OptionalInt.empty() : plainScore;
        return infeasible(encoding, refutation, verdict, plainLength, costs, why);
      }
      memory.add((long) Decoding.RUN_BYTES * answer.path().runCount());
      return new Decoding(encoding, answer)
          .found(plainScore, statistics(verdict), OptionalInt.empty(), costs);
    }
  }

  private Objective objective(Encoding encoding, State state) {
    Pair pair = encoding.pair();
    if (problem.scoring().isPresent()) {
      Scores scores = encoding.scores(problem.scoring().get());
      return new BestAlignment(pair, scores, control, state.aligned);
    }
    int[] embedding = pair.embedding();
    // If X holds all of Y, that is the plain LCS, and the rest of X is of use to anchors alone.
    if (embedding != null && encoding.rules().stream().noneMatch(Rule::anchor)) {
      pair = pair.upToRow(Arrays.stream(embedding).max().orElse(-1) + 1);
    }
    return new LongestSubsequence(new PlainLcs(pair, embedding, control, state.plain), control);
  }

  private Verdict search(Encoding encoding, Objective objective) {
    List<Rule> rules = Presolve.essential(encoding.pair(), encoding.rules(), control);
    return settings.algorithm() == Algorithm.PAPER && objective instanceof LongestSubsequence lcs
        ? lcs.solveByPaper(rules)
        : objective.solve(rules, answer -> keep(encoding, objective, answer));
  }

  /** Makes a valid answer available to the caller, if it is the best so far. */
  private void keep(Encoding encoding, Objective objective, Answer answer) {
    if (progress.improvedBy(answer.score())) {
      OptionalInt plainScore = objective.knownScore();
      Verdict unproven = new Verdict(answer, "unproven", 0);
      progress.keep(
          answer.score(),
          () ->
              new Decoding(encoding, answer)
                  .found(
                      plainScore,
                      statistics(unproven),
                      OptionalInt.of(meter.upperBound()),
                      List.of()));
    }
  }

  /** The answer is proven by now, so it is not given up for want of time or memory. */
  private List<OptionalInt> costs(Encoding encoding, Objective objective, Verdict verdict) {
    try {
      return Costs.of(objective, encoding.rules(), verdict.answer(), control);
    } catch (Stopped stopped) {
      if (stopped.limit() == Stopped.Limit.CANCELLATION) {
        throw stopped;
      }
      return List.of();
    }
  }

  private Result infeasible(
      Encoding encoding,
      Optional<Presolve.Refutation> refutation,
      Verdict verdict,
      OptionalInt plainLength,
      List<OptionalInt> costs,
      boolean why) {
    Conflict conflict = new Conflict(List.of(), false);
    String reason;
    if (refutation.orElse(null) instanceof Presolve.Absent absent) {
      conflict = new Conflict(List.of(absent.rule().index()), true);
      reason =
          explanations.absent(absent, encoding.swapped())
              + InputSites.nearMisses(encoding, absent.rule());
    } else if (refutation.orElse(null) instanceof Presolve.Contradiction clash) {
      int first = clash.required().index();
      int second = clash.forbidden().index();
      conflict = new Conflict(List.of(Math.min(first, second), Math.max(first, second)), true);
      reason = explanations.contradiction(clash);
    } else {
      long spent = control.elapsedNanos();
      long deadline =
          Math.min(
              TimeUnit.NANOSECONDS.convert(settings.timeout()),
              CONFLICT_TIME.toNanos() + 4 * spent);
      conflict = why ? Conflict.of(problem, fewer -> solvable(fewer, deadline)) : conflict;
      reason = explanations.conflict(conflict);
    }
    List<Integer> indexes = conflict.indexes();
    OptionalInt cause = indexes.size() == 1 ? OptionalInt.of(indexes.get(0)) : OptionalInt.empty();
    return new Result.Infeasible(
        reason, cause, plainLength, statistics(verdict), indexes, conflict.minimal(), costs);
  }

  /** Solves only until there is some answer. Absent if that is not known by the deadline. */
  private Optional<Boolean> solvable(Problem fewer, long deadline) {
    // One hard question may take only half of the time that is left.
    Duration time = Duration.ofNanos((deadline - control.elapsedNanos()) / 2);
    if (time.toMillis() <= 0) {
      return Optional.empty();
    }
    Progress.Listener untilAnswered =
        view -> {
          control.poll(Long.SIZE * Long.SIZE);
          return !view.answered();
        };
    long budget = settings.memoryBudget() - control.memory().held();
    var quick =
        new Settings(
            Algorithm.AUTO,
            settings.threads(),
            budget,
            time,
            untilAnswered,
            null,
            false,
            false,
            null);
    Solve solve = new Solve(fewer, quick, tuning, kernels);
    try {
      return Optional.of(solve.solve(false) instanceof Result.Found);
    } catch (Stopped stopped) {
      solve.control.slow();
      if (!solve.progress.answered() && stopped.limit() == Stopped.Limit.CANCELLATION) {
        throw stopped;
      }
      return solve.progress.answered() ? Optional.of(true) : Optional.empty();
    }
  }

  private void connectCheckpoints() {
    Checkpoints checkpoints = settings.checkpoints();
    if (checkpoints != null) {
      Journal journal = control.journal();
      checkpoints.load().ifPresent(saved -> journal.restore(saved, digest()));
      journal.saveTo(new Journal.Sink(this::digest, checkpoints::due, checkpoints::save));
    }
  }

  /** Computed on first use, because most solves end before their first checkpoint. */
  private byte[] digest() {
    if (digest == null) {
      digest = Digest.of(problem, settings.algorithm(), settings.explain());
    }
    return digest;
  }

  private Result.Statistics statistics(Verdict verdict) {
    return new Result.Statistics(
        verdict.method(),
        Duration.ofNanos(meter.elapsedNanos()),
        verdict.passes(),
        control.memory().peak(),
        control.vectorized(),
        control.journal().resumed());
  }
}
