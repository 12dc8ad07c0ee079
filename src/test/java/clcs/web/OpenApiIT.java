package clcs.web;

import static clcs.testing.Requests.include;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Requests;
import clcs.testing.TestServer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The served description, against the routes that the server has and what they answer. */
@Timeout(180)
class OpenApiIT {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static Http http;
  private static JsonNode description;

  @BeforeAll
  static void fetch() throws IOException {
    http = Http.to(TestServer.shared());
    description = JSON.readTree(http.get("/openapi.json").body());
    // Clients must allow for later fields, but today's answers may have no undescribed one.
    description
        .at("/components/schemas")
        .forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
  }

  static List<Route> routes() {
    return Route.all().stream().filter(route -> route.path().startsWith("/v1/")).toList();
  }

  @Test
  void itHasExactlyTheRoutesOfTheApi() {
    assertThat(description.get("paths").properties())
        .flatMap(
            path ->
                path.getValue().properties().stream()
                    .map(
                        method ->
                            new Route(method.getKey().toUpperCase(Locale.ROOT), path.getKey()))
                    .toList())
        .containsExactlyInAnyOrderElementsOf(routes());
  }

  @Test
  void everythingInItIsExplained() {
    assertThat(description.findValuesAsText("description")).doesNotContain("");
    assertThat(description.findValuesAsText("summary")).doesNotContain("");
    assertThat(description.at("/components/schemas/Run/properties/xStart/description").asText())
        .isEqualTo("The offset of the first symbol in X.");
    assertThat(description.at("/components/schemas/Sequence/properties/text/description").asText())
        .isEqualTo("Each Unicode code point is a symbol.");
  }

  @ParameterizedTest
  @MethodSource("routes")
  void eachRouteTakesItsParametersAndAnswersAsDescribed(Route route) throws IOException {
    JsonNode operation = operation(route);
    String mark = UUID.randomUUID().toString();
    var anchor = Requests.anchor("AC").toBuilder().setMismatches(1).build();
    var request = Requests.scored(Requests.of("AGC", "ACG", include("C"), anchor));
    request.putLabels("batch", mark).setExplain(true);
    StringBuilder path = new StringBuilder(route.path().replace("{id}", http.finish(request)));
    for (JsonNode parameter : operation.get("parameters")) {
      if (parameter.get("in").asText().equals("query")) {
        path.append(path.indexOf("?") < 0 ? '?' : '&').append(parameter.get("name").asText());
        path.append('=').append(example(parameter, mark));
      }
    }
    String body = "";
    if (operation.has("requestBody")) {
      body = ProtoJson.print(request.build());
      assertFits(operation.at("/requestBody/content/application~1json/schema"), body);
    }

    JsonNode content = operation.at("/responses/200/content");
    if (content.has("text/event-stream")) {
      try (Stream<String> events = http.stream(path.toString())) {
        String data = events.iterator().next().substring("data:".length());
        assertFits(content.at("/text~1event-stream/schema"), data);
      }
    } else {
      Http.Answer answer = http.call(route.method(), path.toString(), body);
      assertThat(answer.status()).as(answer.body()).isEqualTo(200);
      assertFits(content.at("/application~1json/schema"), answer.body());
    }
  }

  @Test
  void aRefusalIsAsDescribed() throws IOException {
    JsonNode refusal = operation(new Route("POST", "/v1/jobs")).at("/responses/default/content");

    assertFits(refusal.at("/application~1json/schema"), http.call("POST", "/v1/jobs", "{}").body());
  }

  private static JsonNode operation(Route route) {
    return description.get("paths").get(route.path()).get(route.method().toLowerCase(Locale.ROOT));
  }

  private static String example(JsonNode parameter, String batch) {
    return switch (parameter.get("name").asText()) {
      case "labels" -> "batch=" + batch;
      case "states" -> "JOB_STATE_SUCCEEDED";
      case "format" -> "json";
      case "wait" -> "170s";
      case "pageSize" -> "5";
      default -> parameter.at("/schema/type").asText().equals("boolean") ? "true" : "";
    };
  }

  private static void assertFits(JsonNode reference, String json) throws IOException {
    ObjectNode schema = reference.deepCopy();
    schema.set("components", description.get("components"));

    assertThat(
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(schema)
                .validate(JSON.readTree(json)))
        .as(json)
        .isEmpty();
  }
}
