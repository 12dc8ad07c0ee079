package clcs.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.api.Caller;
import clcs.api.Jobs;
import clcs.formats.InputException;
import clcs.formats.write.OutputFormat;
import clcs.formats.write.Pairing;
import clcs.v1.GetJobRequest;
import clcs.v1.GetJobResponse;
import clcs.v1.GetResultRequest;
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
  private final RequestMemory memory;

  DownloadRoute(Jobs jobs, SecurityIdentity identity, RequestMemory memory) {
    this.jobs = jobs;
    this.identity = identity;
    this.memory = memory;
  }

  @GET
  @Path("/jobs/{id}/download")
  public Response download(
      @PathParam("id") String id,
      @QueryParam("format") @DefaultValue("text") String formatName,
      @QueryParam("bestEffort") boolean bestEffort,
      @QueryParam("substitutions") boolean substitutions) {
    Caller caller = Caller.of(identity);
    OutputFormat format = format(formatName);
    var pages = GetResultRequest.newBuilder().setJobId(id).setBestEffort(bestEffort);
    Result result = jobs.wholeResult(caller, pages.build(), memory::reserve);
    var withProblem = GetJobRequest.newBuilder().setJobId(id).setIncludeProblem(true);
    GetJobResponse job = jobs.get(caller, withProblem.build(), memory::reserve);
    try {
      format.requireFits(job.getProblem());
    } catch (InputException e) {
      throw Refusal.invalid("format", "does not fit this job. " + e.getMessage());
    }
    if (!result.getFeasible() && !format.showsInfeasible()) {
      throw Refusal.invalid("format", "cannot say that no such subsequence exists.");
    }
    Pairing pairing = substitutions ? Pairing.SUBSTITUTIONS : Pairing.GAPS;
    StreamingOutput file =
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          format.print(job.getProblem(), result, pairing, out);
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
