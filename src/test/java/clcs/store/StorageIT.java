package clcs.store;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Requests.dna;
import static clcs.testing.Requests.tiny;
import static clcs.v1.JobState.JOB_STATE_QUEUED;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.ListJobsRequest;
import clcs.v1.SubmitRequest;
import clcs.wire.Refusal.Reason;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the store admits, and what it keeps from whom. The server has no worker. */
class StorageIT {
  private static final TestDatabase DATABASE = TestDatabase.create();

  private static TestServer server;

  @BeforeAll
  static void start() {
    server = TestServer.with("--role=api", "--auth", "--max-stored-mib=1").on(DATABASE).start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Calls owner(String name) {
    return Calls.to(server, server.createToken(name));
  }

  @Test
  void theQuotaIsPerOwnerSparesRetriesAndIsFreedByDeleting() {
    Calls ann = owner("ann");
    SubmitRequest.Builder large = Requests.of(dna(200_000, 1), dna(200_000, 2));
    Job first = ann.submit(large.clone().setRequestId("first"));
    ann.submit(large);

    assertRefused(Reason.QUOTA_EXCEEDED, () -> ann.submit(large)).contains("1 MiB", "Delete");
    assertThat(ann.submit(large.clone().setRequestId("first")).getId()).isEqualTo(first.getId());
    assertThat(owner("bob").submit(large).getState()).isEqualTo(JOB_STATE_QUEUED);
    ann.delete(ann.cancel(first));
    assertThat(ann.submit(large).getState()).isEqualTo(JOB_STATE_QUEUED);
  }

  @Test
  void aJobWithANewerFeatureNeverLooksReadyToTheRelease() {
    Calls carl = owner("carl");
    Job plain = carl.submit(tiny());
    Job newer = carl.submit(tiny().setExplain(true));
    String ready = "select id from job where owner = 'carl' and ready_time < 'infinity'";
    assertThat(DATABASE.sql(ready)).containsExactly(plain.getId());

    // The release's janitor does this when it rescues a job.
    DATABASE.sql("update job set ready_time = now() + '1 hour' where owner = 'carl'");
    assertThat(DATABASE.sql(ready)).containsExactly(plain.getId());
    assertThat(DATABASE.sql("select id from job where due_time > now()"))
        .containsExactly(newer.getId());
  }

  @ParameterizedTest
  @CsvSource({"ÉCOLE ж, 1", "e. 100%, 1", "'(1', 1", "e.1, 0", "1_0, 0", "'\\', 0"})
  void aNameIsSearchedAsPlainTextInAnyCase(String text, int found) {
    Calls calls = owner(UUID.randomUUID().toString());
    calls.submit(tiny().setName("Sample. 100% (1) of école Ж"));
    assertThat(calls.list(ListJobsRequest.newBuilder().setNameContains(text)).getJobsCount())
        .isEqualTo(found);
  }
}
