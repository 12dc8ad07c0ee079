package clcs.worker;

import static clcs.testing.Calls.assertRefused;
import static clcs.v1.JobState.JOB_STATE_QUEUED;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.WitnessChecker;
import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.BoundsSample;
import clcs.v1.GetResultRequest;
import clcs.v1.Job;
import clcs.v1.Phase;
import clcs.v1.Progress;
import clcs.v1.Result;
import clcs.v1.SubmitRequest;
import clcs.wire.Messages;
import clcs.wire.Refusal.Reason;
import com.google.common.collect.ImmutableList;
import com.google.protobuf.util.Durations;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Jobs that are too hard to finish, and what is kept of them. */
class BestAnswerIT {
  private static final SubmitRequest HARD = Requests.hard().build();

  @Test
  void aTimeoutSaysThatItExistsAndHowFarFromTheBoundItIs() {
    TestServer server = TestServer.shared();
    Calls calls = Calls.to(server);
    Job job = calls.answering(HARD.toBuilder());
    // The timeout starts only now, however long the first answer took.
    server
        .database()
        .sql(
            "update job set state = 'QUEUED', timeout_millis = run_millis + 500 where id = ?::uuid",
            job.getId());
    Job failed = calls.end(job);

    Result best = checkedBest(server, failed);
    assertRefused(Reason.NO_RESULT, () -> calls.result(failed));
    // An API process of revision 0 would hand out any row of this table as proven.
    assertThat(server.database().sql("select job_id from job_result"))
        .doesNotContain(failed.getId());
    assertThat(failed.getFailure().getReason()).isEqualTo("TIMEOUT");
    assertThat(failed.getFailure().getMessage())
        .containsOnlyOnce("--best-effort")
        .contains(
            lengthOf(best),
            String.format(Locale.ROOT, "at most %,d", best.getUpperBound() - best.getLength()));
  }

  @Test
  @Tag("slow")
  void exhaustedMemoryKeepsItAndBlamesTheConstraints() {
    try (TestServer server =
        TestServer.with("--memory-budget-mib=10")
            .jvm("-Xmx256m")
            .on(TestDatabase.create())
            .start()) {
      Calls calls = Calls.to(server);
      List<Job> updates = ImmutableList.copyOf(calls.watch(calls.submit(HARD.toBuilder())));
      Job failed = updates.get(updates.size() - 1);

      assertThat(failed.getFailure().getReason()).isEqualTo("MEMORY_BUDGET_EXCEEDED");
      assertThat(failed.getFailure().getMessage())
          .contains("60 required substrings", lengthOf(checkedBest(server, failed)));
      assertBoundsNeverWorsen(updates);
    }
  }

  @Test
  @Tag("slow")
  void itSurvivesAKillOfItsWorkerAndTheBoundsNeverWorsen() {
    TestDatabase database = TestDatabase.create();
    // With no checkpoint, the second attempt starts afresh.
    TestServer.Builder workers =
        TestServer.with("--role=worker", "--lease-seconds=4", "--checkpoint-seconds=3600")
            .jvm("-Xmx4g")
            .on(database);
    try (TestServer worker = workers.launch();
        TestServer api = TestServer.with("--role=api").on(database).start()) {
      Calls calls = Calls.to(api);
      Job first = calls.submit(HARD.toBuilder());
      Job second = calls.submit(HARD.toBuilder());
      Iterator<Job> updates = calls.watch(second);
      Job before = calls.until(first, Job::hasBestAnswer);
      Progress earlier =
          calls
              .until(second, now -> now.hasBestAnswer() && now.getProgress().getHistoryCount() > 0)
              .getProgress();
      worker.kill();

      calls.until(first, JOB_STATE_QUEUED);
      assertThat(checkedBest(api, calls.cancel(first)).getLength())
          .isGreaterThanOrEqualTo(before.getBestAnswer().getLength());

      long stalled = calls.until(second, JOB_STATE_QUEUED).getProgress().getRowsDone();
      worker.restart();
      calls.until(
          second, now -> now.getAttempt() == 2 && now.getProgress().getRowsDone() != stalled);
      Job stopped = calls.cancel(second);
      assertThat(checkedBest(api, stopped).getStatistics().getElapsed())
          .isEqualTo(stopped.getRunTime());
      List<BoundsSample> history = stopped.getProgress().getHistoryList();
      assertThat(history).isNotEmpty().startsWith(earlier.getHistory(0));
      assertThat(history).map(sample -> Durations.toMillis(sample.getRunTime())).isSorted();
      assertBoundsNeverWorsen(ImmutableList.copyOf(updates));
    }
  }

  private static String lengthOf(Result best) {
    return String.format(Locale.ROOT, "length %,d", best.getLength());
  }

  private static Result checkedBest(TestServer server, Job job) {
    Result best =
        server
            .stub()
            .getResult(
                GetResultRequest.newBuilder().setJobId(job.getId()).setBestEffort(true).build())
            .getResult();
    assertThat(best.getUnproven()).isTrue();
    assertThat(Messages.brief(best)).isEqualTo(job.getBestAnswer());
    assertThat(WitnessChecker.fault(Messages.toSolver(HARD.getProblem()), Messages.toSolver(best)))
        .isEmpty();
    return best;
  }

  private static void assertBoundsNeverWorsen(List<Job> updates) {
    List<Progress> started =
        updates.stream()
            .map(Job::getProgress)
            .dropWhile(progress -> progress.getPhase() == Phase.PHASE_UNSPECIFIED)
            .toList();
    assertThat(started).isNotEmpty();
    assertThat(started.stream().map(Progress::getLowerBound)).isSorted();
    assertThat(started.stream().map(progress -> -progress.getUpperBound())).isSorted();
  }
}
