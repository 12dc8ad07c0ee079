package clcs.load;

import clcs.testing.Calls;
import clcs.testing.TestServer;
import clcs.v1.JobState;
import clcs.v1.ListJobsRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;

/** Lists pages of 50 batches, first among a million jobs and then among a thousand. */
record BatchLists(TestServer server) {
  private static final int BATCHES = 1000;

  void measure() throws IOException, InterruptedException {
    fill(1000);
    // The full table goes first, so that the JIT's progress counts against it. It has a dry run.
    pages();
    Map<String, Double> large = pages();
    String idleTab = idleTab();
    fill(1);
    pages()
        .forEach(
            (what, millis) ->
                LoadBenchmark.print(
                    what,
                    "batches of 1 job %.2f ms; of 1,000 jobs %.2f ms, x%.2f",
                    millis,
                    large.get(what),
                    large.get(what) / millis));
    LoadBenchmark.print("PostgreSQL's cost for a second of an idle tab", "%s", idleTab);
  }

  private void fill(int jobsEach) {
    server.database().sql("truncate job, batch, batch_change cascade");
    for (int first = 0; first < BATCHES; first += 50) {
      server
          .database()
          .sql(
              """
              insert into job (id, owner, name, labels, priority, algorithm, x_length, y_length,
                  constraint_count, memory_bytes, express, state, end_time)
              select gen_random_uuid(), '', '', array['batch=' || batch], 0, 0, 7, 7, 1, 0, true,
                  'SUCCEEDED', now()
              from generate_series(?, ?) batch, generate_series(1, ?) job order by batch
              """,
              first,
              first + 49,
              jobsEach);
    }
    server.database().sql("select count_batches()");
    // Autovacuum would have done this long before a real table reached its size.
    server.database().sql("vacuum analyze");
  }

  private Map<String, Double> pages() {
    ListJobsRequest grouped = ListJobsRequest.newBuilder().setGroupBatches(true).build();
    String late =
        Calls.to(server).list(grouped.toBuilder().setPageSize(BATCHES - 100)).getNextPageToken();
    Map<String, Double> millis = new LinkedHashMap<>();
    millis.put("Listing the newest 50 batches", millis(grouped.toBuilder()));
    millis.put("Listing a late page of batches", millis(grouped.toBuilder().setPageToken(late)));
    millis.put(
        "Listing the batches with a succeeded job",
        millis(grouped.toBuilder().addStates(JobState.JOB_STATE_SUCCEEDED)));
    return millis;
  }

  private double millis(ListJobsRequest.Builder request) {
    Runnable list =
        () -> {
          if (Calls.to(server).list(request).getJobsCount() != 50) {
            throw new AssertionError("A page was not full.");
          }
        };
    return Timing.median(Timing.sortedMillis(301, list));
  }

  /** The stream that the dashboard's list of jobs holds open. */
  private String idleTab() throws IOException, InterruptedException {
    int seconds = 8;
    try (InputStream events =
        server.http().resolve("/v1/events?groupBatches=true").toURL().openStream()) {
      if (events.read() < 0) {
        throw new AssertionError("The stream ended.");
      }
      DatabaseMeter meter = new DatabaseMeter(server);
      Thread.sleep(seconds * 1000L);
      return meter.each(seconds);
    }
  }
}
