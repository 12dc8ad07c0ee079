package clcs.cli;

import clcs.formats.write.Table;
import clcs.v1.Job;
import clcs.v1.JobState;
import com.google.protobuf.util.Durations;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "get",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Show a job as it is now.",
    footer = {"", "Example:", "  clcs get \"$job\" --format json"})
final class GetCommand implements Callable<Integer> {
  @Parameters(paramLabel = "JOB", description = "The job's id, or its last 8 characters.")
  String id = "";

  @Mixin JobFormat format = new JobFormat();
  @Mixin ServerOptions server = new ServerOptions();

  @Override
  public Integer call() {
    return server.run(
        client -> {
          Job job = client.get(id);
          format.print(job, () -> describe(job));
          return Exit.OK;
        });
  }

  private static String describe(Job job) {
    Table table =
        new Table()
            .row("Job", job.getId())
            .row("Name", job.getName())
            .row("State", Words.state(job));
    if (job.getState() == JobState.JOB_STATE_RUNNING) {
      table.row("Progress", Words.progress(job.getProgress(), Words.secondsRun(job)));
    }
    if (job.hasAnswer() || job.hasBestAnswer()) {
      table.row("Answer", Words.answer(job));
    }
    if (job.hasFailure()) {
      table.row(
          "Failure",
          job.getFailure().getReason() + ": " + Flags.forFields(job.getFailure().getMessage()));
    }
    if (!job.getOwner().isEmpty()) {
      table.row("Owner", job.getOwner());
    }
    new TreeMap<>(job.getLabelsMap())
        .forEach((key, value) -> table.row("Label", key + "=" + value));
    table
        .row("Symbols", job.getXLength() + " x " + job.getYLength())
        .row("Constraints", job.getConstraintCount())
        .row("Algorithm", Words.lastWord(job.getAlgorithm()))
        .row("Priority", job.getPriority())
        .row("Attempt", job.getAttempt());
    if (job.hasRunTime()) {
      table.row("Run time", Words.time(job.getRunTime().getSeconds()));
    }
    if (job.hasTimeout()) {
      table.row("Timeout", Durations.toString(job.getTimeout()));
    }
    table.row("Created", Words.moment(job.getCreateTime()));
    if (job.hasStartTime()) {
      table.row("Started", Words.moment(job.getStartTime()));
    }
    if (job.hasEndTime()) {
      table.row("Ended", Words.moment(job.getEndTime()));
    }
    if (job.hasExpireTime()) {
      table.row("Expires", Words.moment(job.getExpireTime()));
    }
    return table.render();
  }
}
