package clcs.bench;

import static clcs.bench.Measure.count;
import static clcs.bench.Measure.number;
import static clcs.bench.Measure.time;

import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Solver;
import clcs.testing.Case;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Checks and times the workloads with few constraints, and then those with many, on one JVM. */
final class ManyTable {
  private static final Duration LIMIT = Duration.ofSeconds(30);

  private ManyTable() {}

  public static void main(String[] names) {
    List<Case> all = new ArrayList<>(Workloads.needed("workloads"));
    all.addAll(Workloads.needed("many"));
    print(Workloads.pick(all, names));
  }

  static void print(List<Case> workloads) {
    Solver.warmUp();
    Measure.header("Workload", "Constraints", "Score", "Time", "Time / F", "Memory");
    for (Case workload : workloads) {
      Problem problem = workload.problem();
      Solver solver = new Solver().threads(2).listener(new Watching());
      Result.Found found =
          Workloads.check(workload, solver.timeout(LIMIT).bestEffort(true).solve(problem));
      String score = count(found.score());
      String constraints = count(problem.constraints().size());
      String memory = number(found.statistics().peakMemoryBytes() / (double) (1 << 20)) + " MiB";
      if (found.proven()) {
        double first = found.statistics().elapsed().toNanos() / 1e6;
        double millis = Measure.warmMillis(first, () -> solver.solve(problem));
        String ratio = Measure.ratio(millis / Measure.floorMillis(problem));
        Measure.row(workload, constraints, score, time(millis), ratio, memory);
      } else {
        score += ", at most " + count(found.upperBound().getAsInt());
        Measure.row(
            workload, constraints, score, "stopped at " + LIMIT.toSeconds() + " s", "-", "-");
      }
    }
  }
}
