package clcs.bench;

import static clcs.bench.Measure.number;
import static clcs.bench.Measure.time;

import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Solver;
import clcs.testing.Case;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Checks and times the workloads with many constraints, and then the others, on one JVM. */
final class ManyTable {
  private static final Duration LIMIT = Duration.ofSeconds(30);

  private ManyTable() {}

  public static void main(String[] names) {
    Solver.warmUp();
    Measure.header("Workload", "Constraints", "Length", "Time", "F", "Time / F", "Memory");
    List<Case> all = new ArrayList<>(Workloads.needed("many"));
    all.addAll(Workloads.needed("workloads"));
    for (Case workload : Workloads.pick(all, names)) {
      Problem problem = workload.problem();
      Result.Found found =
          Workloads.check(workload, new Solver().timeout(LIMIT).bestEffort(true).solve(problem));
      double floor = Measure.floorMillis(problem);
      OptionalDouble millis =
          found.proven() ? OptionalDouble.of(Measure.warmMillis(problem)) : OptionalDouble.empty();
      Measure.row(
          workload,
          problem.constraints().size(),
          number(found.score())
              + (found.proven() ? "" : ", at most " + number(found.upperBound().getAsInt())),
          millis.isPresent()
              ? time(millis.getAsDouble())
              : "stopped at " + LIMIT.toSeconds() + " s",
          time(floor),
          millis.isPresent()
              ? String.format(Locale.ROOT, "%.3g", millis.getAsDouble() / floor)
              : "-",
          millis.isPresent()
              ? number(found.statistics().peakMemoryBytes() / (double) (1 << 20)) + " MiB"
              : "-");
    }
  }
}
