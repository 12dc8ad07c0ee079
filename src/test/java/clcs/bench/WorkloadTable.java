package clcs.bench;

import static clcs.bench.Measure.number;
import static clcs.bench.Measure.time;

import clcs.solver.Algorithm;
import clcs.solver.Problem;
import clcs.solver.Progress;
import clcs.solver.Result;
import clcs.solver.Solver;
import clcs.solver.SolverException;
import clcs.testing.Case;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Checks and times every workload, beside the floor, the paper's DP and Apache Commons Text. */
final class WorkloadTable {
  private static final long COMMONS_TEXT_CELLS = 1_000_000_000L;

  /** Above this a workload is timed once, in a 1 GiB heap. The others get 256 MiB. */
  private static final long HUGE_CELLS = 100_000_000_000L;

  /** The paper's DP is dropped if it expects to need longer. CLCS_PAPER_SECONDS overrides it. */
  private static final Duration PAPER_LIMIT =
      Duration.ofSeconds(Long.parseLong(System.getenv().getOrDefault("CLCS_PAPER_SECONDS", "400")));

  private WorkloadTable() {}

  public static void main(String[] names) throws RunnerException {
    Solver.warmUp();
    Measure.header(
        "Workload",
        "Length",
        "Method",
        "auto",
        "F",
        "auto / F",
        "Peak heap",
        "Callbacks",
        "paper / auto",
        "Commons Text / auto");
    for (Case workload : Workloads.named(names)) {
      Problem problem = workload.problem();
      Result.Found found = Workloads.check(workload, new Solver().solve(problem));
      boolean huge = Workloads.cells(problem) > HUGE_CELLS;
      if (!huge) {
        Workloads.expect("The floor", Floor.length(problem), found.unconstrainedLength());
      }
      double floor = jmh("floor", workload, huge);
      double auto = jmh("auto", workload, huge);
      boolean small = Workloads.cells(problem) <= COMMONS_TEXT_CELLS;
      Measure.row(
          workload,
          number(found.lcs().length()),
          found.statistics().method(),
          time(auto),
          time(floor),
          number(auto / floor),
          number(Measure.peakHeapMebibytes(problem)) + " MiB",
          huge
              ? "-"
              : String.format(Locale.ROOT, "%+.1f%%", 100 * Measure.callbackCost(problem, auto)),
          small ? paper(workload, found, auto) : "-",
          small ? number(jmh("commonsText", workload, false) / auto) : "-");
    }
  }

  /** The median milliseconds for one call, in a JVM of its own. */
  private static double jmh(String method, Case workload, boolean huge) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(SolverBenchmark.class.getName() + "." + method + "$")
            .param("workload", workload.name())
            .jvmArgs("--add-modules=jdk.incubator.vector", huge ? "-Xmx1g" : "-Xmx256m")
            .forks(1)
            .timeUnit(TimeUnit.MILLISECONDS)
            .shouldFailOnError(true)
            .output("target/jmh.log")
            .mode(huge ? Mode.SingleShotTime : Mode.AverageTime)
            .warmupIterations(huge ? 0 : 1)
            .warmupTime(TimeValue.seconds(method.equals("auto") ? 4 : 1))
            .measurementIterations(huge ? 1 : 3)
            .measurementTime(TimeValue.seconds(1));
    return new Runner(options.build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }

  private static String paper(Case workload, Result.Found expected, double auto) {
    Solver solver = new Solver().algorithm(Algorithm.PAPER).listener(new Impatient());
    try {
      Result.Found found = Workloads.check(workload, solver.solve(workload.problem()));
      Workloads.expect("The paper's length", found.lcs().length(), expected.lcs().length());
      double millis = found.statistics().elapsed().toNanos() / 1e6;
      return number(millis / auto) + " (" + time(millis) + ")";
    } catch (SolverException tooLarge) {
      return "-";
    }
  }

  /** Cancels a solve if, after its first seconds, it expects to pass the limit. */
  private static final class Impatient implements Progress.Listener {
    private final long settled = System.nanoTime() + TimeUnit.SECONDS.toNanos(4);
    private int calls;
    private boolean judged;

    @Override
    public boolean onRow(Progress progress) {
      if (judged || ++calls % 64 != 0 || System.nanoTime() < settled) {
        return true;
      }
      Optional<Duration> left = progress.timeLeft();
      judged = left.isPresent();
      return left.isEmpty() || left.get().compareTo(PAPER_LIMIT) < 0;
    }
  }
}
