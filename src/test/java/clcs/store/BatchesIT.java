package clcs.store;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.ListJobsRequest;
import clcs.v1.ListJobsResponse;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Lists of batches, as SQL of any release may leave their jobs. The server has no worker. */
class BatchesIT {
  private static final TestDatabase DATABASE = TestDatabase.create();
  private static final String[] STATES = {"QUEUED", "RUNNING", "SUCCEEDED", "FAILED", "CANCELLED"};
  private static final String INSERT =
      """
      insert into job (id, owner, name, labels, priority, algorithm, x_length, y_length,
          constraint_count, memory_bytes, express, state, end_time)
      select gen_random_uuid(), ?, '', string_to_array(?, ' '), 0, 0, 0, 0, 0, 0, false, ?, now()
      from generate_series(1, ?)
      """;

  /** The same rows, found by reading every job. */
  private static final String EXPECTED =
      """
      select id || ' ' || (select count(*) || '/' || count(*) filter (where state = 'FAILED')
                           from job same where same.owner = heads.owner
                             and batch_label(same.labels) = batch_label(heads.labels))
      from (select distinct on (owner, coalesce(batch_label(labels), id::text)) * from job
            where state = any (?) and owner like ?
            order by owner, coalesce(batch_label(labels), id::text), position desc) heads
      order by position desc
      """;

  private static TestServer server;

  @BeforeAll
  static void start() {
    server = TestServer.with("--role=api", "--auth").on(DATABASE).start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void theCountsFollowEveryChange() {
    Calls ann = Calls.to(server, server.createToken("ann"));
    Calls admin = Calls.to(server, server.createAdminToken("root"));
    Random random = new Random(1);
    for (int round = 0; round < 25; round++) {
      String labels =
          List.of("", "a=b", "batch=1", "batch=2 a=b", "batch=3").get(random.nextInt(5));
      DATABASE.sql(
          INSERT,
          random.nextBoolean() ? "ann" : "bob",
          labels,
          state(random),
          1 + random.nextInt(6));
      DATABASE.sql(
          "update job set state = ? where position % 5 = ?", state(random), random.nextInt(5));
      DATABASE.sql("delete from job where position % 17 = ?", random.nextInt(17));

      String[] wanted = round % 2 == 0 ? STATES : new String[] {state(random), state(random)};
      assertThat(rows(ann, wanted)).isEqualTo(DATABASE.sql(EXPECTED, wanted, "ann"));
      assertThat(rows(admin, wanted)).isEqualTo(DATABASE.sql(EXPECTED, wanted, "%"));
    }
  }

  @Test
  void deletingByLabelWaitsForALockedJob() throws Exception {
    Calls carl = Calls.to(server, server.createToken("carl"));
    DATABASE.sql(INSERT, "carl", "run=7", "FAILED", 3);
    try (Connection other = DATABASE.connect();
        Statement statement = other.createStatement()) {
      other.setAutoCommit(false);
      statement.execute("select from job where owner = 'carl' limit 1 for update");
      var deletion = CompletableFuture.supplyAsync(() -> carl.deleteAll("run", "7"));
      String waiting =
          "select 1 from pg_stat_activity where wait_event_type = 'Lock' and query like 'delete%'";
      Calls.eventually().until(() -> deletion.isDone() || !DATABASE.sql(waiting).isEmpty());
      other.commit();
      assertThat(deletion.join().getDeletedCount()).isEqualTo(3);
    }
  }

  private static String state(Random random) {
    return STATES[random.nextInt(STATES.length)];
  }

  private static List<String> rows(Calls calls, String[] states) {
    ListJobsRequest.Builder request =
        ListJobsRequest.newBuilder().setGroupBatches(true).setPageSize(4);
    if (states.length < STATES.length) {
      Arrays.stream(states)
          .forEach(name -> request.addStates(JobState.valueOf("JOB_STATE_" + name)));
    }
    List<String> rows = new ArrayList<>();
    do {
      ListJobsResponse page = calls.list(request);
      for (Job job : page.getJobsList()) {
        rows.add(job.getId() + " " + job.getBatch().getSize() + "/" + job.getBatch().getFailed());
      }
      request.setPageToken(page.getNextPageToken());
    } while (!request.getPageToken().isEmpty());
    return rows;
  }
}
