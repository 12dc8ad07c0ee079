package clcs.api;

import clcs.store.JobListing;
import clcs.store.JobStore;
import clcs.store.QueueSettings;
import clcs.v1.CancelJobRequest;
import clcs.v1.CancelJobResponse;
import clcs.v1.DeleteJobRequest;
import clcs.v1.DeleteJobResponse;
import clcs.v1.GetJobRequest;
import clcs.v1.GetJobResponse;
import clcs.v1.GetResultRequest;
import clcs.v1.GetResultResponse;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.ListJobsRequest;
import clcs.v1.ListJobsResponse;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.SubmitRequest;
import clcs.v1.SubmitResponse;
import clcs.wire.Limits;
import clcs.wire.Refusal;
import clcs.wire.ResultPages;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;

/**
 * The operations on jobs, whatever the transport; the contract describes each. They block, and
 * throw {@link Refusal}. A job that the caller may not see is treated as if it did not exist.
 */
@Singleton
public final class Jobs {
  private static final int DEFAULT_PAGE_SIZE = 50;
  private static final int LARGEST_PAGE_SIZE = 1000;

  /** Long names and labels could otherwise take a page past a client's 4 MiB. */
  private static final int LARGEST_PAGE_BYTES = 3 << 20;

  private final JobStore store;
  private final JobListing listing;
  private final Streams streams;
  private final Limits limits;
  private final int maxQueued;

  Jobs(JobStore store, JobListing listing, Streams streams, Limits limits, QueueSettings queue) {
    this.store = store;
    this.listing = listing;
    this.streams = streams;
    this.limits = limits;
    maxQueued = queue.maxQueued();
  }

  /** Submit. */
  public SubmitResponse submit(Caller caller, SubmitRequest request) {
    Requests.check(request, limits);
    Job job =
        store
            .insert(caller.owner(), request)
            .or(() -> submittedBefore(caller, request))
            .orElseThrow(
                () ->
                    new Refusal(
                        Refusal.Reason.QUEUE_FULL,
                        "The queue is full: one owner may have %s jobs waiting. Try again later."
                            .formatted(maxQueued)));
    return SubmitResponse.newBuilder().setJob(job).build();
  }

  private Optional<Job> submittedBefore(Caller caller, SubmitRequest request) {
    Optional<Job> earlier = store.findByRequestId(caller.owner(), request.getRequestId());
    if (earlier.isPresent() && !problem(earlier.get()).equals(request.getProblem())) {
      throw new Refusal(
          Refusal.Reason.REQUEST_ID_REUSED,
          "This request_id belongs to job %s, which has another problem."
              .formatted(earlier.get().getId()));
    }
    return earlier;
  }

  /** GetJob. */
  public GetJobResponse get(Caller caller, GetJobRequest request) {
    Job job = find(caller, request.getJobId());
    GetJobResponse.Builder response = GetJobResponse.newBuilder().setJob(job);
    if (request.getIncludeProblem()) {
      response.setProblem(problem(job));
    }
    return response.build();
  }

  /** StreamProgress. The stream fails with a Refusal too. */
  public Multi<Job> watch(Caller caller, String jobId) {
    return streams.watch(caller, find(caller, jobId));
  }

  /** GetResult. */
  public GetResultResponse result(Caller caller, GetResultRequest request) {
    UUID id = Requests.jobId(request.getJobId());
    PageToken tokens = new PageToken(id.toString());
    int number = (int) tokens.decode(request.getPageToken(), 1);
    JobStore.ResultPage page =
        store
            .result(id, number, caller.scope())
            .or(
                () -> {
                  requireSuccess(find(caller, request.getJobId()));
                  // The job may have succeeded between the two reads.
                  return store.result(id, number, caller.scope());
                })
            .orElseThrow(PageToken::invalid);
    return GetResultResponse.newBuilder()
        .setResult(page.result())
        .setNextPageToken(page.last() ? "" : tokens.encode(number + 1L))
        .build();
  }

  private static void requireSuccess(Job job) {
    if (job.getState() != JobState.JOB_STATE_SUCCEEDED) {
      String failure = job.hasFailure() ? " (" + job.getFailure().getReason() + ")" : "";
      throw new Refusal(
          Refusal.Reason.NO_RESULT,
          "Job %s has no result: its state is %s%s."
              .formatted(job.getId(), job.getState(), failure));
    }
  }

  /** Every page of GetResult, joined. */
  public Result wholeResult(Caller caller, String jobId) {
    List<Result> pages = new ArrayList<>();
    GetResultRequest.Builder request = GetResultRequest.newBuilder().setJobId(jobId);
    do {
      GetResultResponse response = result(caller, request.build());
      pages.add(response.getResult());
      request.setPageToken(response.getNextPageToken());
    } while (!request.getPageToken().isEmpty());
    return ResultPages.join(pages);
  }

  /** ListJobs. */
  public ListJobsResponse list(Caller caller, ListJobsRequest request) {
    Requests.check(request);
    Set<JobState> states = new TreeSet<>(request.getStatesList());
    PageToken tokens = new PageToken(states + " " + new TreeMap<>(request.getLabelsMap()));
    long position = tokens.decode(request.getPageToken(), Long.MAX_VALUE);
    int size =
        request.getPageSize() == 0
            ? DEFAULT_PAGE_SIZE
            : Math.min(request.getPageSize(), LARGEST_PAGE_SIZE);
    JobListing.Filter filter =
        new JobListing.Filter(caller.scope(), states, request.getLabelsMap());
    ListJobsResponse.Builder page = ListJobsResponse.newBuilder();
    int bytes = 0;
    for (JobListing.Entry entry : listing.list(filter, position, size + 1)) {
      bytes += entry.job().getSerializedSize();
      if (page.getJobsCount() == size || bytes > LARGEST_PAGE_BYTES) {
        return page.setNextPageToken(tokens.encode(position)).build();
      }
      page.addJobs(entry.job());
      position = entry.position();
    }
    return page.build();
  }

  /** CancelJob. */
  public CancelJobResponse cancel(Caller caller, CancelJobRequest request) {
    store.cancel(id(find(caller, request.getJobId())));
    return CancelJobResponse.newBuilder().setJob(find(caller, request.getJobId())).build();
  }

  /** DeleteJob. */
  public DeleteJobResponse delete(Caller caller, DeleteJobRequest request) {
    Job job = find(caller, request.getJobId());
    if (!job.hasEndTime()) {
      throw new Refusal(
          Refusal.Reason.JOB_NOT_FINISHED,
          "Job %s cannot be deleted: its state is %s. Cancel it first."
              .formatted(job.getId(), job.getState()));
    }
    if (!store.delete(id(job))) {
      throw Failures.noSuchJob(job.getId());
    }
    return DeleteJobResponse.getDefaultInstance();
  }

  /** The depth of the queue, and the live workers. */
  public Overview overview(Caller caller) {
    JobListing.Census census = listing.census(caller.scope());
    return new Overview(census.queued(), census.running(), census.workers());
  }

  /** A page of ListJobs with the overview, at once and whenever either differs. */
  public Multi<Snapshot> feed(Caller caller, ListJobsRequest request) {
    return streams.feed(caller, () -> new Snapshot(list(caller, request), overview(caller)));
  }

  private Job find(Caller caller, String jobId) {
    return store
        .find(Requests.jobId(jobId))
        .filter(caller::sees)
        .orElseThrow(() -> Failures.noSuchJob(jobId));
  }

  private Problem problem(Job job) {
    return store.problem(id(job)).orElseThrow(() -> Failures.noSuchJob(job.getId()));
  }

  private static UUID id(Job job) {
    return UUID.fromString(job.getId());
  }
}
