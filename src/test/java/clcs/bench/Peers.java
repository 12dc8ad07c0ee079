package clcs.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.solver.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Times BiWFA and parasail, from Debian's libraries, on a problem's inputs. */
final class Peers {
  private static final Path HEADERS = Path.of("/usr/include/wfa2lib");
  private static final Path FOLDER = Path.of("target/bench");
  private static final String PROGRAM = FOLDER.resolve("peers").toString();

  private Peers() {}

  /** False, with a note, if the libraries are not installed. */
  static boolean build() throws IOException {
    if (!Files.isDirectory(HEADERS) || !Files.exists(HEADERS.resolveSibling("parasail.h"))) {
      System.out.println("Skipped: this needs libwfa2-dev, libparasail-dev and a C compiler.");
      return false;
    }
    Files.createDirectories(FOLDER);
    String source = "src/test/c/peers.c";
    run("cc", "-O2", "-I" + HEADERS, "-o", PROGRAM, source, "-lwfa2", "-lparasail", "-lm");
    return true;
  }

  /** {@code mode} is lcs, dna or blosum62. The peer must find the given unconstrained score. */
  static double millis(String mode, Problem problem, int score) throws IOException {
    Path x = Files.writeString(FOLDER.resolve("x.txt"), Workloads.text(problem.x()));
    Path y = Files.writeString(FOLDER.resolve("y.txt"), Workloads.text(problem.y()));
    String[] output = run(PROGRAM, mode, x.toString(), y.toString()).strip().split(" ", -1);
    Workloads.expect("The peer's score", Integer.parseInt(output[0]), score);
    return Double.parseDouble(output[1]);
  }

  /** The output of a command that must succeed. */
  static String run(String... command) throws IOException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    Workloads.expect("The exit status of " + command[0], process.onExit().join().exitValue(), 0);
    return output;
  }
}
