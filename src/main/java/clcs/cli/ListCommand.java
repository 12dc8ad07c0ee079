package clcs.cli;

import clcs.formats.InputException;
import clcs.formats.Printable;
import clcs.formats.write.Table;
import clcs.v1.Batch;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.ListJobsRequest;
import clcs.v1.ListJobsResponse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "list",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "List jobs, newest first.",
    footer = {"", "Example:", "  clcs list --state queued,running --label run=7"})
final class ListCommand implements Callable<Integer> {
  /** The states, as they are typed. */
  enum State {
    queued,
    running,
    succeeded,
    failed,
    cancelled
  }

  @Option(
      names = "--state",
      paramLabel = "STATE",
      split = ",",
      order = 1,
      description = "Only jobs in one of these states: ${COMPLETION-CANDIDATES}.")
  List<State> states = new ArrayList<>();

  @Option(
      names = "--label",
      paramLabel = "KEY=VALUE",
      order = 2,
      description = "Only jobs with this label. It can be repeated.")
  Map<String, String> labels = new LinkedHashMap<>();

  @Option(
      names = {"--name", "--search"},
      paramLabel = "TEXT",
      order = 3,
      description = "Only jobs whose name contains this text, in either case.")
  String name = "";

  @Option(names = "--batches", order = 4, description = "List each batch as one row.")
  boolean batches;

  @Option(
      names = "--limit",
      paramLabel = "N",
      order = 5,
      description = "The most jobs to list: 50 by default, and 0 for all.")
  int limit = 50;

  @Mixin JobFormat format = new JobFormat();
  @Mixin ServerOptions server = new ServerOptions();

  @Override
  public Integer call() {
    if (limit < 0) {
      throw new InputException("--limit cannot be negative.");
    }
    ListJobsRequest.Builder filter =
        ListJobsRequest.newBuilder()
            .putAllLabels(labels)
            .setNameContains(name)
            .setGroupBatches(batches);
    for (State state : states) {
      filter.addStates(JobState.valueOf("JOB_STATE_" + state.name().toUpperCase(Locale.ROOT)));
    }
    return server.run(
        client -> {
          ListJobsResponse jobs =
              client.list(filter.build(), limit == 0 ? Integer.MAX_VALUE : limit);
          format.print(jobs, () -> table(jobs.getJobsList()));
          if (!jobs.getNextPageToken().isEmpty()) {
            Terminal.say("There are more jobs. --limit 0 lists them all.");
          }
          return Exit.OK;
        });
  }

  private static String table(List<Job> jobs) {
    Table table = new Table().row("JOB", "STATE", "DONE", "CREATED", "ANSWER", "NAME");
    for (Job job : jobs) {
      String created = Words.moment(job.getCreateTime());
      if (job.hasBatch()) {
        Batch batch = job.getBatch();
        int ended = batch.getSize() - batch.getQueued() - batch.getRunning();
        table.row(
            "batch=" + job.getLabelsOrDefault("batch", ""),
            state(batch),
            Words.percent((double) ended / batch.getSize()),
            created,
            "-",
            counts(batch));
      } else {
        table.row(
            job.getId(),
            Words.state(job),
            job.getProgress().getFractionUnknown() && job.getState() != JobState.JOB_STATE_SUCCEEDED
                ? "-"
                : Words.percent(job.getProgress().getFraction()),
            created,
            Words.answer(job),
            Printable.abbreviated(job.getName(), 60));
      }
    }
    return table.render();
  }

  /** A batch has succeeded only when all of its jobs have. */
  private static State state(Batch batch) {
    if (batch.getQueued() + batch.getRunning() > 0) {
      return batch.getQueued() == batch.getSize() ? State.queued : State.running;
    } else if (batch.getFailed() > 0) {
      return State.failed;
    }
    return batch.getCancelled() > 0 ? State.cancelled : State.succeeded;
  }

  private static String counts(Batch batch) {
    int[] counts = {
      batch.getQueued(),
      batch.getRunning(),
      batch.getSucceeded(),
      batch.getFailed(),
      batch.getCancelled()
    };
    List<String> parts = new ArrayList<>();
    int next = 0;
    for (State state : State.values()) {
      int count = counts[next++];
      if (count > 0) {
        parts.add(count + " " + state);
      }
    }
    return Printable.count(batch.getSize(), "job") + ": " + String.join(", ", parts);
  }
}
