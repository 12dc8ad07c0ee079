package clcs.server;

import clcs.store.Tokens;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code clcs token}. It works on the database itself, so that it needs no token. */
@Command(
    name = "token",
    header = "Create, list and revoke the tokens that `serve --auth` accepts.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {TokenCommand.Create.class, TokenCommand.Show.class, TokenCommand.Revoke.class},
    footerHeading = "%nExamples:%n",
    footer = {"  clcs token create genomics-lab", "  clcs token revoke 3f9a0c51d27e"})
public final class TokenCommand {
  private abstract static class Subcommand implements Callable<Integer> {
    @Mixin DatabaseOptions database = new DatabaseOptions();

    void check() {}

    /** Returns what to print. */
    abstract String run(Service service);

    @Override
    public Integer call() {
      try {
        check();
        Plan plan =
            new Plan(
                Role.TOOL,
                database,
                NetworkOptions.forOneCommand(),
                new TuningOptions(),
                Plan.Logging.QUIET,
                Optional.empty());
        System.out.print(Launch.run(plan, this::run));
        return 0;
      } catch (StartupException e) {
        return e.report();
      }
    }
  }

  @Command(
      name = "create",
      header = "Print a new token. It cannot be shown again.",
      defaultValueProvider = Environment.class)
  static final class Create extends Subcommand {
    @Parameters(paramLabel = "OWNER", description = "Whose it is. An owner's tokens share jobs.")
    String owner = "";

    @Option(names = "--admin", description = "Let it see, cancel and delete every owner's jobs.")
    boolean admin;

    @Override
    void check() {
      if (!owner.matches("[\\w.@-]{1,63}")) {
        throw StartupException.usage(
            "OWNER must be 1 to 63 ASCII letters, digits or signs of . _ @ -");
      }
    }

    @Override
    String run(Service service) {
      return service.tokens().create(owner, admin) + "\n";
    }
  }

  @Command(
      name = "list",
      header = "List the tokens, without their secrets.",
      defaultValueProvider = Environment.class)
  static final class Show extends Subcommand {
    @Override
    String run(Service service) {
      String row = "%-12s  %-20s  %-7s  %s%n";
      StringBuilder table = new StringBuilder(row.formatted("ID", "CREATED", "ACCESS", "OWNER"));
      for (Tokens.Token token : service.tokens().list()) {
        String access = token.revoked() ? "revoked" : token.admin() ? "admin" : "own";
        table.append(
            row.formatted(
                token.id(),
                token.created().truncatedTo(ChronoUnit.SECONDS),
                access,
                token.owner()));
      }
      return table.toString();
    }
  }

  @Command(
      name = "revoke",
      header = "Refuse a token from now on. Its owner's jobs stay.",
      defaultValueProvider = Environment.class)
  static final class Revoke extends Subcommand {
    @Parameters(paramLabel = "ID", description = "The id that `clcs token list` shows.")
    String id = "";

    @Override
    String run(Service service) {
      if (!service.tokens().revoke(id)) {
        throw StartupException.usage("No token has that id. `clcs token list` shows the ids.");
      }
      return "";
    }
  }
}
