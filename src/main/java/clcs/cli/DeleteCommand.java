package clcs.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "delete",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Delete jobs that have ended, with their inputs and results.",
    footer = {"", "Example:", "  clcs delete \"$job\""})
final class DeleteCommand implements Callable<Integer> {
  @Parameters(paramLabel = "JOB", arity = "1..*", description = "The jobs' ids.")
  List<String> ids = new ArrayList<>();

  @Mixin ServerOptions server = new ServerOptions();

  @Override
  public Integer call() {
    return server.runForEach(
        ids,
        (client, id) -> {
          client.delete(id);
          Terminal.say("Deleted job " + id + ".");
        });
  }
}
