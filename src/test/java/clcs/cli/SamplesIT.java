package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.testing.Cli;
import clcs.testing.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's console samples print what it shows, but for times and job ids. */
class SamplesIT {
  private static final Pattern SAMPLE = Pattern.compile("(?s)```console\n(.*?)```");
  private static final String PROMPT = "$ ";

  @TempDir Path folder;

  static List<Named<String>> samples() throws IOException {
    List<Named<String>> samples = new ArrayList<>();
    for (String page : List.of("docs/tasks.md", "docs/outputs.md", "docs/cli.md")) {
      Matcher sample = SAMPLE.matcher(Files.readString(Path.of(page)));
      while (sample.find()) {
        String first = sample.group(1).lines().findFirst().orElseThrow();
        samples.add(Named.of(page + ": " + first, sample.group(1)));
      }
    }
    return samples;
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSamplePrintsWhatItShows(String sample) throws IOException {
    assumeTrue(
        !sample.contains("bcftools") || Cli.isInstalled("bcftools"), "bcftools is not installed");
    StringBuilder commands = new StringBuilder();
    StringBuilder shown = new StringBuilder();
    for (String line : sample.lines().toList()) {
      boolean typed = line.startsWith(PROMPT);
      (typed ? commands : shown).append(line.substring(typed ? PROMPT.length() : 0)).append('\n');
    }
    assertThat(steady(run(commands.toString()))).isEqualTo(steady(shown.toString()));
  }

  /** EmbeddedIT runs the service itself. Here the same problem is solved without it. */
  @Test
  void theReadmeShowsWhatItsFirstCommandPrints() throws IOException {
    String page = Files.readString(Path.of("README.md"));
    Matcher command = Pattern.compile("\\./clcs submit --embedded (.*)").matcher(page);
    assertThat(command.find()).isTrue();
    assertThat(steady(page))
        .contains(steady(run("clcs solve " + command.group(1) + " 2>/dev/null")));
  }

  private String run(String commands) throws IOException {
    Files.createSymbolicLink(folder.resolve("examples"), Path.of("examples").toAbsolutePath());
    Cli script = Cli.script("set -e; exec 2>&1; clcs() { \"$0\" \"$@\"; }\n" + commands).in(folder);
    if (commands.contains("clcs submit")) {
      script.env("CLCS_SERVER", TestServer.shared().address());
    }
    return script.run().exited(0).out();
  }

  private static String steady(String output) {
    return output
        .replaceAll("(scalar|vector) kernel, [\\d.]+ s", "KERNEL, TIME")
        .replaceAll("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}", "JOB")
        .replaceAll("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d", "MOMENT");
  }
}
