package clcs.web;

import static clcs.testing.Calls.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Requests;
import clcs.testing.SecuredServer;
import clcs.testing.TestServer;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(180)
class HttpTokensIT {
  private static TestServer server;
  private static Http anyone;
  private static String ownersToken;
  private static Http owner;
  private static Http other;
  private static Http revoked;
  private static String job;

  @BeforeAll
  static void start() {
    server = SecuredServer.shared();
    anyone = Http.to(server);
    ownersToken = server.createToken("genomics");
    owner = anyone.as(ownersToken);
    other = anyone.as(server.createToken("proteomics"));
    job = owner.finish(Requests.tiny().setName("Private job"));
    String token = server.createToken("genomics");
    server.revokeToken(token);
    revoked = anyone.as(token);
  }

  @ParameterizedTest
  @MethodSource("clcs.web.Route#all")
  void everyRouteRefusesAMissingWrongOrRevokedToken(Route route) {
    assertThat(route.call(anyone, job).refusal()).isEqualTo("401 TOKEN_REQUIRED");
    assertThat(route.call(anyone.as(ownersToken + "x"), job).refusal())
        .isEqualTo("401 TOKEN_INVALID");
    assertThat(route.call(revoked, job).refusal()).isEqualTo("401 TOKEN_INVALID");
  }

  @ParameterizedTest
  @MethodSource("clcs.web.Route#all")
  void noOtherSpellingOfAPathGetsPastTheToken(Route route) {
    for (String odd : List.of(";a/", "%3Ba/", "%2F", "%5C", "//", "/./")) {
      String path = route.path().replaceFirst("(?<=.)/", odd);

      assertThat(new Route(route.method(), path).call(anyone, job).status()).isIn(401, 404, 405);
    }
  }

  @Test
  void refusedRequestsLeaveNoIdInTheOpenMetricsAndCrowdOutNoRoute() throws Exception {
    String mark = UUID.randomUUID().toString();
    for (int index = 0; index < 40; index++) {
      anyone.get("/v1/jobs/" + mark + index + "/result");
      anyone.get("/dashboard/" + mark + index);
      anyone.with("Origin", "http://other.example").get("/" + mark + index);
    }
    anyone.call("M" + mark, "/v1/jobs", "");
    anyone.get("/openapi.json");

    eventually().until(() -> server.get("/q/metrics").body().contains("uri=\"/openapi.json\""));
    assertThat(server.get("/q/metrics").body())
        .contains("status=\"401\",uri=\"/v1/jobs/{id}/result\"")
        .doesNotContain(mark, job);
  }

  @ParameterizedTest
  @MethodSource("clcs.web.Route#ofOneJob")
  void everyRouteOfAJobIsItsOwnersAlone(Route route) {
    String id = owner.finish(Requests.tiny());

    assertThat(route.call(other, id).refusal()).isEqualTo("404 JOB_NOT_FOUND");
    assertThat(route.call(owner, id).status()).isEqualTo(200);
  }

  @Test
  void listsAndEventsHoldTheCallersJobsAndAnAdminsHoldAll() {
    Http admin = anyone.as(server.createAdminToken("operations"));

    assertThat(Stream.of(owner, admin))
        .allSatisfy(http -> assertThat(http.get("/v1/jobs").body()).contains(job))
        .allSatisfy(http -> assertThat(firstEvent(http)).contains(job));
    assertThat(other.get("/v1/jobs").body()).contains("\"jobs\"").doesNotContain(job);
    assertThat(firstEvent(other)).contains("\"jobs\"").doesNotContain(job);
  }

  @Test
  void aListOfHostsLimitsTheNamesThatAreAnswered() throws IOException {
    assertThat(anyone.withHost("lab.example:8080", "GET /v1/jobs")).contains("TOKEN_REQUIRED");
    assertThat(anyone.withHost("other.example", "GET /v1/jobs")).contains("HOST_NOT_ALLOWED");
  }

  @Test
  void ownersDoNotShareRequestIds() {
    assertThat(other.submit(Requests.tiny().setRequestId("same")))
        .isNotEqualTo(owner.submit(Requests.tiny().setRequestId("same")));
  }

  @Test
  void anOpenStreamEndsWhenItsTokenIsRevoked() {
    String token = server.createToken("genomics");
    String id = owner.submit(Requests.slow(300));
    try (Stream<String> events = anyone.as(token).stream("/v1/events");
        Stream<String> progress = anyone.as(token).stream("/v1/jobs/" + id + "/progress")) {
      server.revokeToken(token);

      assertThat(Stream.of(events, progress).map(lines -> String.join("\n", lines.toList())))
          .allSatisfy(
              text -> assertThat(text).containsPattern("event:refusal\ndata:.*TOKEN_INVALID"));
    } finally {
      owner.cancel(id);
    }
  }

  @Test
  @Tag("browser")
  void aSharedLinkAsksForATokenAndThenShowsTheJobToItsOwnerAlone() {
    try (Browser browser = new Browser(server)) {
      browser.open("#/jobs/" + job);
      signIn(browser, "wrong");
      browser.awaitText("#token-error", "wrong, or it has been revoked");
      browser.assertAccessible();

      signIn(browser, ownersToken);
      browser.awaitText("h1", "Private job");
      browser.awaitText("#account", "genomics");
      assertThat(browser.download("[data-format=fasta]")).endsWith("XYZ\n");

      browser.click("#account button");
      String token = server.createToken("proteomics");
      signIn(browser, token);
      browser.awaitText("h1", "No such job");

      browser.click("nav a");
      browser.awaitText("#overview", "Live workers\n1");
      server.revokeToken(token);
      browser.awaitText("#token-error", "revoked");
    }
  }

  private static void signIn(Browser browser, String token) {
    browser.type("#token", token + "\n");
  }

  private static String firstEvent(Http http) {
    try (Stream<String> lines = http.stream("/v1/events")) {
      return lines.iterator().next();
    }
  }
}
