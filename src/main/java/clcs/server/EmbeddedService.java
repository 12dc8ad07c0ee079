package clcs.server;

import clcs.store.Tokens;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Runs the whole service, quietly and on free ports, for the length of one callback. */
public final class EmbeddedService {
  /** Where to call, and the bearer token that keeps this machine's other users out. */
  public record Endpoint(String host, int port, String token) {}

  private EmbeddedService() {}

  /**
   * Starts the service with the settings in the environment, calls the body and stops the service.
   * If another process is using the data folder, the two share its database as replicas.
   *
   * @param dataDir the data folder, or null for the database that {@code clcs serve} would use
   * @throws StartupException if the service does not start
   */
  public static <T> T run(@Nullable Path dataDir, Function<Endpoint, T> body) {
    DatabaseOptions database = fromEnvironment(new DatabaseOptions());
    if (dataDir != null) {
      database.dataDir = dataDir;
      database.url = null;
    }
    String token = Tokens.secret(32);
    Plan plan =
        new Plan(
            Role.ALL,
            database,
            NetworkOptions.forOneCommand(),
            fromEnvironment(new TuningOptions()),
            Plan.Logging.QUIET,
            Optional.of(token));
    return Launch.run(
        plan,
        service -> body.apply(new Endpoint(NetworkOptions.LOOPBACK, service.grpcPort(), token)));
  }

  private static <T> T fromEnvironment(T options) {
    try {
      new CommandLine(options).setDefaultValueProvider(new Environment()).parseArgs();
      return options;
    } catch (CommandLine.ParameterException e) {
      throw StartupException.usage("A CLCS_ variable is wrong. " + e.getMessage());
    }
  }
}
