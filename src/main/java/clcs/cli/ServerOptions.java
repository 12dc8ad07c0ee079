package clcs.cli;

import clcs.client.CallException;
import clcs.client.Client;
import clcs.client.Target;
import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.server.EmbeddedService;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which service a command talks to: a server, or one that runs for this command alone. */
final class ServerOptions {
  private static final int USUAL_PORT = 9000;

  @Option(
      names = "--server",
      paramLabel = "HOST:PORT",
      order = 50,
      description = "The server's gRPC address: CLCS_SERVER, or 127.0.0.1:9000.")
  @Nullable String server;

  @Option(
      names = "--embedded",
      order = 51,
      description = "Run the whole service, with its database, for this command alone.")
  boolean embedded;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      order = 52,
      description = "Where --embedded keeps its jobs: CLCS_DATA_DIR, or ~/.local/share/clcs.")
  @Nullable Path dataDir;

  @Option(
      names = "--token",
      paramLabel = "TOKEN",
      order = 53,
      description = "The access token. Prefer CLCS_TOKEN, which other users cannot see.")
  @Nullable String token;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      order = 54,
      description = "A file that holds the token: CLCS_TOKEN_FILE.")
  @Nullable Path tokenFile;

  @Option(names = "--tls", order = 55, description = "Connect with TLS: CLCS_TLS=true.")
  boolean tls = variable("CLCS_TLS").matches("(?i)true|1|yes");

  @Option(
      names = "--tls-ca",
      paramLabel = "FILE",
      order = 56,
      description = "Connect with TLS, and trust these PEM certificates: CLCS_TLS_CA.")
  @Nullable Path authority = pathVariable("CLCS_TLS_CA");

  @Option(
      names = "--reconnect-for",
      paramLabel = "TIME",
      order = 57,
      description = "How long to wait for a server that went away. The default is 10m.")
  Duration patience = Duration.ofMinutes(10);

  /** Runs a command's body with a client, and returns its exit status. */
  int run(ToIntFunction<Client> body) {
    if (embedded && server != null) {
      throw new InputException("--embedded and --server cannot be used together.");
    }
    if (!embedded && dataDir != null) {
      throw new InputException("--data-dir is for --embedded. A server has its own data folder.");
    }
    if (embedded) {
      return runEmbedded(body);
    }
    Target target = target();
    String bearer = bearer();
    if (!bearer.isEmpty()
        && !target.tls()
        && !target.host().matches("localhost|127\\.[\\d.]+|::1")) {
      Terminal.note(
          new Note(true, "The token travels to " + target + " unencrypted.", "Use --tls."));
    }
    return connect(target, bearer, body);
  }

  /** Acts on several jobs. One that is refused does not stop the rest, but a lost server does. */
  int runForEach(List<String> ids, BiConsumer<Client, String> action) {
    return run(
        client -> {
          int status = Exit.OK;
          for (String id : ids) {
            try {
              action.accept(client, id);
            } catch (CallException e) {
              if (!e.reason().startsWith("JOB_NOT_")) {
                throw e;
              }
              status = Math.max(status, Errors.report(e));
            }
          }
          return status;
        });
  }

  private int runEmbedded(ToIntFunction<Client> body) {
    return EmbeddedService.run(
        dataDir,
        service ->
            connect(
                new Target(service.host(), service.port(), false, null), service.token(), body));
  }

  private int connect(Target target, String bearer, ToIntFunction<Client> body) {
    try (Client client = new Client(target, bearer, new Client.Patience(patience, Terminal::say))) {
      return body.applyAsInt(client);
    } finally {
      Terminal.clearStatus();
    }
  }

  /** A command line that reaches the same service. It never shows the token. */
  String command(String start) {
    return "clcs "
        + start
        + (embedded ? " --embedded" : "")
        + (tls && !embedded ? " --tls" : "")
        + argument("--server", server)
        + argument("--data-dir", dataDir)
        + argument("--tls-ca", authority)
        + argument("--token-file", tokenFile)
        + (token == null ? "" : " --token ...");
  }

  private static String argument(String option, @Nullable Object value) {
    if (value == null) {
      return "";
    }
    String text = value.toString();
    return " "
        + option
        + " "
        + (text.matches("[\\w./:-]+") ? text : "'" + text.replace("'", "'\\''") + "'");
  }

  private Target target() {
    String address = server != null ? server : variable("CLCS_SERVER");
    try {
      URI parsed = new URI("//" + (server == null && address.isEmpty() ? "127.0.0.1" : address));
      if (parsed.getHost() != null && parsed.getPath().isEmpty() && parsed.getPort() <= 0xFFFF) {
        int port = parsed.getPort() < 0 ? USUAL_PORT : parsed.getPort();
        String host = parsed.getHost().replaceAll("[\\[\\]]", "");
        return new Target(host, port, tls || authority != null, authority);
      }
      throw notAnAddress(address);
    } catch (URISyntaxException e) {
      throw notAnAddress(address);
    }
  }

  private static InputException notAnAddress(String address) {
    return new InputException(
        "The server '" + address + "' is not a HOST:PORT, such as 127.0.0.1:9000.");
  }

  /** Either flag comes before either variable. */
  private String bearer() {
    String given = token != null ? token : variable("CLCS_TOKEN");
    Path file = tokenFile == null && given.isEmpty() ? pathVariable("CLCS_TOKEN_FILE") : tokenFile;
    String bearer;
    try {
      bearer = (token == null && file != null ? Files.readString(file) : given).strip();
    } catch (IOException e) {
      throw new InputException("The token file " + file + " cannot be read as text.");
    }
    if (!bearer.matches("\\p{Graph}*")) {
      throw new InputException("The token has a space or another character that no token has.");
    }
    return bearer;
  }

  private static String variable(String name) {
    return System.getenv().getOrDefault(name, "");
  }

  private static @Nullable Path pathVariable(String name) {
    return variable(name).isEmpty() ? null : Path.of(variable(name));
  }
}
