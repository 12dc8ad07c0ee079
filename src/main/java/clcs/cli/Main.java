package clcs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.server.ServeCommand;
import clcs.server.TokenCommand;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point. Quarkus starts only if a command asks for the service. */
@QuarkusMain
@Command(
    name = "clcs",
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description = "Finds the exact longest common subsequence of two inputs, under constraints.",
    footer = {
      "",
      "Examples:",
      "  clcs solve --literal GATTACA TAGCATA --include TAC",
      "  clcs submit --embedded x.fa y.fa --include TATAAT --exclude GAATTC",
      "  clcs solve old.txt new.txt --unit line --format diff",
      "",
      "Exit status: 0 solved, 1 no such subsequence, 2 bad usage or input,",
      "3 job or server failure. `clcs COMMAND --help` describes one command."
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "submit",
          "watch",
          "result",
          "get",
          "list",
          "cancel",
          "delete",
          "verify",
          "serve",
          "token",
          "completion");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String... args) {
    Terminal.attach();
    int status;
    try {
      status = commandLine(args.length == 0 ? "" : args[0]).execute(args);
    } catch (OutOfMemoryError e) {
      status = Errors.report(e);
    }
    System.exit(status);
  }

  /** Describing a command to picocli takes time, so one that is named is the only one added. */
  static CommandLine commandLine(String named) {
    // picocli would load a converter for every type of these packages, at each start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    // Set before the commands are added, so that only the root stops at a word it does not know.
    CommandLine root = new CommandLine(new Main()).setStopAtUnmatched(true);
    for (String name : COMMANDS.contains(named) ? List.of(named) : COMMANDS) {
      root.addSubcommand(name, command(name));
    }
    Converters.register(root);
    // A pattern such as @home or -hello is text, not a file of arguments or a run of options.
    return root.setExpandAtFiles(false)
        .setAllowOptionsAsOptionParameters(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setParameterExceptionHandler((problem, args) -> Errors.reportUsage(problem))
        .setExecutionExceptionHandler((problem, command, parsed) -> Errors.report(problem));
  }

  private static Object command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "submit" -> new SubmitCommand();
      case "watch" -> new WatchCommand();
      case "result" -> new ResultCommand();
      case "get" -> new GetCommand();
      case "list" -> new ListCommand();
      case "cancel" -> new CancelCommand();
      case "delete" -> new DeleteCommand();
      case "verify" -> new VerifyCommand();
      case "serve" -> new ServeCommand();
      case "token" -> new TokenCommand();
      default -> new CompletionCommand();
    };
  }

  /** The version that the build wrote. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
        return new String[] {new String(in.readAllBytes(), UTF_8).strip()};
      }
    }
  }
}
