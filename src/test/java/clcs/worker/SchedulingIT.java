package clcs.worker;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.TINY_LENGTH;
import static clcs.testing.Requests.slow;
import static clcs.testing.Requests.tiny;
import static clcs.v1.JobState.JOB_STATE_QUEUED;
import static clcs.v1.JobState.JOB_STATE_RUNNING;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.ListJobsRequest;
import clcs.wire.Refusal.Reason;
import clcs.wire.Revisions;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One worker with room for one long job. */
class SchedulingIT {
  private static final int MAX_QUEUED = 12;

  /** Too large for the express lane, and too slow to end by itself. */
  private static final int ENDLESS = 200;

  private static TestServer server;
  private static Calls ann;
  private static Calls bob;

  @BeforeAll
  static void start() {
    server =
        TestServer.with("--auth", "--jobs=1", "--max-queued=" + MAX_QUEUED, "--retention-days=0")
            .on(TestDatabase.create())
            .start();
    ann = Calls.to(server, server.createToken("ann"));
    bob = Calls.to(server, server.createToken("bob"));
  }

  @AfterEach
  void emptyTheQueue() throws Exception {
    for (Calls calls : List.of(ann, bob)) {
      calls
          .list(ListJobsRequest.newBuilder().setPageSize(1000))
          .getJobsList()
          .forEach(calls::cancel);
    }
    eventually().until(() -> server.metric("clcs_worker_jobs") == 0);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void higherPrioritiesStartFirstAndEqualOnesInOrder() {
    Job running = ann.running(slow(ENDLESS));
    Job low = ann.submit(slow(ENDLESS).setPriority(-1));
    Job older = ann.submit(slow(ENDLESS));
    Job newer = ann.submit(slow(ENDLESS));
    Job high = ann.submit(slow(ENDLESS).setPriority(5));
    for (Job next : List.of(high, older, newer, low)) {
      ann.cancel(running);
      running = ann.until(next, JOB_STATE_RUNNING);
    }
  }

  @Test
  void oneOwnersBacklogDoesNotStarveAnother() {
    Job first = ann.running(slow(ENDLESS));
    Job queued = ann.submit(slow(ENDLESS).setPriority(100));
    server
        .database()
        .sql(
            """
        insert into job (id, owner, name, labels, priority, algorithm, x_length, y_length,
            constraint_count, memory_bytes, express)
        select gen_random_uuid(), 'ann', 'backlog', '{}', 99, 0, 1, 1, 0, 1, false
        from generate_series(1, 10000)
        """);
    Job bobs = bob.submit(slow(ENDLESS));

    ann.cancel(first);
    bob.until(bobs, JOB_STATE_RUNNING);
    assertThat(ann.get(queued).getState()).isEqualTo(JOB_STATE_QUEUED);
    server.database().sql("delete from job where name = 'backlog'");
  }

  @Test
  @Tag("slow")
  void anEndlessJobGivesWayToAWaitingOwnerAndResumesAtNoCost() {
    Job endless = ann.running(slow(4 * ENDLESS));
    Job next = ann.submit(slow(ENDLESS));
    Job bobs = bob.submit(slow(ENDLESS));

    bob.until(bobs, JOB_STATE_RUNNING);
    Job waiting = ann.get(endless);
    assertThat(waiting.getState()).isEqualTo(JOB_STATE_QUEUED);
    assertThat(waiting.getAttempt()).isZero();
    assertThat(server.database().sql("select job_id from job_checkpoint"))
        .contains(endless.getId());

    // Bob's job has had its turn when Ann's goes on.
    ann.until(
        endless, now -> now.getProgress().getFraction() > waiting.getProgress().getFraction());
    assertThat(bob.get(bobs).getState()).isEqualTo(JOB_STATE_QUEUED);
    assertThat(ann.get(next).hasStartTime()).isFalse();
  }

  @Test
  void aJobOfALaterRevisionIsLeftAloneAndHoldsUpNoOther() {
    Job running = ann.running(slow(ENDLESS));
    Job later = ann.submit(slow(ENDLESS));
    Job behind = ann.submit(slow(ENDLESS));
    server
        .database()
        .sql(
            "update job set revision = ? where id = ?::uuid", Revisions.CURRENT + 1, later.getId());
    ann.cancel(running);
    ann.until(behind, JOB_STATE_RUNNING);
    assertThat(ann.get(later).hasStartTime()).isFalse();
  }

  @Test
  void aShortJobDoesNotWaitBehindLongOnes() {
    Job running = ann.running(slow(ENDLESS));
    Job waiting = ann.submit(slow(ENDLESS));
    assertThat(ann.solve(tiny()).getLength()).isEqualTo(TINY_LENGTH);
    assertThat(ann.get(running).getState()).isEqualTo(JOB_STATE_RUNNING);
    assertThat(ann.get(waiting).getState()).isEqualTo(JOB_STATE_QUEUED);
  }

  @Test
  @Tag("slow")
  void aJobThatOnlyLookedShortLeavesTheExpressLaneAndResumesLater() {
    Job running = ann.running(slow(ENDLESS));
    // A small grid, but no machine proves its answer.
    Job impostor = ann.submit(Requests.hard());
    Job waiting =
        ann.until(impostor, now -> now.hasStartTime() && now.getState() == JOB_STATE_QUEUED);
    assertThat(waiting.getAttempt()).isZero();
    assertThat(server.database().sql("select express from job where id = ?::uuid", waiting.getId()))
        .containsExactly("f");

    ann.cancel(running);
    assertThat(ann.until(impostor, JOB_STATE_RUNNING).getProgress().getLowerBound())
        .isGreaterThanOrEqualTo(waiting.getProgress().getLowerBound());
  }

  @Test
  void theCapOnQueuedJobsIsExactPerOwnerAndSparesRetries() {
    ann.running(slow(ENDLESS));
    Job first = ann.submit(slow(2).setRequestId("first"));
    List<CompletableFuture<Boolean>> racers =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                            () -> ann.submit(slow(2)), task -> new Thread(task).start())
                        .handle((job, refusal) -> refusal == null))
            .limit(3 * MAX_QUEUED)
            .toList();
    assertThat(racers.stream().filter(CompletableFuture::join)).hasSize(MAX_QUEUED - 1);

    assertRefused(Reason.QUEUE_FULL, () -> ann.submit(tiny())).contains("" + MAX_QUEUED);
    assertThat(ann.submit(slow(2).setRequestId("first")).getId()).isEqualTo(first.getId());
    assertThat(bob.solve(tiny()).getLength()).isEqualTo(TINY_LENGTH);
  }

  @Test
  void withRetentionOffAJobNeverExpiresAndOneThatHasExpiredGoesWithItsPayloads() {
    Job kept = ann.end(ann.submit(tiny()));
    Job expired = ann.end(ann.submit(tiny()));
    assertThat(kept.hasExpireTime()).isFalse();

    TestDatabase database = server.database();
    UUID id = UUID.fromString(expired.getId());
    database.sql("update job set expire_time = now() where id = ?", id);
    eventually()
        .until(() -> database.count("select count(*) from job_result where job_id = ?", id) == 0);
    assertRefused(Reason.JOB_NOT_FOUND, () -> ann.get(expired));
    assertThat(ann.result(kept).getLength()).isEqualTo(TINY_LENGTH);
  }
}
