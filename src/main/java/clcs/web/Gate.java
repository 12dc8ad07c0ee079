package clcs.web;

import clcs.wire.Refusal;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What every HTTP request passes first: the site policy, and the headers that bind the browser. */
@Singleton
class Gate {
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
              + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
              + " require-trusted-types-for 'script'",
          "Cross-Origin-Opener-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          // Sequences stay out of caches, and an upgrade never meets the old release's scripts.
          "Cache-Control",
          "no-store",
          // Otherwise nginx holds events back.
          "X-Accel-Buffering",
          "no");

  private final SitePolicy policy;

  Gate(
      @ConfigProperty(name = "clcs.allowed-hosts") Optional<List<String>> allowedHosts,
      @ConfigProperty(name = "quarkus.http.host") String ownHost,
      @ConfigProperty(name = "clcs.auth") boolean needsTokens) {
    // A site that borrows a name gets no token with it, so with tokens the list is optional.
    policy =
        new SitePolicy(
            Stream.concat(Stream.of(ownHost), allowedHosts.orElse(List.of()).stream())
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet()),
            needsTokens && allowedHosts.isEmpty());
  }

  void install(@Observes Filters filters) {
    filters.register(this::pass, SecurityHandlerPriorities.AUTHENTICATION + 1);
  }

  private void pass(RoutingContext context) {
    // Set last, because the handler of static files has caching headers of its own.
    context.addHeadersEndHandler(unused -> HEADERS.forEach(context.response()::putHeader));
    try {
      check(context.request(), context.normalizedPath());
    } catch (Refusal refusal) {
      context
          .response()
          .setStatusCode(ErrorResponses.httpStatus(refusal))
          .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
          .end(ProtoJson.print(refusal.toStatus()));
      // Quarkus holds the body back for a route to read, which would stall the connection.
      context.request().resume();
      return;
    }
    context.next();
  }

  private void check(HttpServerRequest request, String path) {
    // Probes and scrapers come by any name, and learn nothing about a job.
    if (path.startsWith("/q/")) {
      return;
    }
    HostAndPort named = request.authority();
    String authority =
        named == null ? "" : named.host() + (named.port() < 0 ? "" : ":" + named.port());
    policy.checkHost(authority);
    // Any site may link to the dashboard's page, which holds no data and cannot be framed.
    if (!(path.equals("/") && request.method().equals(HttpMethod.GET))) {
      SitePolicy.checkSite(
          authority, request.getHeader("Origin"), request.getHeader("Sec-Fetch-Site"));
    }
  }
}
