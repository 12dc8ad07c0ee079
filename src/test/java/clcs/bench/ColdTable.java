package clcs.bench;

import static clcs.bench.Measure.number;
import static clcs.bench.Measure.time;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.testing.Case;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Times whole {@code clcs solve} processes, against {@code clcs --help} and the warm floor. */
final class ColdTable {
  private static final int RUNS = 5;
  private static final long LARGEST_CELLS = 100_000_000_000L;

  private ColdTable() {}

  public static void main(String[] names) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/bench"));
    Measure.header("Workload", "`solve`", "`--help`", "Difference", "`solve` / F");
    for (Case workload : Workloads.named(names)) {
      Problem problem = workload.problem();
      if (Workloads.cells(problem) > LARGEST_CELLS) {
        continue;
      }
      Path x = Files.writeString(folder.resolve("x.fa"), ">x\n" + Workloads.text(problem.x()));
      Path y = Files.writeString(folder.resolve("y.fa"), ">y\n" + Workloads.text(problem.y()));
      List<String> solve = new ArrayList<>(List.of("./clcs", "solve", x.toString(), y.toString()));
      for (Constraint constraint : problem.constraints()) {
        solve.add(
            (constraint.kind().required() ? "--include" : "--exclude")
                + (constraint.kind().contiguous() ? "" : "-subsequence"));
        solve.add(Workloads.text(constraint.pattern()));
      }
      double help = median(() -> run(List.of("./clcs", "--help")));
      double cold = median(() -> run(solve));
      double floor = median(() -> Floor.length(problem));
      Measure.row(workload, time(cold), time(help), time(cold - help), number(cold / floor));
    }
  }

  private static double median(Runnable task) {
    return Measure.median(DoubleStream.generate(() -> Measure.millis(task)).limit(RUNS).toArray());
  }

  private static void run(List<String> command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      Workloads.expect("The exit status", process.onExit().join().exitValue(), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
