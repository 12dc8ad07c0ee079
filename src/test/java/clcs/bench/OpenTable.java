package clcs.bench;

import clcs.solver.Result;
import clcs.solver.Solver;
import clcs.testing.Case;
import java.time.Duration;

/** Gives ten seconds to each published instance of many required subsequences that is hard. */
final class OpenTable {
  private OpenTable() {}

  public static void main(String[] names) {
    Solver.warmUp();
    Measure.header("Instance", "Published", "Length", "Bound", "Time");
    for (Case instance : Workloads.pick(Workloads.needed("open"), names)) {
      Solver solver = new Solver().timeout(Duration.ofSeconds(10)).bestEffort(true);
      Result[] result = new Result[1];
      double millis = Measure.millis(() -> result[0] = solver.solve(instance.problem()));
      Result.Found found = Workloads.check(instance, result[0]);
      Measure.row(
          instance,
          instance.length() == null
              ? "at least " + Math.max(0, instance.atLeast())
              : instance.length(),
          found.score(),
          found.proven() ? "proven" : found.upperBound().getAsInt(),
          Measure.time(millis));
    }
  }
}
