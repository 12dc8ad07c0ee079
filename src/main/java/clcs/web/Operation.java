package clcs.web;

import clcs.formats.write.OutputFormat;
import clcs.v1.LcsServiceProto;
import com.google.protobuf.Descriptors.MethodDescriptor;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A route of the API, for its description.
 *
 * @param name the RPC that it serves, or else a name of its own
 * @param summary empty if the RPC's comment says it all
 * @param parameters the query parameters that are not fields of the RPC's request
 */
record Operation(
    String method, String path, String name, String summary, List<Parameter> parameters) {
  /** A query parameter, with its JSON schema. */
  record Parameter(String name, String description, Map<String, ?> schema) {}

  private static final Parameter BEST_EFFORT =
      new Parameter(
          "bestEffort",
          "Whether a job that failed or was cancelled may give its best answer, marked unproven.",
          Map.of("type", "boolean"));

  private static final Parameter FORMAT =
      new Parameter(
          "format",
          "The file's format.",
          Map.of(
              "type", "string",
              "default", "text",
              "enum", Arrays.stream(OutputFormat.values()).map(String::valueOf).toList()));

  private static final Parameter SUBSTITUTIONS =
      new Parameter(
          "substitutions",
          "Whether an LCS's alignment pairs the unmatched symbols that face each other, as"
              + " mismatches. A scored alignment has its own pairs.",
          Map.of("type", "boolean"));

  static final List<Operation> ALL =
      List.of(
          new Operation(
              "POST",
              "/v1/solve",
              "Solve",
              "Submits a problem, waits for the job to end, and returns it with its whole result.",
              List.of(waiting(JobRoutes.USUAL_WAIT), BEST_EFFORT)),
          rpc("POST", "/v1/jobs", "Submit"),
          rpc("GET", "/v1/jobs", "ListJobs"),
          rpc("DELETE", "/v1/jobs", "DeleteJobs"),
          rpc("POST", "/v1/jobs/cancel", "CancelJobs"),
          rpc("GET", "/v1/jobs/{id}", "GetJob"),
          rpc("DELETE", "/v1/jobs/{id}", "DeleteJob"),
          rpc("GET", "/v1/jobs/{id}/progress", "StreamProgress"),
          rpc("GET", "/v1/jobs/{id}/result", "GetResult", waiting("0s")),
          rpc("POST", "/v1/jobs/{id}/cancel", "CancelJob"),
          new Operation(
              "GET",
              "/v1/jobs/{id}/download",
              "Download",
              "Returns the whole result as a file.",
              List.of(FORMAT, BEST_EFFORT, SUBSTITUTIONS)),
          new Operation(
              "GET",
              "/v1/overview",
              "GetOverview",
              "Counts the caller's unfinished jobs, and the live workers.",
              List.of()),
          new Operation(
              "GET",
              "/v1/events",
              "StreamJobs",
              "Sends a page of ListJobs with the overview, at once and whenever either changes.",
              List.of()));

  /** The RPC of this name, if the contract has one. */
  static Optional<MethodDescriptor> findRpc(String name) {
    return Optional.ofNullable(
        LcsServiceProto.getDescriptor().findServiceByName("LcsService").findMethodByName(name));
  }

  private static Operation rpc(String method, String path, String name, Parameter... parameters) {
    return new Operation(method, path, name, "", List.of(parameters));
  }

  private static Parameter waiting(String usual) {
    return new Parameter(
        "wait",
        "How long to wait for the job to end: at most " + JobRoutes.LONGEST_WAIT_SECONDS + "s.",
        Map.of("type", "string", "default", usual));
  }
}
