package clcs.bench;

import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Solver;
import org.apache.commons.text.similarity.LongestCommonSubsequence;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH times for {@link WorkloadTable}. */
@State(Scope.Benchmark)
public class SolverBenchmark {
  @Param("")
  public String workload;

  private Problem problem;

  @Setup
  public void load() {
    problem = Workloads.named(workload).get(0).problem();
    Solver.warmUp();
  }

  @Benchmark
  public int floor() {
    return Floor.length(problem);
  }

  @Benchmark
  public Result auto() {
    return new Solver().threads(2).listener(new Watching()).solve(problem);
  }

  /** The subsequence itself, without constraints. */
  @Benchmark
  public CharSequence commonsText() {
    return new LongestCommonSubsequence()
        .longestCommonSubsequence(Workloads.text(problem.x()), Workloads.text(problem.y()));
  }
}
