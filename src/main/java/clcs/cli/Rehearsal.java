package clcs.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Runs the usual commands once, so that the launcher learns which classes to keep in its archive.
 */
final class Rehearsal {
  private static final int BASES = 3000;

  private Rehearsal() {}

  /** Takes a folder for its files. */
  public static void main(String... args) throws IOException {
    Terminal.attach();
    Random random = new Random(1);
    StringBuilder x = new StringBuilder();
    StringBuilder y = new StringBuilder();
    for (int at = 0; at < BASES; at++) {
      x.append("ACGT".charAt(random.nextInt(4)));
      y.append(random.nextInt(8) > 0 ? x.charAt(at) : "ACGT".charAt(random.nextInt(4)));
    }
    Path folder = Path.of(args[0]);
    List<String> pair =
        List.of(
            "solve",
            Files.writeString(folder.resolve("x.fa"), ">x\n" + x).toString(),
            Files.writeString(folder.resolve("y.fa"), ">y\n" + y).toString());
    String first = x.substring(500, 512);
    String second = y.substring(2000, 2012);
    Path table = Files.writeString(folder.resolve("t.csv"), "name,sequence\nsite," + first);
    for (List<String> options :
        List.of(
            List.of("--include", first, "--include", second),
            List.of("--include", first, "--exclude", "GAATTC", "--format", "json"),
            List.of("--include-subsequence", first, "--explain", "--format", "alignment"),
            List.of("--anchor-file", table.toString(), "--both-strands", "--weight", "1"),
            List.of("--unit", "line", "--format", "diff"),
            List.of("--all-pairs"))) {
      List<String> command = new ArrayList<>(pair);
      command.addAll(options);
      Main.commandLine("solve").execute(command.toArray(String[]::new));
    }
    Main.commandLine("").execute("--help");
  }
}
