package clcs.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.api.Caller;
import clcs.api.Jobs;
import clcs.formats.InputException;
import clcs.formats.write.OutputFormat;
import clcs.v1.GetJobRequest;
import clcs.v1.GetJobResponse;
import clcs.v1.Result;
import clcs.wire.Refusal;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;

/** A whole result as a file, printed by the command line's code. */
@Path("/v1")
class DownloadRoute {
  private final Jobs jobs;
  private final SecurityIdentity identity;

  DownloadRoute(Jobs jobs, SecurityIdentity identity) {
    this.jobs = jobs;
    this.identity = identity;
  }

  @GET
  @Path("/jobs/{id}/download")
  public Response download(
      @PathParam("id") String id, @QueryParam("format") @DefaultValue("text") String formatName) {
    OutputFormat format = format(formatName);
    Caller caller = Caller.of(identity);
    Result result = jobs.wholeResult(caller, id);
    GetJobResponse job =
        jobs.get(caller, GetJobRequest.newBuilder().setJobId(id).setIncludeProblem(true).build());
    try {
      format.requireFits(job.getProblem());
    } catch (InputException e) {
      throw Refusal.invalid("format", "does not fit this job. " + e.getMessage());
    }
    if (!result.getFeasible() && !format.showsInfeasible()) {
      throw Refusal.invalid("format", "cannot say that no such subsequence exists.");
    }
    StreamingOutput file =
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          format.print(job.getProblem(), result, out);
          out.flush();
        };
    // The file is named by the id, so that no text of a user's reaches a header.
    String name = "clcs-" + job.getJob().getId() + "." + format.extension();
    String type = format == OutputFormat.JSON ? MediaType.APPLICATION_JSON : MediaType.TEXT_PLAIN;
    return Response.ok(file, type + ";charset=UTF-8")
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
        .build();
  }

  private static OutputFormat format(String name) {
    return Arrays.stream(OutputFormat.values())
        .filter(format -> format.toString().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "format", "must be one of " + Arrays.toString(OutputFormat.values()) + "."));
  }
}
