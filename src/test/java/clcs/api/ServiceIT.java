package clcs.api;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.include;
import static clcs.testing.Requests.slow;
import static clcs.testing.Requests.tiny;
import static clcs.v1.JobState.JOB_STATE_CANCELLED;
import static clcs.v1.JobState.JOB_STATE_FAILED;
import static clcs.v1.JobState.JOB_STATE_QUEUED;
import static clcs.v1.JobState.JOB_STATE_RUNNING;
import static clcs.v1.JobState.JOB_STATE_SUCCEEDED;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestServer;
import clcs.v1.Answer;
import clcs.v1.GetJobRequest;
import clcs.v1.Job;
import clcs.v1.LcsServiceGrpc;
import clcs.v1.ListJobsRequest;
import clcs.v1.ListJobsResponse;
import clcs.v1.Result;
import clcs.v1.SubmitRequest;
import clcs.wire.Refusal.Reason;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import com.google.protobuf.util.Durations;
import com.google.protobuf.util.Timestamps;
import grpc.health.v1.HealthGrpc;
import grpc.health.v1.HealthOuterClass.HealthCheckRequest;
import grpc.health.v1.HealthOuterClass.HealthCheckResponse.ServingStatus;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The contract, over real gRPC. */
class ServiceIT {
  private final TestServer server = TestServer.shared();
  private final Calls calls = Calls.to(server);
  private final String mark = UUID.randomUUID().toString();

  @Test
  void solvesAJobAndDescribesIt() {
    Job accepted = calls.submit(tiny().setName("first").putLabels("lab", "a=b").setPriority(3));
    assertThat(accepted.getState()).isEqualTo(JOB_STATE_QUEUED);

    Job ended = calls.end(accepted);
    assertThat(
            ended.toBuilder()
                .clearProgress()
                .clearStartTime()
                .clearEndTime()
                .clearExpireTime()
                .clearRunTime()
                .build())
        .isEqualTo(
            accepted.toBuilder()
                .clearProgress()
                .clearRunTime()
                .setState(JOB_STATE_SUCCEEDED)
                .setAttempt(1)
                .setAnswer(Answer.newBuilder().setFeasible(true).setLength(3))
                .build());
    assertThat(ended.getProgress().getFraction()).isEqualTo(1);
    assertThat(Durations.toHours(Timestamps.between(ended.getEndTime(), ended.getExpireTime())))
        .isBetween(30 * 24L - 1, 30 * 24L + 1);
    Result result = calls.result(ended);
    assertThat(result.getLcs().getText()).isEqualTo("XYZ");
    assertThat(result.getUnconstrainedLength()).isEqualTo(4);
    assertThat(result.getPlacements(0).getXStart()).isEqualTo(5);
    assertThat(ImmutableList.copyOf(calls.watch(ended))).containsExactly(ended);
  }

  @Test
  void noSuchSubsequenceIsASuccessThatDiffersFromAnEmptyAnswer() {
    Result none = calls.solve(Requests.of("AB", "BA", include("AB")));
    Result empty = calls.solve(Requests.of("A", "B"));
    assertThat(none.getFeasible()).isFalse();
    assertThat(none.getInfeasibleReason()).isNotEmpty();
    assertThat(empty.getFeasible()).isTrue();
    assertThat(empty.getLength()).isZero();
  }

  @Test
  void progressRisesWhileAJobRuns() {
    List<Job> updates = ImmutableList.copyOf(calls.watch(calls.submit(slow(3))));
    assertThat(updates).extracting(job -> job.getProgress().getFraction()).isSorted().endsWith(1.0);
    assertThat(updates)
        .anyMatch(
            job -> job.getState() == JOB_STATE_RUNNING && job.getProgress().getRowsDone() > 0);
  }

  @Test
  void nulSurvivesInSequencesAndIsReplacedInNames() {
    SubmitRequest.Builder request =
        Requests.of("A\0B", "\0B").setName("a\0b").putLabels("k\0", "\0").setRequestId(mark + "\0");
    Job job = calls.end(calls.submit(request));
    assertThat(job.getName()).isEqualTo("a\uFFFDb");
    assertThat(calls.result(job).getLcs().getText()).isEqualTo("\0B");
    GetJobRequest withProblem =
        GetJobRequest.newBuilder().setJobId(job.getId()).setIncludeProblem(true).build();
    assertThat(server.stub().getJob(withProblem).getProblem()).isEqualTo(request.getProblem());
    assertThat(calls.list(ListJobsRequest.newBuilder().putLabels("k\0", "\0")).getJobsList())
        .contains(job);
  }

  @Test
  void racingSubmissionsOfOneRequestIdMakeOneJob() {
    List<CompletableFuture<Job>> racers =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> calls.submit(tiny().setRequestId(mark).putLabels("mark", mark)),
                        task -> new Thread(task).start()))
            .limit(16)
            .toList();
    assertThat(racers.stream().map(racer -> racer.join().getId()).distinct()).hasSize(1);
    assertThat(calls.list(marked()).getJobsCount()).isEqualTo(1);
    assertRefused(
        Reason.REQUEST_ID_REUSED, () -> calls.submit(Requests.of("A", "A").setRequestId(mark)));
  }

  @Test
  void listsNewestFirstInPagesAndFilters() {
    List<Job> jobs = new ArrayList<>();
    for (int index = 0; index < 5; index++) {
      jobs.add(
          0, calls.end(calls.submit(tiny().putLabels("mark", mark).putLabels("n", "" + index))));
    }
    Job cancelled = calls.cancel(calls.submit(slow(60).putLabels("mark", mark)));

    ListJobsRequest.Builder request = marked().addStates(JOB_STATE_SUCCEEDED).setPageSize(3);
    ListJobsResponse first = calls.list(request);
    ListJobsResponse second = calls.list(request.setPageToken(first.getNextPageToken()));
    assertThat(first.getJobsList()).isEqualTo(jobs.subList(0, 3));
    assertThat(second.getJobsList()).isEqualTo(jobs.subList(3, 5));
    assertThat(second.getNextPageToken()).isEmpty();
    assertThat(calls.list(marked().putLabels("n", "4")).getJobsList()).containsExactly(jobs.get(0));
    assertThat(
            calls
                .list(marked().addStates(JOB_STATE_CANCELLED).addStates(JOB_STATE_FAILED))
                .getJobsList())
        .containsExactly(cancelled);
    assertRefused(Reason.INVALID_FIELD, () -> calls.list(request.clearStates()))
        .contains("page_token");
  }

  @Test
  void aJobMustEndBeforeItCanBeDeleted() {
    Job job = calls.running(slow(60));
    Iterator<Job> updates = calls.watch(job);
    assertRefused(Reason.NO_RESULT, () -> calls.result(job)).contains("RUNNING");
    assertRefused(Reason.JOB_NOT_FINISHED, () -> calls.delete(job));

    Job cancelled = calls.cancel(job);
    assertThat(cancelled.getState()).isEqualTo(JOB_STATE_CANCELLED);
    assertThat(Iterators.getLast(updates)).isEqualTo(cancelled);
    server.awaitOutput(job.getId() + " was cancelled or taken over");
    assertThat(calls.cancel(job)).isEqualTo(cancelled);

    calls.delete(job);
    assertRefused(Reason.JOB_NOT_FOUND, () -> calls.get(job)).contains(job.getId());
  }

  @Test
  void aJobFailsAtItsTimeout() {
    Job job = calls.end(calls.submit(slow(120).setTimeout(Durations.fromMillis(300))));
    assertThat(job.getFailure().getReason()).isEqualTo("TIMEOUT");
    assertRefused(Reason.NO_RESULT, () -> calls.result(job)).contains("FAILED");
  }

  @Test
  void badRequestsAreRefusedByField() {
    assertRefused(Reason.INVALID_FIELD, () -> calls.submit(Requests.of("A", "A", include(""))))
        .contains("problem.constraints[0].pattern");
    assertRefused(
            Reason.LIMIT_EXCEEDED, () -> calls.submit(Requests.of("A".repeat(10_000_001), "A")))
        .isEqualTo("problem.x has 10000001 symbols, and the limit is 10000000.");
    assertRefused(Reason.INVALID_FIELD, () -> calls.submit(SubmitRequest.newBuilder()))
        .contains("problem");
    assertRefused(
        Reason.INVALID_FIELD, () -> calls.submit(tiny().setTimeout(Durations.fromSeconds(-1))));
    assertRefused(Reason.INVALID_FIELD, () -> calls.submit(tiny().putLabels("a=b", "c")));
    assertRefused(Reason.INVALID_FIELD, () -> calls.submit(tiny().setAlgorithmValue(77)));
    assertRefused(Reason.INVALID_FIELD, () -> calls.list(marked().setPageToken("nonsense")));
    assertRefused(Reason.INVALID_FIELD, () -> calls.list(marked().addStatesValue(77)));
    assertRefused(Reason.JOB_NOT_FOUND, () -> calls.end(Job.newBuilder().setId("\033[2J").build()))
        .doesNotContain("\033");
  }

  @Test
  void reportsItsHealthAndMetrics() throws Exception {
    double before = server.metric("clcs_jobs_submitted_total");
    calls.solve(tiny());
    assertThat(server.metric("clcs_jobs_submitted_total")).isGreaterThan(before);
    assertThat(server.metric("clcs_job_duration_seconds_count")).isPositive();
    eventually().until(() -> server.metric("clcs_workers") == 1);
    assertThat(server.get("/q/health/ready").statusCode()).isEqualTo(200);
    assertThat(
            HealthGrpc.newBlockingStub(server.channel())
                .check(HealthCheckRequest.getDefaultInstance())
                .getStatus())
        .isEqualTo(ServingStatus.SERVING);
  }

  @Test
  void reflectionListsTheService() {
    assertThat(Reflection.services(server.channel())).contains(LcsServiceGrpc.SERVICE_NAME);
  }

  private ListJobsRequest.Builder marked() {
    return ListJobsRequest.newBuilder().putLabels("mark", mark);
  }
}
