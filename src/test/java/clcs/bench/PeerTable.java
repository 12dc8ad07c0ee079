package clcs.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Solver;
import clcs.testing.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Close relatives with four motifs, against BiWFA's indel mode with none. */
final class PeerTable {
  private static final Path HEADERS = Path.of("/usr/include/wfa2lib");

  private PeerTable() {}

  public static void main(String[] args) throws IOException {
    if (!Files.isDirectory(HEADERS)) {
      System.out.println("Skipped: this needs WFA2-lib (Debian's libwfa2-dev) and a C compiler.");
      return;
    }
    Path folder = Files.createDirectories(Path.of("target/bench"));
    String program = folder.resolve("biwfa").toString();
    run("cc", "-O2", "-I" + HEADERS, "-o", program, "src/test/c/biwfa.c", "-lwfa2", "-lm");
    List<Case> workloads = new ArrayList<>(Workloads.pick(Workloads.needed("workloads"), "mpox"));
    workloads.addAll(Workloads.pick(Workloads.needed("many"), "megabase-d4"));
    Solver.warmUp();
    Measure.header("Workload", "clcs, plain", "clcs, 4 motifs", "BiWFA, plain", "4 motifs / BiWFA");
    for (Case workload : workloads) {
      Problem problem = workload.problem();
      Result.Found found = Workloads.check(workload, new Solver().solve(problem));
      Path x = Files.writeString(folder.resolve("x.txt"), Workloads.text(problem.x()));
      Path y = Files.writeString(folder.resolve("y.txt"), Workloads.text(problem.y()));
      String[] output = run(program, x.toString(), y.toString()).strip().split(" ", -1);
      Workloads.expect("BiWFA's length", Integer.parseInt(output[0]), found.unconstrainedLength());
      double peer = Double.parseDouble(output[1]);
      double own = Measure.warmMillis(problem);
      double plain = Measure.warmMillis(new Problem(problem.x(), problem.y(), List.of()));
      Measure.row(
          workload,
          Measure.time(plain),
          Measure.time(own),
          Measure.time(peer),
          Measure.number(own / peer));
    }
  }

  private static String run(String... command) throws IOException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    Workloads.expect("The exit status of " + command[0], process.onExit().join().exitValue(), 0);
    return output;
  }
}
