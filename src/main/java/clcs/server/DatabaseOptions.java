package clcs.server;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which database to use. */
final class DatabaseOptions {
  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "Where the embedded database lives (~/.local/share/clcs).")
  @Nullable Path dataDir;

  @Option(
      names = "--db-url",
      paramLabel = "URL",
      description = "A PostgreSQL to use instead, such as postgres://HOST/DATABASE.")
  @Nullable String url;

  @Option(
      names = "--db-user",
      paramLabel = "NAME",
      description = "Its user (clcs). The password is in the URL or in CLCS_DB_PASSWORD.")
  String user = "clcs";

  Path folder() {
    String home = Environment.variable("HOME").orElse(System.getProperty("user.home"));
    String data = Environment.variable("XDG_DATA_HOME").orElse(home + "/.local/share");
    return Objects.requireNonNullElse(dataDir, Path.of(data, "clcs")).toAbsolutePath();
  }
}
