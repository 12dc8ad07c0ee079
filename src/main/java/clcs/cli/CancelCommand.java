package clcs.cli;

import clcs.formats.Printable;
import clcs.v1.Job;
import clcs.v1.JobState;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "cancel",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Cancel queued or running jobs.",
    footer = {"", "Examples:", "  clcs cancel \"$job\"", "  clcs cancel --label run=7"})
final class CancelCommand implements Callable<Integer> {
  @Mixin JobSelection jobs = new JobSelection();

  @Override
  public Integer call() {
    return jobs.run(
        (client, id) -> {
          Job job = client.cancel(id);
          Terminal.say(
              job.getState() == JobState.JOB_STATE_CANCELLED
                  ? "Cancelled job " + id + "." + Words.bestSoFar(job)
                  : "Job " + id + " had already " + Words.state(job) + ".");
        },
        (client, labels) ->
            Terminal.say("Cancelled " + Printable.count(client.cancelAll(labels), "job") + "."));
  }
}
