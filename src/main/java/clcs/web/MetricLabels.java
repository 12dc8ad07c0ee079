package clcs.web;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.Set;

/**
 * Keeps callers' text out of the open metrics. Quarkus labels a request with its route, but one
 * that is refused before it has a route with its whole path, job id and all.
 */
@Singleton
@Priority(Integer.MAX_VALUE) // Before Quarkus's cap on the label, which such paths would use up.
class MetricLabels implements MeterFilter {
  private static final String OTHER = "UNKNOWN";
  private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "DELETE");
  private static final Set<String> PLAIN =
      Set.of("root", "NOT_FOUND", "REDIRECTION", OpenApiRoute.PATH);

  @Override
  public Meter.Id map(Meter.Id id) {
    String uri = id.getTag("uri");
    String method = id.getTag("method");
    if (uri == null || method == null) {
      return id;
    }
    return id.withTag(Tag.of("uri", route(uri)))
        .withTag(Tag.of("method", METHODS.contains(method) ? method : OTHER));
  }

  private static String route(String uri) {
    if (PLAIN.contains(uri) || isRoute(uri)) {
      return uri;
    }
    if (uri.matches("/(assets|dashboard)/.*")) {
      return uri.substring(0, uri.indexOf('/', 1)) + "/*";
    }
    String withoutId = uri.replaceFirst("^/v1/jobs/[^/]+", "/v1/jobs/{id}");
    return isRoute(withoutId) ? withoutId : OTHER;
  }

  private static boolean isRoute(String path) {
    return Operation.ALL.stream().anyMatch(operation -> operation.path().equals(path));
  }
}
