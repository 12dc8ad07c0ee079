package clcs.faults;

import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.slow;
import static clcs.testing.Requests.tiny;
import static clcs.v1.JobState.JOB_STATE_CANCELLED;
import static clcs.v1.JobState.JOB_STATE_RUNNING;
import static clcs.v1.JobState.JOB_STATE_SUCCEEDED;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.SubmitRequest;
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One API process and two workers, which die, freeze and restart. */
@Tag("slow")
class WorkerFaultsIT {
  private static final TestDatabase DATABASE = TestDatabase.create();
  private static final int MAX_ATTEMPTS = 3;

  private static TestServer api;
  private static List<TestServer> workers;
  private static Calls calls;
  private static Ledger ledger;

  /** All start at the same moment, on an empty database. */
  @BeforeAll
  static void start() {
    api = launch("api");
    workers = List.of(launch("worker"), launch("worker"));
    workers.forEach(TestServer::awaitReady);
    calls = Calls.to(api.awaitReady());
    ledger = new Ledger(api);
  }

  private static TestServer launch(String role) {
    return TestServer.with(
            "--role=" + role,
            "--lease-seconds=4",
            "--checkpoint-seconds=1",
            "--max-attempts=" + MAX_ATTEMPTS)
        .on(DATABASE)
        .launch();
  }

  @AfterEach
  void everyJobEndsOnceAndRight() {
    ledger.settle();
    eventually().until(() -> DATABASE.count("select count(*) from job_checkpoint") == 0);
  }

  @AfterAll
  static void stop() {
    workers.forEach(TestServer::close);
    api.close();
  }

  @Test
  void manyJobsAreSharedOutAndEachRunsOnce() {
    List<Job> jobs = Stream.generate(() -> ledger.submit(tiny().build())).limit(100).toList();
    assertThat(jobs).allMatch(job -> calls.end(job).getAttempt() == 1);
  }

  @Test
  void aKilledWorkersJobResumesOnAnother() {
    Job job = ledger.checkpointed();
    Iterator<Job> updates = calls.watch(job);
    TestServer victim = workerOf(job);
    victim.kill();

    assertThat(Iterators.getLast(updates).getAttempt()).isEqualTo(2);
    assertThat(calls.result(job).getStatistics().getResumed()).isTrue();
    victim.restart();
  }

  @Test
  void aWorkerThatWakesAfterItsLeaseWritesNothing() {
    Job job = ledger.checkpointed();
    TestServer sleeper = workerOf(job);
    sleeper.signal("STOP");
    try {
      calls.until(job, now -> now.getAttempt() == 2);
    } finally {
      sleeper.signal("CONT");
    }
    sleeper.awaitOutput(job.getId() + " was cancelled or taken over");
    assertThat(calls.end(job).getAttempt()).isEqualTo(2);
    assertThat(sleeper.output()).doesNotContain(job.getId() + " succeeded");
  }

  @Test
  void sigtermSavesTheJobAndHandsItBackWithoutCostingAnAttempt() {
    Job job = ledger.submit(Ledger.LONG);
    calls.until(job, now -> now.getProgress().getFraction() > 0);
    TestServer leaver = workerOf(job);
    leaver.stop();

    assertThat(leaver.output()).contains(job.getId() + " was handed back");
    assertThat(calls.end(job).getAttempt()).isEqualTo(1);
    assertThat(calls.result(job).getStatistics().getResumed()).isTrue();
    leaver.restart();
  }

  @Test
  void aDamagedCheckpointMeansACleanRestart() {
    Job job = ledger.checkpointed();
    // One transaction ends the claim and flips a bit. The high claim number bars a late rewrite.
    DATABASE.sql(
        """
        update job set state = 'QUEUED', claim = 100 where state = 'RUNNING';
        update job_checkpoint set claim = 100,
            state = set_bit(state, 4 * length(state), 1 - get_bit(state, 4 * length(state)))
        """);
    assertThat(calls.result(calls.end(job)).getStatistics().getResumed()).isFalse();
  }

  @Test
  void aLargeCheckpointIsSavedInPartsAndResumed() {
    SubmitRequest.Builder wide = Requests.manyStates(500, 9);
    wide.getProblemBuilder()
        .getXBuilder()
        .setText(wide.getProblem().getY().getText().substring(0, 140));
    Job job = calls.submit(wide);
    eventually()
        .until(
            () ->
                DATABASE.count(
                        "select count(*) from job_checkpoint join job_checkpoint_part using (save_id)")
                    > 0);
    DATABASE.sql("update job set state = 'QUEUED' where id = ?::uuid", job.getId());
    assertThat(calls.result(calls.end(job)).getStatistics().getResumed()).isTrue();
    eventually().until(() -> DATABASE.count("select count(*) from job_checkpoint_part") == 0);
  }

  @Test
  void aCheckpointTooLargeForTheHeapMeansACleanRestart() {
    Job job = ledger.checkpointed();
    DATABASE.sql(
        """
        update job set state = 'QUEUED', claim = 100 where state = 'RUNNING';
        update job_checkpoint set claim = 100;
        alter table job_checkpoint_part alter state set storage extended;
        insert into job_checkpoint_part
        select job_id, 100, save_id, part, repeat('x', 16 << 20)::bytea
        from job_checkpoint, generate_series(1, 70) part;
        alter table job_checkpoint_part alter state set storage external
        """);
    assertThat(calls.result(calls.end(job)).getStatistics().getResumed()).isFalse();
    workerThatLogged(job.getId() + " starts afresh");
  }

  @Test
  void aJobThatKeepsLosingWorkersFailsWithTheReason() throws Exception {
    Job job = calls.running(slow(200));
    for (int attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      String started = job.getId() + " started attempt " + attempt;
      TestServer victim = workerThatLogged(started);
      // To the queue a frozen worker is a dead one, and it is quicker to bring back.
      victim.signal("STOP");
      int lost = attempt;
      calls.until(job, now -> now.getState() != JOB_STATE_RUNNING || now.getAttempt() > lost);
      victim.signal("CONT");
    }
    Job ended = calls.end(job);
    assertThat(ended.getFailure().getReason()).isEqualTo("ATTEMPTS_EXHAUSTED");
    assertThat(ended.getFailure().getMessage()).contains(MAX_ATTEMPTS + " attempts");
    assertThat(
            api.metric("clcs_leases_lost_total")
                + workers.get(0).metric("clcs_leases_lost_total")
                + workers.get(1).metric("clcs_leases_lost_total"))
        .isGreaterThanOrEqualTo(MAX_ATTEMPTS);
  }

  @Test
  void jobsGoOnWhenListenConnectionsDropAndTheListenersReturn() {
    String listeners =
        "from pg_stat_activity where datname = current_database() and query = 'listen clcs'";
    eventually().until(() -> DATABASE.count("select count(*) " + listeners) == 3);
    List<String> dropped = DATABASE.sql("select pid " + listeners);
    dropped.forEach(pid -> DATABASE.sql("select pg_terminate_backend(?::int)", pid));

    assertThat(calls.end(ledger.submit(tiny().build())).getState()).isEqualTo(JOB_STATE_SUCCEEDED);
    eventually()
        .untilAsserted(
            () ->
                assertThat(DATABASE.sql("select pid " + listeners))
                    .hasSize(3)
                    .doesNotContainAnyElementsOf(dropped));
  }

  @Test
  void pollingAloneStartsAJobAndEndsItsStream() {
    Job blocked = calls.running(slow(200));
    Iterator<Job> updates = calls.watch(blocked);
    assertThat(updates.next().getState()).isEqualTo(JOB_STATE_RUNNING);
    // Changes made in SQL send no notification.
    DATABASE.sql("update job set state = 'QUEUED' where id = ?::uuid", blocked.getId());
    workerThatLogged(blocked.getId() + " started attempt 2");
    DATABASE.sql(
        "update job set state = 'CANCELLED', end_time = now() where id = ?::uuid", blocked.getId());
    assertThat(Iterators.getLast(updates).getState()).isEqualTo(JOB_STATE_CANCELLED);
  }

  private static TestServer workerOf(Job job) {
    return workerThatLogged(job.getId() + " started");
  }

  private static TestServer workerThatLogged(String text) {
    return eventually()
        .until(
            () -> workers.stream().filter(worker -> worker.output().contains(text)).findAny(),
            Optional::isPresent)
        .orElseThrow();
  }
}
