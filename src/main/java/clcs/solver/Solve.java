package clcs.solver;

import clcs.solver.control.Control;
import clcs.solver.control.Cores;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.control.Stopped;
import clcs.solver.control.Tuning;
import clcs.solver.kernel.Kernel;
import clcs.solver.model.Rule;
import clcs.solver.search.Methods;
import clcs.solver.search.Rules;
import clcs.solver.search.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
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
      boolean bestEffort) {}

  private final Problem problem;
  private final Settings settings;
  private final Explanations explanations;
  private final Meter meter = new Meter();
  private final Progress progress = new LiveProgress(meter);
  private final Control control;
  private byte @Nullable [] digest;

  Solve(Problem problem, Settings settings, Tuning tuning, Supplier<Kernel> kernels) {
    this.problem = problem;
    this.settings = settings;
    this.explanations = new Explanations(problem, settings.algorithm());
    var limits =
        new Control.Limits(
            settings.threads(),
            settings.memoryBudget(),
            TimeUnit.NANOSECONDS.convert(settings.timeout()),
            this::report);
    this.control = new Control(limits, meter, tuning, kernels);
  }

  Result run() {
    if (!Algorithm.PAPER.accepts(problem)) {
      throw new IllegalArgumentException("Only literal patterns of the four kinds can be solved.");
    }
    meter.atMost(Math.min(problem.x().length(), problem.y().length()));
    try (Memory.Lease memory = control.memory().lease("the inputs and the answer")) {
      Result result = Cores.SHARED.occupy(() -> solve(new Encoding(problem, control, memory)));
      meter.finish();
      // The answer is proven, so this last report cannot cancel it.
      report(meter.rowsTotal(), meter.rowsTotal());
      return result;
    } catch (Stopped stopped) {
      throw explain(stopped);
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

  private Result solve(Encoding encoding) {
    Optional<Rules.Refutation> refutation =
        Rules.refute(encoding.pair(), encoding.rules(), control);
    if (refutation.isPresent()) {
      return refuted(refutation.get(), encoding);
    }
    connectCheckpoints(encoding);
    List<Rule> rules = Rules.essential(encoding.rules(), control);
    Verdict verdict =
        settings.algorithm() == Algorithm.PAPER
            ? Methods.paper(encoding.pair(), rules, control)
            : Methods.auto(encoding.pair(), rules, control);
    Supplier<Result.Statistics> statistics = () -> statistics(verdict.method(), verdict.passes());
    if (verdict.path() == null) {
      OptionalInt plain = OptionalInt.of(verdict.plainLength());
      return new Result.Infeasible(
          Explanations.NO_ANSWER, OptionalInt.empty(), plain, statistics.get());
    }
    meter.atMost(verdict.path().length());
    meter.atLeast(verdict.path().length());
    return encoding.decode(verdict.path(), verdict.plainLength(), statistics);
  }

  private Result refuted(Rules.Refutation refutation, Encoding encoding) {
    Result.Statistics statistics = statistics("precheck", 0);
    if (refutation instanceof Rules.Absent absent) {
      String reason = explanations.absent(absent, encoding.inputName(absent.fromRows()));
      OptionalInt cause = OptionalInt.of(absent.rule().index());
      return new Result.Infeasible(reason, cause, OptionalInt.empty(), statistics);
    }
    String reason = explanations.contradiction((Rules.Contradiction) refutation);
    return new Result.Infeasible(reason, OptionalInt.empty(), OptionalInt.empty(), statistics);
  }

  private void connectCheckpoints(Encoding encoding) {
    Checkpoints checkpoints = settings.checkpoints();
    if (checkpoints != null) {
      Journal journal = control.journal();
      checkpoints.load().ifPresent(saved -> journal.restore(saved, digest(encoding)));
      journal.saveTo(new Journal.Sink(() -> digest(encoding), checkpoints::due, checkpoints::save));
    }
  }

  /** Computed on first use, because most solves end before their first checkpoint. */
  private byte[] digest(Encoding encoding) {
    if (digest == null) {
      digest = encoding.digest(settings.algorithm());
    }
    return digest;
  }

  private Result.Statistics statistics(String method, int passes) {
    return new Result.Statistics(
        method,
        Duration.ofNanos(control.elapsedNanos()),
        passes,
        control.memory().peak(),
        control.vectorized(),
        control.journal().resumed());
  }

  private SolverException explain(Stopped stopped) {
    return switch (stopped.limit()) {
      case CANCELLATION ->
          new SolverException(SolverException.Reason.CANCELLED, "The solve was cancelled.");
      case TIME ->
          new SolverException(
              SolverException.Reason.TIMEOUT, explanations.outOfTime(settings.timeout(), progress));
      case MEMORY ->
          new SolverException(
              SolverException.Reason.MEMORY_BUDGET_EXCEEDED,
              explanations.outOfMemory(
                  settings.memoryBudget(), String.valueOf(stopped.getMessage()), progress));
    };
  }
}
