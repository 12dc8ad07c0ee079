package clcs.web;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.TestServer;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The headers that a browser sends for another site's page get that page nothing. */
@Timeout(180)
class OtherSitesIT {
  private final TestServer server = TestServer.shared();
  private final Http http = Http.to(server);

  @ParameterizedTest
  @MethodSource("clcs.web.Route#all")
  void everyRouteRefusesAnotherOriginAndAnotherHost(Route route) throws IOException {
    assertThat(route.call(http.with("Origin", "http://other.example"), "a").refusal())
        .isEqualTo("403 CROSS_SITE_REQUEST");
    assertThat(route.call(http.with("Sec-Fetch-Site", "same-site"), "a").refusal())
        .isEqualTo("403 CROSS_SITE_REQUEST");
    assertThat(http.withHost("other.example", route.toString().replace("{id}", "a")))
        .contains(" 403 ", "HOST_NOT_ALLOWED", "CLCS_ALLOWED_HOSTS");
  }

  @Test
  void theServersOwnPagesAndLinksToThemAreServed() throws IOException {
    assertThat(
            http.with("Origin", "http://" + server.http().getAuthority()).get("/v1/jobs").status())
        .isEqualTo(200);
    assertThat(http.with("Sec-Fetch-Site", "cross-site").get("/").status()).isEqualTo(200);
    assertThat(http.withHost("localhost:1234", "GET /v1/jobs")).contains(" 200 ");
  }

  @Test
  void probesMayUseAnyHostButReachNothingElse() throws IOException {
    assertThat(http.withHost("worker-1", "GET /q/health/live")).contains(" 200 ");
    assertThat(http.withHost("worker-1", "GET /q/../v1/jobs")).contains(" 403 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/assets/main.js", "/v1/jobs", "/v1/nothing"})
  void everyResponseCarriesTheStrictPolicy(String path) {
    var headers = http.get(path).headers();

    assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
        .doesNotContain("unsafe");
    assertThat(headers.allValues("X-Content-Type-Options")).containsExactly("nosniff");
    assertThat(headers.allValues("Cache-Control")).containsExactly("no-store");
    assertThat(headers.allValues("Access-Control-Allow-Origin")).isEmpty();
  }
}
