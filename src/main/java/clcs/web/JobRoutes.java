package clcs.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import clcs.api.Caller;
import clcs.api.Jobs;
import clcs.v1.CancelJobRequest;
import clcs.v1.CancelJobsRequest;
import clcs.v1.DeleteJobRequest;
import clcs.v1.DeleteJobsRequest;
import clcs.v1.GetJobRequest;
import clcs.v1.GetResultRequest;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.ListJobsRequest;
import clcs.v1.SubmitRequest;
import clcs.wire.Refusal;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;

/** One route for each unary RPC, with the same request and response, and one that waits. */
@Path("/v1")
@Produces(APPLICATION_JSON)
@Blocking
class JobRoutes {
  static final String USUAL_WAIT = "300s";

  /** The server closes a connection that has been silent for half an hour. */
  static final int LONGEST_WAIT_SECONDS = 1200;

  private final Jobs jobs;
  private final SecurityIdentity identity;
  private final RequestMemory memory;

  JobRoutes(Jobs jobs, SecurityIdentity identity, RequestMemory memory) {
    this.memory = memory;
    this.jobs = jobs;
    this.identity = identity;
  }

  @POST
  @Path("/jobs")
  @Consumes(APPLICATION_JSON)
  public String submit(byte[] body) {
    return ProtoJson.print(jobs.submit(Caller.of(identity), submission(body), memory::reserve));
  }

  /** Submits a job, waits for its end, and answers with the job and its whole result. */
  @POST
  @Path("/solve")
  @Consumes(APPLICATION_JSON)
  public Uni<Response> solve(
      byte[] body, @QueryParam("wait") @DefaultValue(USUAL_WAIT) String wait, UriInfo uri) {
    Caller caller = Caller.of(identity);
    Duration patience = patience(wait);
    boolean bestEffort =
        ProtoJson.mergeQuery(uri, GetResultRequest.newBuilder(), "wait").getBestEffort();
    String id = jobs.submit(caller, submission(body), memory::reserve).getJob().getId();
    memory.shrinkTo(body.length);
    return after(caller, id, patience).map(job -> outcome(caller, job, bestEffort));
  }

  private Response outcome(Caller caller, Job job, boolean bestEffort) {
    StringBuilder json = new StringBuilder("{\"job\":").append(ProtoJson.print(job));
    if (job.getState() == JobState.JOB_STATE_SUCCEEDED
        || (bestEffort && job.hasEndTime() && job.hasBestAnswer())) {
      var request = GetResultRequest.newBuilder().setJobId(job.getId()).setBestEffort(bestEffort);
      json.append(",\"result\":")
          .append(ProtoJson.print(jobs.wholeResult(caller, request.build(), memory::reserve)));
    }
    return Response.status(job.hasEndTime() ? 200 : 202)
        .entity(json.append('}').toString())
        .build();
  }

  @GET
  @Path("/jobs")
  public String list(UriInfo uri) {
    var request = ProtoJson.mergeQuery(uri, ListJobsRequest.newBuilder());
    return ProtoJson.print(jobs.list(Caller.of(identity), request.build()));
  }

  @GET
  @Path("/jobs/{id}")
  public String get(@PathParam("id") String id, UriInfo uri) {
    var request = ProtoJson.mergeQuery(uri, GetJobRequest.newBuilder()).setJobId(id);
    return ProtoJson.print(jobs.get(Caller.of(identity), request.build(), memory::reserve));
  }

  @GET
  @Path("/jobs/{id}/result")
  public Uni<String> result(
      @PathParam("id") String id,
      @QueryParam("wait") @DefaultValue("0s") String wait,
      UriInfo uri) {
    Caller caller = Caller.of(identity);
    var request = ProtoJson.mergeQuery(uri, GetResultRequest.newBuilder(), "wait").setJobId(id);
    Duration patience = patience(wait);
    Uni<?> waited = patience.isZero() ? Uni.createFrom().voidItem() : after(caller, id, patience);
    return waited.map(
        unused -> ProtoJson.print(jobs.result(caller, request.build(), memory::reserve)));
  }

  @POST
  @Path("/jobs/{id}/cancel")
  public String cancel(@PathParam("id") String id) {
    var request = CancelJobRequest.newBuilder().setJobId(id);
    return ProtoJson.print(jobs.cancel(Caller.of(identity), request.build()));
  }

  @DELETE
  @Path("/jobs/{id}")
  public String delete(@PathParam("id") String id) {
    var request = DeleteJobRequest.newBuilder().setJobId(id);
    return ProtoJson.print(jobs.delete(Caller.of(identity), request.build()));
  }

  @POST
  @Path("/jobs/cancel")
  public String cancelAll(UriInfo uri) {
    var request = ProtoJson.mergeQuery(uri, CancelJobsRequest.newBuilder());
    return ProtoJson.print(jobs.cancelAll(Caller.of(identity), request.build()));
  }

  @DELETE
  @Path("/jobs")
  public String deleteAll(UriInfo uri) {
    var request = ProtoJson.mergeQuery(uri, DeleteJobsRequest.newBuilder());
    return ProtoJson.print(jobs.deleteAll(Caller.of(identity), request.build()));
  }

  private static SubmitRequest submission(byte[] body) {
    return ProtoJson.merge("body", ProtoJson.text(body), SubmitRequest.newBuilder()).build();
  }

  /** The job after a wait, on a thread that may block. */
  private Uni<Job> after(Caller caller, String id, Duration patience) {
    return jobs.await(caller, id, patience).emitOn(Infrastructure.getDefaultWorkerPool());
  }

  private static Duration patience(String wait) {
    if (!wait.matches("\\d{1,9}(\\.\\d{1,9})?s")) {
      throw Refusal.invalid("wait", "must be a number of seconds, such as 30s.");
    }
    Duration patience = Duration.parse("PT" + wait);
    Refusal.checkLimit("wait", patience.toSeconds(), LONGEST_WAIT_SECONDS, "seconds");
    return patience;
  }
}
