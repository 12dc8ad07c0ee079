package clcs.bench;

import static clcs.bench.Measure.time;
import static org.awaitility.Awaitility.await;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.testing.Case;
import clcs.testing.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Times whole processes of {@code clcs solve} and {@code submit --embedded}. */
final class ColdTable {
  private static final int RUNS = 7;

  /** The launcher makes its archive of classes on the second use. */
  private static final int UNTIMED_RUNS = 2;

  private static final Path SERVICE_ARCHIVE = Path.of("target/quarkus-app/cds/service.jsa");
  private static final long LARGEST_CELLS = 100_000_000_000L;

  private ColdTable() {}

  public static void main(String[] names) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/bench"));
    Measure.header("Workload", "Command", "Time");
    boolean first = true;
    for (Case workload : Workloads.named(names)) {
      Problem problem = workload.problem();
      if (Workloads.cells(problem) > LARGEST_CELLS) {
        continue;
      }
      Path x = Files.writeString(folder.resolve("x.fa"), ">x\n" + Workloads.text(problem.x()));
      Path y = Files.writeString(folder.resolve("y.fa"), ">y\n" + Workloads.text(problem.y()));
      List<String> arguments = new ArrayList<>(List.of(x.toString(), y.toString()));
      for (Constraint constraint : problem.constraints()) {
        arguments.add(
            (constraint.kind().required() ? "--include" : "--exclude")
                + (constraint.kind().contiguous() ? "" : "-subsequence"));
        arguments.add(Workloads.text(constraint.pattern()));
      }
      row(workload, List.of("solve"), arguments);
      if (first) {
        // The service's start dwarfs the solve, so one workload shows it.
        arguments.addAll(List.of("--data-dir", Scratch.folder().toString()));
        row(workload, List.of("submit", "--embedded"), arguments);
        first = false;
      }
    }
  }

  private static void row(Case workload, List<String> command, List<String> arguments) {
    List<String> words = Stream.concat(command.stream(), arguments.stream()).toList();
    millis(words, UNTIMED_RUNS);
    if (command.contains("--embedded")) {
      // The service's archive is made in the background.
      await().atMost(Duration.ofMinutes(5)).until(() -> Files.exists(SERVICE_ARCHIVE));
    }
    Measure.row(workload, "`" + String.join(" ", command) + "`", time(millis(words, RUNS)));
  }

  /** The median time of some runs of a command. */
  static double millis(List<String> arguments, int runs) {
    ProcessBuilder process = new ProcessBuilder("src/main/dist/bin/clcs");
    process.command().addAll(arguments);
    process.environment().keySet().removeIf(name -> name.startsWith("CLCS_"));
    process
        .environment()
        .put("CLCS_LIB", Path.of("target/quarkus-app").toAbsolutePath().toString());
    DoubleStream times = DoubleStream.generate(() -> Measure.millis(() -> run(process)));
    return Measure.median(times.limit(runs).toArray());
  }

  private static void run(ProcessBuilder command) {
    try {
      Process process =
          command
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      Workloads.expect("The exit status", process.onExit().join().exitValue(), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
