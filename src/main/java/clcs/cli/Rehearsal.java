package clcs.cli;

import io.grpc.Server;
import io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the usual commands once, so that the launcher learns which classes to keep in its archive.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes a folder for its files. */
  public static void main(String... args) throws IOException {
    Terminal.attach();
    Sample.warmUpSolver();
    Sample sample = Sample.generate();
    Path folder = Path.of(args[0]);
    List<String> pair =
        List.of(
            "solve",
            Files.writeString(folder.resolve("x.fa"), ">x\n" + sample.x()).toString(),
            Files.writeString(folder.resolve("y.fa"), ">y\n" + sample.y()).toString());
    String first = sample.xMotif();
    String second = sample.yMotif();
    Path table = Files.writeString(folder.resolve("t.csv"), "name,sequence\nsite," + first);
    for (List<String> options :
        List.of(
            List.of("--include", first, "--include", second),
            List.of("--include", first, "--exclude", "GAATTC", "--format", "json"),
            List.of("--include-subsequence", first, "--explain", "--format", "alignment"),
            List.of("--anchor-file", table.toString(), "--both-strands", "--weight", "1"),
            List.of("--scoring", "dna", "--format", "alignment"),
            List.of("--scoring", "dna", "--format", "vcf"),
            List.of("--unit", "line", "--format", "diff"),
            List.of("--all-pairs"))) {
      List<String> command = new ArrayList<>(pair);
      command.addAll(options);
      Main.commandLine("solve").execute(command.toArray(String[]::new));
    }
    Main.commandLine("").execute("--help");
    callAServer(pair.get(1), pair.get(2));
  }

  /** The server is this process's own, and refuses every call. */
  private static void callAServer(String x, String y) throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    Server server =
        NettyServerBuilder.forAddress(new InetSocketAddress(loopback, 0)).build().start();
    String option = "--server=127.0.0.1:" + server.getPort();
    Main.commandLine("submit").execute("submit", option, x, y);
    Main.commandLine("list").execute("list", option);
    Main.commandLine("watch").execute("watch", option, "job");
    server.shutdownNow();
  }
}
