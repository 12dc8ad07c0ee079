package clcs.server;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where to listen, and whom to let in. */
final class NetworkOptions {
  static final String LOOPBACK = "127.0.0.1";

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on (127.0.0.1).")
  String host = LOOPBACK;

  @Option(
      names = "--grpc-port",
      paramLabel = "N",
      description = "The gRPC port (9000); 0 picks a free one.")
  int grpcPort = 9000;

  @Option(
      names = "--http-port",
      paramLabel = "N",
      description = "The port of the dashboard, health and metrics (8080).")
  int httpPort = 8080;

  @Option(names = "--auth", description = "Require a token from `clcs token create`.")
  boolean auth;

  @Option(names = "--insecure", description = "Listen beyond loopback without --auth.")
  boolean insecure;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "A PEM certificate chain, which turns on TLS for both ports.")
  @Nullable Path certificate;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      description = "The certificate's PEM private key.")
  @Nullable Path key;

  /** Free loopback ports that need a token, for a service that lives as long as one command. */
  static NetworkOptions forOneCommand() {
    NetworkOptions options = new NetworkOptions();
    options.grpcPort = 0;
    options.httpPort = 0;
    options.auth = true;
    return options;
  }
}
