package clcs.worker;

import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.TINY_LENGTH;
import static clcs.testing.Requests.dna;
import static clcs.testing.Requests.slow;
import static clcs.testing.Requests.tiny;
import static clcs.v1.JobState.JOB_STATE_QUEUED;
import static clcs.v1.JobState.JOB_STATE_RUNNING;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Algorithm;
import clcs.v1.Job;
import clcs.v1.SubmitRequest;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Workers with little memory. */
@Tag("slow")
class MemoryIT {
  private static final TestDatabase DATABASE = TestDatabase.create();

  private static TestServer server;
  private static Calls calls;

  @BeforeAll
  static void start() {
    server =
        TestServer.with("--jobs=4", "--memory-budget-mib=120").jvm("-Xmx256m").on(DATABASE).start();
    calls = Calls.to(server);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aWorkerTakesOnlyWhatItsBudgetHoldsAndNeverPassesOverALargeJob() {
    // This needs over half of the budget.
    SubmitRequest.Builder large =
        Requests.of(dna(800_000, 1), dna(20_000, 2)).setAlgorithm(Algorithm.ALGORITHM_PAPER);
    Job first = calls.running(large);
    Job second = calls.submit(large);
    Job smaller = calls.submit(slow(2));
    calls.solve(tiny());
    assertThat(calls.get(second).getState()).isEqualTo(JOB_STATE_QUEUED);
    assertThat(calls.get(smaller).getState()).isEqualTo(JOB_STATE_QUEUED);

    calls.cancel(first);
    calls.until(second, JOB_STATE_RUNNING);
    List.of(second, smaller).forEach(calls::cancel);
  }

  @Test
  void aJobThatOutgrowsItsGrantGetsTheWholeBudgetBeforeItFails() {
    Job job = calls.end(calls.submit(Requests.manyStates(500, 30)));
    assertThat(job.getFailure().getReason()).isEqualTo("MEMORY_BUDGET_EXCEEDED");
    assertThat(job.getFailure().getMessage()).contains("120 MiB", "--memory-budget-mib");
    assertThat(job.getAttempt()).isEqualTo(1);
    assertThat(server.output()).contains(job.getId() + " was queued for more time or memory");
    assertThat(calls.solve(tiny()).getLength()).isEqualTo(TINY_LENGTH);
  }

  @Test
  void aJobTooLargeForOneWorkerGoesToALargerOneThatOnlyPolls() {
    String bases = dna(1_500_000, 5);
    try (TestServer large = TestServer.with("--role=worker", "--poll-only").on(DATABASE).start()) {
      eventually().until(() -> DATABASE.count("select count(*) from worker") == 2);
      Job job = calls.submit(Requests.of(bases, bases));
      assertThat(calls.result(calls.end(job)).getLength()).isEqualTo(bases.length());
      assertThat(large.output()).contains(job.getId());
      assertThat(server.output()).doesNotContain(job.getId());
    }
  }
}
