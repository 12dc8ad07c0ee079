package clcs.client;

import clcs.v1.CancelJobRequest;
import clcs.v1.CancelJobsRequest;
import clcs.v1.DeleteJobRequest;
import clcs.v1.DeleteJobsRequest;
import clcs.v1.DeleteJobsResponse;
import clcs.v1.GetJobRequest;
import clcs.v1.GetResultRequest;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.LcsServiceGrpc;
import clcs.v1.LcsServiceGrpc.LcsServiceBlockingStub;
import clcs.v1.ListJobsRequest;
import clcs.v1.ListJobsResponse;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.StreamProgressRequest;
import clcs.v1.StreamProgressResponse;
import clcs.v1.SubmitRequest;
import clcs.wire.ResultPages;
import clcs.wire.Revisions;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.MetadataUtils;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.util.Iterator;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A connection to the service, for one thread. Submitting, following and reading a result outlast
 * an outage; the other calls report it at once. Every failure is a {@link CallException}.
 */
public final class Client implements AutoCloseable {
  /** How long to keep reconnecting in one outage, and whom to tell when one starts. */
  public record Patience(Duration limit, Consumer<String> onOutage) {}

  private static final int LARGEST_PAGE = 1000;
  private static final String OWN_REQUEST_ID = UUID.randomUUID().toString();

  /** Long enough to move the largest problem over a slow link. */
  private static final int DEADLINE_MINUTES = 10;

  /** gRPC's shared thread would outlive this client, and the JVM waits 0.3 s for it at exit. */
  private final NioEventLoopGroup network =
      new NioEventLoopGroup(1, new DefaultThreadFactory("clcs-network", true));

  private final Target target;
  private final ManagedChannel channel;
  private final LcsServiceBlockingStub stub;
  private final Retries retries;

  /** Connects on the first call. An empty token is not sent. */
  public Client(Target target, String token, Patience patience) {
    Metadata headers = new Metadata();
    headers.put(
        Metadata.Key.of(Revisions.HEADER, Metadata.ASCII_STRING_MARSHALLER),
        Integer.toString(Revisions.CURRENT));
    if (!token.isEmpty()) {
      headers.put(
          Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + token);
    }
    this.target = target;
    this.channel = target.open(network);
    this.stub =
        LcsServiceGrpc.newBlockingStub(channel)
            .withInterceptors(MetadataUtils.newAttachHeadersInterceptor(headers));
    this.retries = new Retries(channel, target, patience);
  }

  /**
   * A request id that no other process has. A job whose request id starts with it can only have
   * been made by this process.
   */
  public static String ownRequestId() {
    return OWN_REQUEST_ID;
  }

  /** Queues a problem. The request needs a request_id, because it may be sent more than once. */
  public Job submit(SubmitRequest request) {
    int needed = Revisions.needed(request);
    Job job;
    try {
      job = retries.call(() -> unary().submit(request)).getJob();
    } catch (CallException e) {
      // A server of revision 1 names a field that it does not know by its number.
      boolean unknown = String.valueOf(e.getMessage()).matches("problem\\S*\\(field \\d+\\) .*");
      throw unknown ? CallException.tooOld(target, features(needed)) : e;
    }
    if (job.getRevision() < needed) {
      throw CallException.tooOld(target, features(needed) + ". " + abandon(job, request));
    }
    return job;
  }

  private static String features(int revision) {
    return revision == 1
        ? "anchors, degenerate patterns, strands, weights, order, ambiguity and explain"
        : "scoring and anchors with mismatches";
  }

  /**
   * Removes a job whose server ignored a part of it, so that nobody reads its answer later, and
   * says what became of it. Under a user's request id, it may be a good job from a newer replica.
   */
  private String abandon(Job job, SubmitRequest request) {
    if (!request.getRequestId().startsWith(OWN_REQUEST_ID)) {
      return "Job %s has this request id, and was left as it is. Read it only from a newer server"
          .formatted(job.getId());
    }
    try {
      cancel(job.getId());
      delete(job.getId());
      return "It would solve another problem, so the job was removed";
    } catch (CallException e) {
      return "Job " + job.getId() + " solves another problem: delete it";
    }
  }

  /** Passes on a job's changes until it reaches a final state, and returns it in that state. */
  public Job follow(String id, Consumer<Job> onChange) {
    StreamProgressRequest request = StreamProgressRequest.newBuilder().setJobId(id).build();
    return retries.call(() -> drain(stub.streamProgress(request), onChange));
  }

  private Job drain(Iterator<StreamProgressResponse> updates, Consumer<Job> onChange) {
    while (updates.hasNext()) {
      Job job = updates.next().getJob();
      retries.heard();
      onChange.accept(job);
      if (job.getState() != JobState.JOB_STATE_QUEUED
          && job.getState() != JobState.JOB_STATE_RUNNING) {
        return job;
      }
    }
    throw Status.UNAVAILABLE.withDescription("the stream ended early").asRuntimeException();
  }

  /** The whole result of a succeeded job. */
  public Result result(String id) {
    return result(id, false);
  }

  /** The whole result, or with best effort the unproven answer of a failed or cancelled job. */
  public Result result(String id, boolean bestEffort) {
    return ResultPages.gather(
        GetResultRequest.newBuilder().setJobId(id).setBestEffort(bestEffort).build(),
        request -> retries.call(() -> unary().getResult(request)));
  }

  /** A job's problem, as submitted. */
  public Problem problem(String id) {
    GetJobRequest request = GetJobRequest.newBuilder().setJobId(id).setIncludeProblem(true).build();
    return retries.call(() -> unary().getJob(request)).getProblem();
  }

  /** A job as it is now. */
  public Job get(String id) {
    return once(() -> unary().getJob(GetJobRequest.newBuilder().setJobId(id).build())).getJob();
  }

  /** The newest jobs that pass a filter, with a page token if there are more than {@code most}. */
  public ListJobsResponse list(ListJobsRequest filter, int most) {
    ListJobsResponse.Builder all = ListJobsResponse.newBuilder();
    do {
      ListJobsRequest request =
          filter.toBuilder()
              .setPageSize(Math.min(LARGEST_PAGE, most - all.getJobsCount()))
              .setPageToken(all.getNextPageToken())
              .build();
      ListJobsResponse page = once(() -> unary().listJobs(request));
      if (page.getRevision() < Revisions.needed(filter)) {
        throw CallException.tooOld(target, "searching by name and grouping batches");
      }
      all.addAllJobs(page.getJobsList()).setNextPageToken(page.getNextPageToken());
    } while (all.getJobsCount() < most && !all.getNextPageToken().isEmpty());
    return all.build();
  }

  /** Cancels a job, and returns it in its final state. */
  public Job cancel(String id) {
    return once(() -> unary().cancelJob(CancelJobRequest.newBuilder().setJobId(id).build()))
        .getJob();
  }

  /** Deletes a job that has ended. */
  public void delete(String id) {
    once(() -> unary().deleteJob(DeleteJobRequest.newBuilder().setJobId(id).build()));
  }

  /** Cancels the unfinished jobs that have all of these labels, and returns their number. */
  public int cancelAll(Map<String, String> labels) {
    CancelJobsRequest request = CancelJobsRequest.newBuilder().putAllLabels(labels).build();
    return once(() -> unary().cancelJobs(request)).getCancelledCount();
  }

  /** Deletes the finished jobs that have all of these labels. */
  public DeleteJobsResponse deleteAll(Map<String, String> labels) {
    return once(
        () -> unary().deleteJobs(DeleteJobsRequest.newBuilder().putAllLabels(labels).build()));
  }

  private LcsServiceBlockingStub unary() {
    return stub.withDeadlineAfter(DEADLINE_MINUTES, TimeUnit.MINUTES);
  }

  private <T> T once(Supplier<T> call) {
    try {
      return call.get();
    } catch (StatusRuntimeException failure) {
      throw CallException.of(failure, target);
    }
  }

  /** Any thread may call this, to end the call in progress. */
  @Override
  public void close() {
    try {
      channel.shutdownNow().awaitTermination(1, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    network.shutdownGracefully(0, 0, TimeUnit.SECONDS).awaitUninterruptibly(1, TimeUnit.SECONDS);
  }
}
