package clcs.compat;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.include;
import static clcs.testing.Requests.slow;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.Solver;
import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestServer;
import clcs.v1.GetJobRequest;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.ListJobsRequest;
import clcs.v1.Result;
import clcs.v1.SubmitRequest;
import clcs.wire.Messages;
import clcs.wire.Refusal.Reason;
import com.google.protobuf.util.Durations;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A data folder that a release wrote, with a token and a job in every state. */
@Tag("slow")
class UpgradeIT {
  private static final SubmitRequest NAMED =
      tiny().setRequestId("once").setName("näme").putLabels("batch", "7").setPriority(2).build();

  @ParameterizedTest
  @EnumSource
  void allThatTheReleaseStoredOpensAndItsUnfinishedJobsFinish(Release release) {
    TestServer old =
        release.server("--auth", "--jobs=1", "--lease-seconds=2", "--checkpoint-seconds=1").start();
    String token =
        release
            .clcs("token", "create", "ann", "--db-url", old.database().url())
            .run()
            .exited(0)
            .out()
            .strip();
    Calls before = Calls.to(old, token);
    List<Job> solved =
        List.of(
            before.end(before.submit(NAMED.toBuilder())),
            before.end(before.submit(Requests.of("AB", "BA", include("AB")))),
            before.end(before.submit(Requests.tokens(3))));
    List<Result> results = solved.stream().map(before::result).toList();
    Job failed = before.end(before.submit(slow(120).setTimeout(Durations.fromMillis(100))));
    Job cancelled = before.cancel(before.submit(slow(120)));
    Job running = before.running(slow(10));
    Job queued = before.submit(slow(0.5));
    eventually()
        .until(
            () ->
                old.database()
                        .count(
                            "select count(*) from job_checkpoint where job_id = ?::uuid",
                            running.getId())
                    > 0);
    List<Job> listed = before.list(ListJobsRequest.newBuilder()).getJobsList();
    old.kill();
    assertThat(listed).map(Job::getState).containsAll(List.of(JobState.values()).subList(1, 6));

    try (TestServer server =
        TestServer.with("--auth").env("CLCS_DATA_DIR", old.dataDir().toString()).start()) {
      Calls calls = Calls.to(server, token);
      assertRefused(Reason.TOKEN_REQUIRED, () -> Calls.to(server).get(failed));
      assertThat(calls.list(ListJobsRequest.newBuilder()).getJobsList())
          .map(Job::getId)
          .isEqualTo(listed.stream().map(Job::getId).toList());
      assertThat(solved)
          .allSatisfy(job -> assertThat(asItWas(calls.get(job))).isEqualTo(asItWas(job)));
      assertThat(solved).map(calls::result).isEqualTo(results);
      assertThat(List.of(failed, cancelled))
          .allSatisfy(job -> assertThat(asItWas(calls.get(job))).isEqualTo(asItWas(job)));
      assertRefused(Reason.NO_RESULT, () -> calls.result(failed));

      String id = solved.get(0).getId();
      var withProblem = GetJobRequest.newBuilder().setJobId(id).setIncludeProblem(true).build();
      assertThat(server.stub(token).getJob(withProblem).getProblem()).isEqualTo(NAMED.getProblem());
      assertThat(calls.submit(NAMED.toBuilder()).getId()).isEqualTo(id);
      assertThat(calls.get(Calls.byShortId(solved.get(0))).getId()).isEqualTo(id);
      assertThat(
              calls
                  .list(ListJobsRequest.newBuilder().setNameContains("näm").setGroupBatches(true))
                  .getJobsList())
          .map(job -> job.getBatch().getSucceeded())
          .containsExactly(1);

      assertThat(calls.result(calls.end(running)).getLength()).isEqualTo(optimum(slow(10)));
      assertThat(calls.result(calls.end(queued)).getLength()).isEqualTo(optimum(slow(0.5)));
    }
  }

  /** Without the fields that one of the releases lacks. */
  private static Job asItWas(Job job) {
    Job.Builder older = job.toBuilder().clearAnswer().clearRunTime();
    older.getProgressBuilder().clearAnswered();
    return older.build();
  }

  private static int optimum(SubmitRequest.Builder request) {
    var result = new Solver().solve(Messages.toSolver(request.getProblem()));
    return ((clcs.solver.Result.Found) result).lcs().length();
  }
}
