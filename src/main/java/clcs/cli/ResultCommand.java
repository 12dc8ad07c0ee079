package clcs.cli;

import clcs.v1.Result;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "result",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Print the result of a job that has succeeded, or the best answer of one that was stopped.",
    footer = {"", "Example:", "  clcs result \"$job\" --format json > result.json"})
final class ResultCommand implements Callable<Integer> {
  @Parameters(paramLabel = "JOB", description = "The job's id, or its last 8 characters.")
  String id = "";

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin ServerOptions server = new ServerOptions();

  @Override
  public Integer call() {
    return server.run(
        client -> {
          Result result = client.result(id, output.bestEffort);
          return output.print(client.problem(id), result);
        });
  }
}
