package clcs.server;

import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code clcs serve}. */
@Command(
    name = "serve",
    header = "Run the service and its dashboard.",
    description =
        "Each flag is also a variable: --grpc-port is CLCS_GRPC_PORT. Defaults are in brackets.",
    defaultValueProvider = Environment.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  clcs serve",
      "  clcs serve --host 0.0.0.0 --auth --tls-cert cert.pem --tls-key key.pem",
      "  clcs serve --role worker --db-url postgres://db.example.org/clcs"
    })
public final class ServeCommand implements Callable<Integer> {
  @Option(
      names = "--role",
      paramLabel = "all|api|worker",
      description = "Answer calls, solve jobs, or both (all).")
  String role = "all";

  @Mixin DatabaseOptions database = new DatabaseOptions();
  @Mixin NetworkOptions network = new NetworkOptions();
  @Mixin TuningOptions tuning = new TuningOptions();

  @Option(
      names = "--log-level",
      paramLabel = "LEVEL",
      description = "debug, info, warn or error (info).")
  String logLevel = "info";

  @Option(names = "--log-json", description = "Log one JSON object a line.")
  boolean logJson;

  @Override
  public Integer call() {
    try {
      Plan plan =
          new Plan(
              Role.named(role),
              database,
              network,
              tuning,
              Plan.Logging.of(logLevel, logJson),
              Optional.empty());
      return Launch.run(plan, Service::serve);
    } catch (StartupException e) {
      return e.report();
    }
  }
}
