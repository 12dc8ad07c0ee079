package clcs.bench;

import static clcs.bench.Measure.number;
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
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/**
 * Times whole processes of {@code clcs solve} and {@code submit --embedded}, in turns with those of
 * the release that CLCS_RELEASE_DIR names, and against the warm floor.
 */
final class ColdTable {
  private static final int RUNS = 7;

  /** The launcher makes its archive of classes on the second use. */
  private static final int UNTIMED_RUNS = 2;

  private static final Path SERVICE_ARCHIVE = Path.of("target/quarkus-app/cds/service.jsa");
  private static final long LARGEST_CELLS = 100_000_000_000L;

  private ColdTable() {}

  public static void main(String[] names) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/bench"));
    List<Path> checkouts = new ArrayList<>(List.of(Path.of(".")));
    Optional.ofNullable(System.getenv("CLCS_RELEASE_DIR")).map(Path::of).ifPresent(checkouts::add);
    Measure.header("Workload", "Command", "Time", "In CLCS_RELEASE_DIR", "Ratio", "Time / F");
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
      double floor = median(() -> Floor.length(problem));
      row(workload, "`solve`", times(checkouts, side -> List.of("solve"), arguments), floor);
      if (first) {
        // The service's start dwarfs the solve, so one workload shows it.
        Path data = Scratch.folder();
        IntFunction<List<String>> submit =
            side -> List.of("submit", "--embedded", "--data-dir", data + "/" + side);
        row(workload, "`submit --embedded`", times(checkouts, submit, arguments), floor);
        first = false;
      }
    }
  }

  private static void row(Case workload, String command, double[] times, double floor) {
    boolean alone = times.length == 1;
    Measure.row(
        workload,
        command,
        time(times[0]),
        alone ? "-" : time(times[1]),
        alone ? "-" : number(times[0] / times[1]),
        number(times[0] / floor));
  }

  /** The median time of a command in each checkout. */
  private static double[] times(
      List<Path> checkouts, IntFunction<List<String>> command, List<String> arguments) {
    double[][] millis = new double[checkouts.size()][RUNS];
    for (int run = -UNTIMED_RUNS; run < RUNS; run++) {
      if (run == 0 && command.apply(0).contains("--embedded")) {
        // The service's archive is made in the background.
        await().atMost(Duration.ofMinutes(5)).until(() -> Files.exists(SERVICE_ARCHIVE));
      }
      for (int side = 0; side < checkouts.size(); side++) {
        ProcessBuilder process = clcs(checkouts.get(side), command.apply(side));
        process.command().addAll(arguments);
        millis[side][Math.max(0, run)] = Measure.millis(() -> run(process));
      }
    }
    return Arrays.stream(millis).mapToDouble(Measure::median).toArray();
  }

  /** The median time of three runs of a command in this checkout. */
  static double millis(List<String> arguments) {
    ProcessBuilder process = clcs(Path.of("."), arguments);
    DoubleStream runs = DoubleStream.generate(() -> Measure.millis(() -> run(process)));
    return Measure.median(runs.limit(3).toArray());
  }

  private static ProcessBuilder clcs(Path checkout, List<String> arguments) {
    Path root = checkout.toAbsolutePath();
    ProcessBuilder process = new ProcessBuilder(root + "/src/main/dist/bin/clcs");
    process.command().addAll(arguments);
    process.environment().keySet().removeIf(name -> name.startsWith("CLCS_"));
    process.environment().put("CLCS_LIB", root + "/target/quarkus-app");
    return process;
  }

  private static double median(Runnable task) {
    return Measure.median(DoubleStream.generate(() -> Measure.millis(task)).limit(RUNS).toArray());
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
