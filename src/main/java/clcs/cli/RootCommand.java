package clcs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The command {@code clcs} itself. It is apart from {@link Main}, because picocli would search
 * every jar for that class's Quarkus annotation.
 */
@Command(
    name = "clcs",
    versionProvider = RootCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Finds the exact longest common subsequence of two inputs, or their best scored alignment, under constraints.",
    footer = {
      "",
      "Examples:",
      "  clcs solve --literal GATTACA TAGCATA --include TAC",
      "  clcs submit --embedded x.fa y.fa --include TATAAT --exclude GAATTC",
      "  clcs solve variant.fa reference.fa --scoring blosum62 --format changes",
      "  clcs solve old.txt new.txt --unit line --format diff",
      "",
      "Exit status: 0 solved, 1 no such subsequence, 2 bad usage or input,",
      "3 job or server failure. `clcs COMMAND --help` describes one command."
    })
final class RootCommand {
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

  /** The version that the build wrote. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in =
          Objects.requireNonNull(RootCommand.class.getResourceAsStream("version.txt"))) {
        return new String[] {new String(in.readAllBytes(), UTF_8).strip()};
      }
    }
  }
}
