package clcs.server;

import clcs.store.DatabaseAddress;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;

/** Finds the usual reasons for a failed start, while they can still be put in plain words. */
final class Preflight {
  private static final Duration DATABASE_WAIT = Duration.ofSeconds(20);
  private static final Duration DATABASE_PAUSE = Duration.ofMillis(250);

  private Preflight() {}

  static void check(Plan plan) {
    plan.tuning().check();
    NetworkOptions network = plan.network();
    InetAddress host = resolve(network.host);
    if (plan.role().answers() && !host.isLoopbackAddress() && !network.auth && !network.insecure) {
      throw StartupException.usage(
          "Anyone who can reach %s could read and submit jobs. Require tokens with --auth (see"
                  .formatted(network.host)
              + " `clcs token create`), or accept that with --insecure.");
    }
    checkTls(network);
    checkPort(host, "--http-port", network.httpPort);
    if (plan.role().answers()) {
      checkPort(host, "--grpc-port", network.grpcPort);
      if (network.grpcPort != 0 && network.grpcPort == network.httpPort) {
        throw StartupException.usage("--grpc-port and --http-port must differ.");
      }
    }
  }

  static InetAddress resolve(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw StartupException.usage("--host " + host + " is not a known address.");
    }
  }

  private static void checkPort(InetAddress host, String flag, int port) {
    TuningOptions.checkRange(flag, port, 0, 65_535);
    try {
      new ServerSocket(port, 1, host).close();
    } catch (IOException e) {
      throw StartupException.failure(
          "Cannot listen on port %s of %s: %s. Choose another with %s."
              .formatted(port, host.getHostAddress(), e.getMessage(), flag));
    }
  }

  private static void checkTls(NetworkOptions network) {
    Path certificate = network.certificate;
    Path key = network.key;
    if (certificate == null && key == null) {
      return;
    }
    if (certificate == null || key == null) {
      throw StartupException.usage("--tls-cert and --tls-key go together.");
    }
    checkPem("--tls-cert", certificate, "CERTIFICATE");
    checkPem("--tls-key", key, "(RSA |EC )?PRIVATE KEY");
  }

  private static void checkPem(String flag, Path file, String label) {
    try {
      String text = Files.readString(file, StandardCharsets.ISO_8859_1);
      if (!Pattern.compile("-----BEGIN " + label + "-----").matcher(text).find()) {
        throw StartupException.usage(
            "%s %s is not the right kind of PEM file, or is encrypted.".formatted(flag, file));
      }
    } catch (IOException e) {
      throw StartupException.usage("%s %s cannot be read.".formatted(flag, file));
    }
  }

  /** Waits a little, because a database is often started at the same moment as its clients. */
  static void awaitDatabase(DatabaseAddress address) {
    long deadline = System.nanoTime() + DATABASE_WAIT.toNanos();
    for (boolean first = true; ; first = false) {
      try {
        address.connect().close();
        return;
      } catch (SQLException e) {
        // A wrong login or a missing database will not mend itself.
        if (String.valueOf(e.getSQLState()).matches("28...|3D...|08004")
            || System.nanoTime() - deadline > 0) {
          throw StartupException.failure(
              "Cannot use the database " + address + ": " + e.getMessage());
        }
        if (first) {
          Logger.getLogger(Preflight.class).warnf("Waiting for the database %s.", address);
        }
        LockSupport.parkNanos(DATABASE_PAUSE.toNanos());
      }
    }
  }
}
