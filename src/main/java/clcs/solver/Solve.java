package clcs.solver;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One call of the solver. */
record Solve(
    Problem problem,
    Algorithm algorithm,
    int threads,
    long memoryBudget,
    @Nullable Duration timeout,
    Progress.Listener listener,
    @Nullable Checkpoints checkpoints) {
  Result run() {
    throw new IllegalStateException("This build has no engine.");
  }
}
