package clcs.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import clcs.api.Caller;
import clcs.api.Jobs;
import clcs.formats.write.Remarks;
import clcs.v1.GetJobRequest;
import clcs.v1.GetResultRequest;
import clcs.v1.Placement;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Limits;
import com.google.gson.Gson;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.HashMap;
import java.util.Map;

/**
 * The routes that only the dashboard calls. They change with it, and are not part of the API. Each
 * checks its caller first, and does not count on the policy for its path.
 */
@Path("/dashboard")
@Produces(APPLICATION_JSON)
class DashboardRoutes {
  private static final Gson GSON = new Gson();

  private final Jobs jobs;
  private final Limits limits;
  private final SecurityIdentity identity;
  private final RequestMemory memory;

  DashboardRoutes(Jobs jobs, Limits limits, SecurityIdentity identity, RequestMemory memory) {
    this.jobs = jobs;
    this.limits = limits;
    this.identity = identity;
    this.memory = memory;
  }

  /** Who the token belongs to. Signing in is asking this and not being refused. */
  @GET
  @Path("/caller")
  public String caller() {
    Caller caller = Caller.of(identity);
    return GSON.toJson(Map.of("owner", caller.owner(), "admin", caller.admin()));
  }

  /** What the form's X holds, for the user to see before submitting. */
  @POST
  @Path("/preview")
  @Consumes(APPLICATION_JSON)
  public String preview(byte[] body) {
    Caller.of(identity);
    return GSON.toJson(reader(body).preview());
  }

  /** The constraints in a file, for the form to add to its list. */
  @POST
  @Path("/patterns")
  @Consumes(APPLICATION_JSON)
  public String patterns(byte[] body) {
    Caller.of(identity);
    return GSON.toJson(reader(body).patterns(limits.constraints()));
  }

  @POST
  @Path("/jobs")
  @Consumes(APPLICATION_JSON)
  public String submit(byte[] body) {
    Caller caller = Caller.of(identity);
    FormReader reader = reader(body);
    String id = jobs.submit(caller, reader.request(), memory::reserve).getJob().getId();
    return GSON.toJson(Map.of("jobId", id, "notes", reader.doubts()));
  }

  /** What the command line's summary would remark on a result. */
  @GET
  @Path("/jobs/{id}/remarks")
  public String remarks(@PathParam("id") String id, @QueryParam("bestEffort") boolean bestEffort) {
    Caller caller = Caller.of(identity);
    var first = GetResultRequest.newBuilder().setJobId(id).setBestEffort(bestEffort);
    // Only the symbols and the witness are paged, and the remarks need neither.
    Result result = jobs.result(caller, first.build(), memory::reserve).getResult();
    var job = GetJobRequest.newBuilder().setJobId(id).setIncludeProblem(true);
    Problem problem = jobs.get(caller, job.build(), memory::reserve).getProblem();
    Map<Integer, String> scattered = new HashMap<>();
    for (Placement placement : result.getPlacementsList()) {
      Remarks.scattered(problem, placement)
          .ifPresent(remark -> scattered.put(placement.getConstraintIndex(), remark));
    }
    String chance = Remarks.chance(problem, result).orElse("");
    return GSON.toJson(Map.of("scattered", scattered, "chance", chance));
  }

  private FormReader reader(byte[] body) {
    return new FormReader(Form.parse(body), memory::reserve);
  }
}
