package clcs.bench;

import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Solver;
import clcs.solver.SolverException;
import clcs.testing.Case;
import java.time.Duration;
import java.util.Arrays;

/** Times the awkward shapes at two sizes, to show how time and memory grow. */
final class ShapeTable {
  private static final Duration LIMIT = Duration.ofSeconds(20);

  private ShapeTable() {}

  /** Runs the shapes whose names contain one of the arguments, or all of them. */
  public static void main(String[] words) {
    Solver.warmUp();
    Measure.header("Shape", "n", "Time", "Memory", "Time at 10 n", "Memory at 10 n");
    for (Shape shape : Shape.ALL) {
      if (words.length == 0 || Arrays.stream(words).anyMatch(shape.name()::contains)) {
        // The first run is for the JIT.
        measure(shape, shape.size());
        Measure.row(
            shape.name(),
            Measure.number(shape.size()),
            measure(shape, shape.size()),
            measure(shape, 10 * shape.size()));
      }
    }
  }

  /** The time and memory cells. */
  private static String measure(Shape shape, int size) {
    Problem problem = shape.maker().apply(size);
    try {
      Result result = new Solver().timeout(LIMIT).solve(problem);
      if (result instanceof Result.Found) {
        Workloads.check(new Case(shape.name(), problem, null), result);
      }
      Result.Statistics statistics = result.statistics();
      return "%s | %s MiB"
          .formatted(
              Measure.time(statistics.elapsed().toNanos() / 1e6),
              Measure.number(statistics.peakMemoryBytes() / (double) (1 << 20)));
    } catch (SolverException stopped) {
      return stopped.reason() == SolverException.Reason.TIMEOUT
          ? "over " + LIMIT.toSeconds() + " s | -"
          : "- | over budget";
    }
  }
}
