package clcs.api;

import clcs.heap.Footprint;
import clcs.store.JobListing;
import clcs.store.JobStore;
import clcs.store.QueueSettings;
import clcs.v1.CancelJobRequest;
import clcs.v1.CancelJobResponse;
import clcs.v1.CancelJobsRequest;
import clcs.v1.CancelJobsResponse;
import clcs.v1.DeleteJobRequest;
import clcs.v1.DeleteJobResponse;
import clcs.v1.DeleteJobsRequest;
import clcs.v1.DeleteJobsResponse;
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
import clcs.wire.Revisions;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.LongConsumer;

/**
 * The operations on jobs, whatever the transport; the contract describes each. They block, and
 * throw {@link Refusal}. A job that the caller may not see is treated as if it did not exist.
 *
 * <p>Those that can take much memory are told how to reserve it, which may refuse them too.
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
  public SubmitResponse submit(Caller caller, SubmitRequest request, LongConsumer memory) {
    Requests.check(request, limits);
    Job job =
        store
            .insert(caller.owner(), Requests.named(request))
            .or(() -> submittedBefore(caller, request, memory))
            .orElseThrow(
                () ->
                    new Refusal(
                        Refusal.Reason.QUEUE_FULL,
                        "The queue is full: one owner may have %s jobs waiting. Try again later."
                            .formatted(maxQueued)));
    return SubmitResponse.newBuilder().setJob(job).build();
  }

  private Optional<Job> submittedBefore(Caller caller, SubmitRequest request, LongConsumer memory) {
    Optional<Job> earlier = store.findByRequestId(caller.owner(), request.getRequestId());
    if (earlier.isPresent() && !asks(earlier.get(), request, memory)) {
      throw new Refusal(
          Refusal.Reason.REQUEST_ID_REUSED,
          "This request_id belongs to job %s, which has another problem%s."
              .formatted(earlier.get().getId(), request.getExplain() ? ", or no explain" : ""));
    }
    return earlier;
  }

  /** Whether a job's result will have all that a request asks for. */
  private boolean asks(Job job, SubmitRequest request, LongConsumer memory) {
    if (request.getExplain() && !job.getExplain()) {
      return false;
    }
    // A retry must fit wherever its first try did, so the same bytes need no more memory.
    byte[] asked = request.getProblem().toByteArray();
    return (store.problemSize(id(job)) == asked.length && Arrays.equals(stored(job), asked))
        || problem(job, memory).equals(request.getProblem());
  }

  /** GetJob. */
  public GetJobResponse get(Caller caller, GetJobRequest request, LongConsumer memory) {
    Job job = find(caller, request.getJobId());
    GetJobResponse.Builder response = GetJobResponse.newBuilder().setJob(job);
    if (request.getIncludeProblem()) {
      response.setProblem(problem(job, memory));
    }
    return response.build();
  }

  /** StreamProgress. The stream fails with a Refusal too. */
  public Multi<Job> watch(Caller caller, String jobId) {
    return streams.watch(caller, find(caller, jobId));
  }

  /** The job once it has reached a final state, or as it is after some time. No thread waits. */
  public Uni<Job> await(Caller caller, String jobId, Duration patience) {
    Job now = find(caller, jobId);
    return patience.toMillis() == 0
        ? Uni.createFrom().item(now)
        : streams
            .watch(caller, now)
            .select()
            .first(patience)
            .collect()
            .last()
            .replaceIfNullWith(now);
  }

  /** GetResult. */
  public GetResultResponse result(Caller caller, GetResultRequest request, LongConsumer memory) {
    UUID id = resolve(caller, request.getJobId());
    PageToken tokens = new PageToken(id.toString());
    int number = (int) tokens.decode(request.getPageToken(), 1);
    JobStore.ResultPage page =
        store
            .result(id, number, caller.scope())
            .or(
                () -> {
                  Job job = find(caller, id.toString());
                  if (request.getBestEffort() && job.hasEndTime() && job.hasBestAnswer()) {
                    return store.best(id, number, caller.scope());
                  }
                  if (job.getState() != JobState.JOB_STATE_SUCCEEDED) {
                    throw Failures.noResult(job);
                  }
                  // The job has succeeded between the two reads.
                  return store.result(id, number, caller.scope());
                })
            .orElseThrow(PageToken::invalid);
    memory.accept(Footprint.of(page.result()));
    return GetResultResponse.newBuilder()
        .setResult(page.result())
        .setNextPageToken(page.last() ? "" : tokens.encode(number + 1L))
        .build();
  }

  /** Every page of GetResult, joined. */
  public Result wholeResult(Caller caller, GetResultRequest first, LongConsumer memory) {
    return ResultPages.gather(first, request -> result(caller, request, memory));
  }

  /** ListJobs. */
  public ListJobsResponse list(Caller caller, ListJobsRequest request) {
    Requests.check(request);
    Set<JobState> states = new TreeSet<>(request.getStatesList());
    // The tokens of revision 0 stay good, for a list that is paged across an upgrade.
    String newer = request.getNameContains() + (request.getGroupBatches() ? " grouped" : "");
    PageToken tokens = new PageToken(states + " " + new TreeMap<>(request.getLabelsMap()) + newer);
    long position = tokens.decode(request.getPageToken(), Long.MAX_VALUE);
    int size =
        request.getPageSize() == 0
            ? DEFAULT_PAGE_SIZE
            : Math.min(request.getPageSize(), LARGEST_PAGE_SIZE);
    JobListing.Filter filter =
        new JobListing.Filter(
            caller.scope(),
            states,
            request.getLabelsMap(),
            request.getNameContains(),
            request.getGroupBatches());
    ListJobsResponse.Builder page = ListJobsResponse.newBuilder().setRevision(Revisions.CURRENT);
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
    Job job = find(caller, request.getJobId());
    store.cancel(id(job));
    return CancelJobResponse.newBuilder().setJob(find(caller, job.getId())).build();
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

  /** CancelJobs. */
  public CancelJobsResponse cancelAll(Caller caller, CancelJobsRequest request) {
    Requests.checkSelection(request.getLabelsMap());
    return CancelJobsResponse.newBuilder()
        .setCancelledCount(store.cancelAll(caller.scope(), request.getLabelsMap()))
        .build();
  }

  /** DeleteJobs. */
  public DeleteJobsResponse deleteAll(Caller caller, DeleteJobsRequest request) {
    Requests.checkSelection(request.getLabelsMap());
    JobStore.Deletion deletion = store.deleteAll(caller.scope(), request.getLabelsMap());
    return DeleteJobsResponse.newBuilder()
        .setDeletedCount(deletion.deleted())
        .setUnfinishedCount(deletion.unfinished())
        .build();
  }

  /** The depth of the queue, and the live workers. */
  public Overview overview(Caller caller) {
    JobListing.Census census = listing.census(caller.scope());
    return new Overview(census.queued(), census.running(), census.workers());
  }

  /** A page of ListJobs with the overview, at once and whenever either differs. */
  public Multi<Snapshot> feed(Caller caller, ListJobsRequest request) {
    return streams.feed(
        caller, () -> new Snapshot(withoutHistories(list(caller, request)), overview(caller)));
  }

  /** A live page is sent whole, a few times a second. */
  private static ListJobsResponse withoutHistories(ListJobsResponse page) {
    ListJobsResponse.Builder lean = page.toBuilder();
    lean.getJobsBuilderList().forEach(job -> job.getProgressBuilder().clearHistory());
    return lean.build();
  }

  private Job find(Caller caller, String jobId) {
    return store
        .find(resolve(caller, jobId))
        .filter(caller::sees)
        .orElseThrow(() -> Failures.noSuchJob(jobId));
  }

  private UUID resolve(Caller caller, String jobId) {
    if (!Requests.isShortId(jobId)) {
      return Requests.jobId(jobId);
    }
    List<Job> found = store.findByShortId(jobId.toLowerCase(Locale.ROOT), caller.scope());
    if (found.size() > 1) {
      throw Refusal.invalid(
          "job_id",
          "fits more than one job, such as %s and %s. Give a whole id."
              .formatted(found.get(0).getId(), found.get(1).getId()));
    }
    return id(found.stream().findAny().orElseThrow(() -> Failures.noSuchJob(jobId)));
  }

  private Problem problem(Job job, LongConsumer memory) {
    memory.accept(Footprint.PER_BYTE * store.problemSize(id(job)));
    byte[] bytes = stored(job);
    try {
      memory.accept(Footprint.ofValues(Problem.getDescriptor(), bytes));
      return Problem.parseFrom(bytes);
    } catch (IOException e) {
      throw new IllegalStateException("A stored problem is damaged.", e);
    }
  }

  private byte[] stored(Job job) {
    return store.problemBytes(id(job)).orElseThrow(() -> Failures.noSuchJob(job.getId()));
  }

  private static UUID id(Job job) {
    return UUID.fromString(job.getId());
  }
}
