package clcs.cli;

import clcs.formats.InputException;
import clcs.formats.Printable;
import clcs.formats.write.Table;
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
      names = "--limit",
      paramLabel = "N",
      order = 3,
      description = "The most jobs to list: 50 by default, and 0 for all.")
  int limit = 50;

  @Mixin JobFormat format = new JobFormat();
  @Mixin ServerOptions server = new ServerOptions();

  @Override
  public Integer call() {
    if (limit < 0) {
      throw new InputException("--limit cannot be negative.");
    }
    ListJobsRequest.Builder filter = ListJobsRequest.newBuilder().putAllLabels(labels);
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
    Table table = new Table().row("JOB", "STATE", "DONE", "CREATED", "NAME");
    for (Job job : jobs) {
      table.row(
          job.getId(),
          Words.state(job),
          Words.percent(job.getProgress().getFraction()),
          Words.moment(job.getCreateTime()),
          Printable.abbreviated(job.getName(), 60));
    }
    return table.render();
  }
}
