package clcs.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;

import clcs.client.Client;
import clcs.client.Target;
import clcs.v1.CancelJobRequest;
import clcs.v1.CancelJobsRequest;
import clcs.v1.DeleteJobRequest;
import clcs.v1.DeleteJobsRequest;
import clcs.v1.DeleteJobsResponse;
import clcs.v1.GetJobRequest;
import clcs.v1.GetResultRequest;
import clcs.v1.GetResultResponse;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.LcsServiceGrpc.LcsServiceBlockingStub;
import clcs.v1.ListJobsRequest;
import clcs.v1.ListJobsResponse;
import clcs.v1.Result;
import clcs.v1.StreamProgressRequest;
import clcs.v1.StreamProgressResponse;
import clcs.v1.SubmitRequest;
import clcs.wire.Refusal;
import clcs.wire.ResultPages;
import com.google.common.collect.Iterators;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.rpc.ErrorInfo;
import com.google.rpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.awaitility.core.ConditionFactory;

/** The RPCs without their builders. */
public record Calls(Supplier<LcsServiceBlockingStub> stub) {
  public static Calls to(TestServer server) {
    return new Calls(server::stub);
  }

  public static Calls to(TestServer server, String token) {
    return new Calls(() -> server.stub(token));
  }

  /** A generous wait. */
  public static ConditionFactory eventually() {
    return await().atMost(TestServer.PATIENCE);
  }

  /** Asserts a call's status code and reason, and returns an assertion on its message. */
  public static AbstractStringAssert<?> assertRefused(
      Refusal.Reason reason, ThrowingCallable call) {
    StatusRuntimeException failure = catchThrowableOfType(StatusRuntimeException.class, call);
    assertThat(failure).as("a refusal with %s", reason).isNotNull();
    assertThat(failure.getStatus().getCode()).as(failure.getMessage()).isEqualTo(reason.code());
    Status status = StatusProto.fromThrowable(failure);
    try {
      assertThat(status.getDetails(0).unpack(ErrorInfo.class).getReason()).isEqualTo(reason.name());
    } catch (InvalidProtocolBufferException e) {
      throw new AssertionError(e);
    }
    return assertThat(status.getMessage());
  }

  public Job submit(SubmitRequest.Builder request) {
    return stub.get().submit(request.build()).getJob();
  }

  public Job get(Job job) {
    return stub.get().getJob(GetJobRequest.newBuilder().setJobId(job.getId()).build()).getJob();
  }

  public Iterator<Job> watch(Job job) {
    return Iterators.transform(
        stub.get().streamProgress(StreamProgressRequest.newBuilder().setJobId(job.getId()).build()),
        StreamProgressResponse::getJob);
  }

  /** Follows the job's stream to its end. */
  public Job end(Job job) {
    return Iterators.getLast(watch(job));
  }

  public Job until(Job job, Predicate<Job> condition) {
    return eventually().until(() -> get(job), condition);
  }

  public Job until(Job job, JobState state) {
    Job reached = until(job, now -> now.getState() == state || now.hasEndTime());
    assertThat(reached.getState()).as("%s", reached).isEqualTo(state);
    return reached;
  }

  /** Submits a job, and waits until the solver has done some of it. */
  public Job running(SubmitRequest.Builder request) {
    Job job =
        until(submit(request), now -> now.getProgress().getFraction() > 0 || now.hasEndTime());
    assertThat(job.getState()).as("%s", job).isEqualTo(JobState.JOB_STATE_RUNNING);
    return job;
  }

  /** Submits a job, and waits until it runs and has a best answer. */
  public Job answering(SubmitRequest.Builder request) {
    Job job = until(submit(request), now -> now.hasBestAnswer() || now.hasEndTime());
    assertThat(job.hasEndTime()).as("%s", job).isFalse();
    return job;
  }

  public List<Result> pages(Job job) {
    List<Result> pages = new ArrayList<>();
    GetResultRequest.Builder request = GetResultRequest.newBuilder().setJobId(job.getId());
    do {
      GetResultResponse response = stub.get().getResult(request.build());
      pages.add(response.getResult());
      request.setPageToken(response.getNextPageToken());
    } while (!request.getPageToken().isEmpty());
    return pages;
  }

  public Result result(Job job) {
    return ResultPages.join(pages(job));
  }

  /** The result with best_effort. */
  public Result best(Job job) {
    return ResultPages.gather(
        GetResultRequest.newBuilder().setJobId(job.getId()).setBestEffort(true).build(),
        request -> stub.get().getResult(request));
  }

  public Result solve(SubmitRequest.Builder request) {
    return result(end(submit(request)));
  }

  public ListJobsResponse list(ListJobsRequest.Builder request) {
    return stub.get().listJobs(request.build());
  }

  public Job cancel(Job job) {
    return stub.get()
        .cancelJob(CancelJobRequest.newBuilder().setJobId(job.getId()).build())
        .getJob();
  }

  public void delete(Job job) {
    stub.get().deleteJob(DeleteJobRequest.newBuilder().setJobId(job.getId()).build());
  }

  public int cancelAll(String key, String value) {
    return stub.get()
        .cancelJobs(CancelJobsRequest.newBuilder().putLabels(key, value).build())
        .getCancelledCount();
  }

  public DeleteJobsResponse deleteAll(String key, String value) {
    return stub.get().deleteJobs(DeleteJobsRequest.newBuilder().putLabels(key, value).build());
  }

  /** The job under the last 8 characters of its id. */
  public static Job byShortId(Job job) {
    return Job.newBuilder().setId(job.getId().substring(job.getId().length() - 8)).build();
  }

  /** The command line's client, which gives up at the first outage. */
  public static Client client(TestServer server) {
    return new Client(
        new Target("127.0.0.1", server.grpcPort(), false, null),
        "",
        new Client.Patience(Duration.ZERO, outage -> {}));
  }
}
