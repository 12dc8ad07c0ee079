package clcs.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.SERVER_SENT_EVENTS;
import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import clcs.v1.Job;
import clcs.v1.ListJobsRequest;
import clcs.v1.ListJobsResponse;
import clcs.v1.Result;
import clcs.v1.SubmitRequest;
import clcs.wire.Revisions;
import com.google.gson.GsonBuilder;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.MethodDescriptor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The OpenAPI description of the routes, made from the contract so that the two cannot differ. */
final class OpenApi {
  private static final Map<String, String> INTEGER = Map.of("type", "integer");
  private static final Map<String, String> STRING = Map.of("type", "string");

  private final Schemas schemas = new Schemas();

  private OpenApi() {}

  static String json() {
    return new GsonBuilder()
        .setPrettyPrinting()
        .disableHtmlEscaping()
        .create()
        .toJson(inOrder(new OpenApi().document()));
  }

  private Map<String, ?> document() {
    Map<String, Map<String, Object>> paths = new LinkedHashMap<>();
    for (Operation operation : Operation.ALL) {
      paths
          .computeIfAbsent(operation.path(), path -> new LinkedHashMap<>())
          .put(operation.method().toLowerCase(Locale.ROOT), describe(operation));
    }
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("openapi", "3.1.0");
    document.put(
        "info",
        Map.of(
            "title", "clcs",
            "description", "Exact longest common subsequences under constraints, as durable jobs.",
            "version", "1." + Revisions.CURRENT));
    // Relative to this description, so that it holds behind a proxy's prefix too.
    document.put("servers", List.of(Map.of("url", ".")));
    document.put("security", List.of(Map.of(), Map.of("token", List.of())));
    document.put("paths", paths);
    document.put(
        "components",
        Map.of(
            "schemas", schemas.named(),
            "securitySchemes", Map.of("token", Map.of("type", "http", "scheme", "bearer"))));
    return document;
  }

  private Map<String, ?> describe(Operation operation) {
    Optional<MethodDescriptor> rpc = Operation.findRpc(operation.name());
    Optional<Descriptor> request =
        switch (operation.name()) {
          case "Solve" -> Optional.of(SubmitRequest.getDescriptor());
          case "StreamJobs" -> Optional.of(ListJobsRequest.getDescriptor());
          default -> rpc.map(MethodDescriptor::getInputType);
        };
    Map<String, Object> description = new LinkedHashMap<>();
    description.put("operationId", operation.name());
    description.put("summary", rpc.map(schemas::comment).orElse(operation.summary()));
    boolean hasBody = request.filter(SubmitRequest.getDescriptor()::equals).isPresent();
    description.put(
        "parameters",
        parameters(
            operation, hasBody ? List.of() : request.map(Descriptor::getFields).orElse(List.of())));
    if (hasBody) {
      Map<String, ?> body = content(APPLICATION_JSON, schemas.of(SubmitRequest.getDescriptor()));
      description.put("requestBody", Map.of("required", true, "content", body));
    }
    Map<String, Object> responses = new TreeMap<>(successes(operation, rpc));
    responses.put("default", response("A refusal.", content(APPLICATION_JSON, status())));
    description.put("responses", responses);
    return description;
  }

  private List<Object> parameters(Operation operation, List<FieldDescriptor> fields) {
    List<Object> parameters = new ArrayList<>();
    if (operation.path().contains("{id}")) {
      parameters.add(parameter("path", "id", "The job's id, or its last 8 characters.", STRING));
    }
    for (FieldDescriptor field : fields) {
      String name = field.getJsonName();
      if (field.isMapField()) {
        String description = schemas.comment(field) + " Each is written as key=value.";
        parameters.add(
            parameter("query", name, description, Map.of("type", "array", "items", STRING)));
      } else if (!name.equals("jobId")) {
        parameters.add(parameter("query", name, schemas.comment(field), schemas.of(field)));
      }
    }
    operation
        .parameters()
        .forEach(
            own -> parameters.add(parameter("query", own.name(), own.description(), own.schema())));
    return parameters;
  }

  private Map<String, ?> successes(Operation operation, Optional<MethodDescriptor> rpc) {
    return switch (operation.name()) {
      case "Solve" -> {
        Map<String, ?> outcome = content(APPLICATION_JSON, outcome());
        yield Map.of(
            "200", response("The job has ended, with a result or without one.", outcome),
            "202", response("The wait is over, and the job goes on.", outcome));
      }
      case "Download" ->
          ok(
              Map.of(
                  TEXT_PLAIN, Map.of("schema", STRING),
                  APPLICATION_JSON, Map.of("schema", schemas.of(Result.getDescriptor()))));
      case "GetOverview" -> ok(content(APPLICATION_JSON, overview()));
      case "StreamJobs" -> events(snapshot());
      default -> {
        Map<String, ?> message = schemas.of(rpc.orElseThrow().getOutputType());
        yield rpc.get().isServerStreaming()
            ? events(message)
            : ok(content(APPLICATION_JSON, message));
      }
    };
  }

  private Map<String, ?> outcome() {
    return schemas.define(
        "Outcome",
        Schemas.object(
            "A job, and its whole result if it has one.",
            Map.of(
                "job", schemas.of(Job.getDescriptor()),
                "result", schemas.of(Result.getDescriptor()))));
  }

  private Map<String, ?> overview() {
    return schemas.define(
        "Overview",
        Schemas.object(
            "The caller's unfinished jobs, and the live workers.",
            Map.of("queued", INTEGER, "running", INTEGER, "workers", INTEGER)));
  }

  private Map<String, ?> snapshot() {
    return schemas.define(
        "Snapshot",
        Schemas.object(
            "A page of jobs and the overview, at one moment.",
            Map.of("page", schemas.of(ListJobsResponse.getDescriptor()), "overview", overview())));
  }

  private Map<String, ?> status() {
    Map<String, ?> details = Map.of("type", "array", "items", Map.of("type", "object"));
    return schemas.define(
        "Status",
        Schemas.object(
            "A google.rpc.Status. Its first detail is an ErrorInfo, whose reason names the cause.",
            Map.of("code", INTEGER, "message", STRING, "details", details)));
  }

  private static Map<String, ?> parameter(
      String in, String name, String description, Map<String, ?> schema) {
    return Map.of(
        "in", in,
        "name", name,
        "description", description,
        "required", in.equals("path"),
        "schema", schema);
  }

  private static Map<String, ?> ok(Map<String, ?> content) {
    return Map.of("200", response("Success.", content));
  }

  private static Map<String, ?> events(Map<String, ?> data) {
    String description = "Server-sent events. The schema is that of each one's data.";
    return Map.of("200", response(description, content(SERVER_SENT_EVENTS, data)));
  }

  private static Map<String, ?> response(String description, Map<String, ?> content) {
    return Map.of("description", description, "content", content);
  }

  private static Map<String, ?> content(String type, Map<String, ?> schema) {
    return Map.of(type, Map.of("schema", schema));
  }

  /** Sorts the maps that have no order of their own, which would differ from run to run. */
  private static Object inOrder(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy =
          map instanceof LinkedHashMap ? new LinkedHashMap<>() : new TreeMap<>();
      map.forEach((key, inner) -> copy.put(key, inOrder(inner)));
      return copy;
    }
    return value instanceof List<?> list ? list.stream().map(OpenApi::inOrder).toList() : value;
  }
}
