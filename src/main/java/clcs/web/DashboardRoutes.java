package clcs.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import clcs.api.Caller;
import clcs.api.Jobs;
import clcs.v1.SubmitRequest;
import com.google.gson.Gson;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.Map;

/** The routes that only the dashboard calls. They change with it, and are not part of the API. */
@Path("/dashboard")
@Produces(APPLICATION_JSON)
class DashboardRoutes {
  private static final Gson GSON = new Gson();

  private final Jobs jobs;
  private final SecurityIdentity identity;

  DashboardRoutes(Jobs jobs, SecurityIdentity identity) {
    this.jobs = jobs;
    this.identity = identity;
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
    return GSON.toJson(new FormReader(Form.parse(body)).preview());
  }

  @POST
  @Path("/jobs")
  @Consumes(APPLICATION_JSON)
  public String submit(byte[] body) {
    FormReader reader = new FormReader(Form.parse(body));
    SubmitRequest request = reader.request();
    String id = jobs.submit(Caller.of(identity), request).getJob().getId();
    return GSON.toJson(Map.of("jobId", id, "warnings", reader.warnings()));
  }
}
