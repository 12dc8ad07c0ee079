package clcs.cli;

import clcs.formats.write.OutputFormat;
import clcs.v1.Result;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "watch",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Follow a job until it ends, and print its result.",
    footer = {"", "Example:", "  clcs watch \"$job\" --format alignment"})
final class WatchCommand implements Callable<Integer> {
  @Parameters(paramLabel = "JOB", description = "The job's id, or its last 8 characters.")
  String id = "";

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin ProgressDisplay display = new ProgressDisplay();
  @Mixin ServerOptions server = new ServerOptions();

  @Override
  public Integer call() {
    // A mistyped format must not show itself only after the wait.
    OutputFormat unused = output.format();
    return server.run(
        client -> {
          Result result = new JobOutcome(server, display, output.bestEffort).await(client, id);
          return output.print(client.problem(id), result);
        });
  }
}
