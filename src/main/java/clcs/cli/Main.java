package clcs.cli;

import clcs.server.ServeCommand;
import clcs.server.TokenCommand;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import picocli.CommandLine;

/** The entry point. Quarkus starts only if a command asks for the service. */
@QuarkusMain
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

  Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String... args) {
    Terminal.attach();
    String command = args.length == 0 ? "" : args[0];
    if (command.equals("solve")) {
      Sample.warmUpSolver();
    }
    int status;
    try {
      status = commandLine(command).execute(args);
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
    CommandLine root = new CommandLine(new RootCommand()).setStopAtUnmatched(true);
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
}
