package clcs.cli;

import clcs.formats.Printable;
import clcs.v1.DeleteJobsResponse;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "delete",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Delete jobs that have ended, with their inputs and results.",
    footer = {"", "Examples:", "  clcs delete \"$job\"", "  clcs delete --label run=7"})
final class DeleteCommand implements Callable<Integer> {
  @Mixin JobSelection jobs = new JobSelection();

  @Override
  public Integer call() {
    return jobs.run(
        (client, id) -> {
          client.delete(id);
          Terminal.say("Deleted job " + id + ".");
        },
        (client, labels) -> {
          DeleteJobsResponse done = client.deleteAll(labels);
          Terminal.say("Deleted " + Printable.count(done.getDeletedCount(), "job") + ".");
          if (done.getUnfinishedCount() > 0) {
            String kept = Printable.count(done.getUnfinishedCount(), "unfinished job");
            Terminal.say("Kept " + kept + ". Cancel with the same --label first.");
          }
        });
  }
}
