package clcs.bench;

import static java.util.stream.Collectors.groupingBy;

import clcs.solver.Result;
import clcs.solver.Solver;
import clcs.testing.Case;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;

/** Checks and times the published required-subsequence instances, once each on one JVM. */
final class PublishedTable {
  private PublishedTable() {}

  public static void main(String[] args) {
    List<Case> cases = Workloads.needed("published");
    Solver.warmUp();
    Measure.header("Set", "Instances at their published optimum", "Slowest", "Total");
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    new TreeMap<>(cases.stream().collect(groupingBy(c -> c.name().replaceFirst("/.*", ""))))
        .forEach(
            (set, members) -> {
              var times = members.stream().mapToDouble(PublishedTable::millis).summaryStatistics();
              row(set, times);
              all.combine(times);
            });
    row("all", all);
  }

  private static double millis(Case instance) {
    Result.Found found = Workloads.check(instance, new Solver().solve(instance.problem()));
    return found.statistics().elapsed().toNanos() / 1e6;
  }

  private static void row(String set, DoubleSummaryStatistics times) {
    Measure.row(set, times.getCount(), Measure.time(times.getMax()), Measure.time(times.getSum()));
  }
}
