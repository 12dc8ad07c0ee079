package clcs.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import clcs.api.Caller;
import clcs.api.Jobs;
import clcs.v1.CancelJobRequest;
import clcs.v1.DeleteJobRequest;
import clcs.v1.GetJobRequest;
import clcs.v1.GetResultRequest;
import clcs.v1.ListJobsRequest;
import clcs.v1.SubmitRequest;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;

/** One route for each unary RPC, with the same request and response. */
@Path("/v1")
@Produces(APPLICATION_JSON)
class JobRoutes {
  private final Jobs jobs;
  private final SecurityIdentity identity;

  JobRoutes(Jobs jobs, SecurityIdentity identity) {
    this.jobs = jobs;
    this.identity = identity;
  }

  @POST
  @Path("/jobs")
  @Consumes(APPLICATION_JSON)
  public String submit(byte[] body) {
    var request = ProtoJson.merge("body", ProtoJson.text(body), SubmitRequest.newBuilder());
    return ProtoJson.print(jobs.submit(Caller.of(identity), request.build()));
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
    return ProtoJson.print(jobs.get(Caller.of(identity), request.build()));
  }

  @GET
  @Path("/jobs/{id}/result")
  public String result(@PathParam("id") String id, UriInfo uri) {
    var request = ProtoJson.mergeQuery(uri, GetResultRequest.newBuilder()).setJobId(id);
    return ProtoJson.print(jobs.result(Caller.of(identity), request.build()));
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
}
