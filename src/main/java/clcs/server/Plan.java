package clcs.server;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one run of the service.
 *
 * @param ownToken the token of the command that embeds the service
 */
record Plan(
    Role role,
    DatabaseOptions database,
    NetworkOptions network,
    TuningOptions tuning,
    Logging logging,
    Optional<String> ownToken) {

  record Logging(String level, boolean json) {
    static final Logging QUIET = new Logging("ERROR", false);

    static Logging of(String level, boolean json) {
      if (!level.matches("(?i)debug|info|warn|error")) {
        throw StartupException.usage("--log-level must be debug, info, warn or error.");
      }
      return new Logging(level.toUpperCase(Locale.ROOT), json);
    }
  }

  /** Whether the service lives only as long as one command. */
  boolean brief() {
    return ownToken.isPresent();
  }

  boolean tls() {
    return network.certificate != null;
  }

  /** The settings that Quarkus itself acts on. */
  Map<String, String> properties(String jdbcUrl) {
    Map<String, String> properties = new HashMap<>();
    properties.put("clcs.role", role.toString());
    properties.put("clcs.auth", "" + network.auth);
    Environment.variable("CLCS_ALLOWED_HOSTS")
        .ifPresent(hosts -> properties.put("clcs.allowed-hosts", hosts));
    properties.put("quarkus.datasource.jdbc.url", jdbcUrl);
    properties.put("quarkus.datasource.jdbc.max-size", "" + tuning.poolSize);
    properties.put("quarkus.log.category.\"clcs\".level", logging.level());
    properties.put("quarkus.log.console.level", logging.level());
    properties.put("quarkus.log.console.json.enabled", "" + logging.json());
    properties.put("quarkus.http.host", network.host);
    properties.put(tls() ? "quarkus.http.ssl-port" : "quarkus.http.port", "" + network.httpPort);
    properties.put("quarkus.http.limits.max-body-size", tuning.maxRequestMib + "M");
    properties.put(
        "quarkus.grpc.server.max-inbound-message-size", "" + (tuning.maxRequestMib << 20));
    // Quarkus cannot leave the gRPC server out, so a worker's is kept out of the way.
    properties.put(
        "quarkus.grpc.server.host", role.answers() ? network.host : NetworkOptions.LOOPBACK);
    properties.put("quarkus.grpc.server.port", role.answers() ? "" + network.grpcPort : "0");
    if (tls()) {
      properties.put("quarkus.http.insecure-requests", "disabled");
      properties.put("quarkus.http.ssl.certificate.files", listItem(network.certificate));
      properties.put("quarkus.http.ssl.certificate.key-files", listItem(network.key));
      properties.put("quarkus.grpc.server.plain-text", "false");
      properties.put("quarkus.grpc.server.ssl.certificate", "" + network.certificate);
      properties.put("quarkus.grpc.server.ssl.key", "" + network.key);
    }
    // Quarkus would expand "${...}" in a path or a password.
    properties.replaceAll((name, value) -> value.replace("$", "\\$"));
    return properties;
  }

  private static String listItem(@Nullable Object value) {
    return String.valueOf(value).replace("\\", "\\\\").replace(",", "\\,");
  }
}
