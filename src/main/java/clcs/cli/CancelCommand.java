package clcs.cli;

import clcs.v1.Job;
import clcs.v1.JobState;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "cancel",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Cancel queued or running jobs.",
    footer = {"", "Example:", "  clcs cancel \"$job\""})
final class CancelCommand implements Callable<Integer> {
  @Parameters(paramLabel = "JOB", arity = "1..*", description = "The jobs' ids.")
  List<String> ids = new ArrayList<>();

  @Mixin ServerOptions server = new ServerOptions();

  @Override
  public Integer call() {
    return server.runForEach(
        ids,
        (client, id) -> {
          Job job = client.cancel(id);
          Terminal.say(
              job.getState() == JobState.JOB_STATE_CANCELLED
                  ? "Cancelled job " + id + "."
                  : "Job " + id + " had already " + Words.state(job) + ".");
        });
  }
}
