package clcs.cli;

import static clcs.testing.Cli.clcs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import clcs.testing.Cli.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What clcs solve prints, and how it ends. */
class SolveIT {
  @TempDir Path folder;

  @Test
  void theSummaryGivesTheLengthTheCostAndEachPlaceFromOne() {
    Outcome outcome =
        clcs("solve", "--literal", "xyABCD", "ABCDxy", "--include", "xy", "--exclude", "Q").run();
    assertThat(outcome.exited(0).err()).isEmpty();
    assertThat(outcome.out().replaceAll("Method.*\n", ""))
        .isEqualTo(
            """
            Length     2
            Plain LCS  4 (the constraints cost 2)
            Answer     xy
            X          6 symbols
            Y          6 symbols
            Matched    33.3% of X, 33.3% of Y

            #  Constraint  Pattern  In answer  In X  In Y
            1  include     xy       1-2        1-2   5-6
            2  exclude     Q        absent
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "--include, AD, 2",
    "--exclude, AD, 4",
    "--include-subsequence, AD, 4",
    "--exclude-subsequence, AD, 3"
  })
  void eachKindOfConstraintHasItsFlag(String flag, String pattern, int length) {
    Cli command = clcs("solve", "--literal", "ABCD", "ABCD", flag, pattern, "--format", "json");
    assertThat(command.run().exited(0).result().getLength()).isEqualTo(length);
  }

  @Test
  void noAnswerIsStatusOneWhileAnEmptyAnswerIsStatusZero() {
    Cli impossible = clcs("solve", "--literal", "AB", "BA", "--include", "AB");
    assertThat(impossible.run().exited(1).out()).startsWith("No such subsequence.");
    Outcome asFasta = impossible.with("--format", "fasta").run().exited(1);
    assertThat(asFasta.out()).isEmpty();
    assertThat(asFasta.err()).startsWith("No such subsequence.");
    assertThat(clcs("solve", "--literal", "A", "B", "--format", "json").run().exited(0).out())
        .contains("\"feasible\": true", "\"length\": 0", "\"witness\": []");
  }

  @ParameterizedTest
  @CsvSource({
    "alignment, 'X 1 ABx-C 4\n    ||  |\nY 1 AB-yC 4\n    ^^  ^ #1\n'",
    "fasta, '>lcs length=3 x=X y=Y\nABC\n'",
    "paf, 'X\t4\t0\t4\t+\tY\t4\t0\t4\t3\t5\t255\tNM:i:2\tcg:Z:2=1I1D1=\ttp:A:P\n'"
  })
  void eachFormatIsOffered(String format, String ending) {
    Cli command =
        clcs("solve", "--literal", "ABxC", "AByC", "--include", "ABC", "--format", format);
    assertThat(command.run().exited(0).out()).endsWith(ending);
  }

  @Test
  void patchAcceptsAConstrainedDiffOfFilesWithNoFinalNewline() throws IOException {
    assumeTrue(Cli.isInstalled("patch"), "patch is not installed");
    Path old = Files.writeString(folder.resolve("old"), "a\nb\nmoved\nend");
    Files.writeString(folder.resolve("new"), "moved\na\nb\nend");
    String script =
        "\"$0\" solve old new --unit line --include moved --format diff | tee diff | patch old";
    Cli.script(script).in(folder).run().exited(0);
    assertThat(old).hasSameBinaryContentAs(folder.resolve("new"));
    assertThat(folder.resolve("diff")).content().contains("\n moved\n", "\\ No newline");
  }

  @Test
  void wordsAreSymbolsAndAnAtSignIsJustText() {
    Cli command = clcs("solve", "--literal", "@pom.xml b c", "@pom.xml c", "--unit", "word");
    assertThat(command.with("--format", "json").run().result().getLcs().getTokens().getValuesList())
        .containsExactly("@pom.xml", "c");
  }

  @Test
  void aPatternMayStartWithADash() {
    Cli command = clcs("solve", "--literal", "--include", "-hello", "--", "-hello", "--hello");
    assertThat(command.run().exited(0).out()).contains("Answer     -hello");
  }

  @Test
  void allPairsIsATableThatASpreadsheetTakesAsText() throws IOException {
    Path file = Files.writeString(folder.resolve("f"), ">=1+1\nACG\n>b\nAG\n>none\n>c\nCG\n");
    Outcome outcome = clcs("solve", file, "--all-pairs", "--include", "A").run().exited(0);
    assertThat(outcome.err()).contains("record 3 (none) has no sequence");
    assertThat(outcome.out().lines())
        .satisfiesExactly(
            row -> assertThat(row).startsWith("x\ty\tx_length\ty_length\tstatus\tlength\t"),
            row -> assertThat(row).isEqualTo("'=1+1\tb\t3\t2\tsolved\t2\t2\t\t"),
            row -> assertThat(row).startsWith("'=1+1\tc\t3\t2\tinfeasible\t\t"),
            row -> assertThat(row).startsWith("b\tc\t2\t2\tinfeasible\t\t"));
  }

  @Test
  void verboseLogsTheSearchBesideAnUnchangedResult() {
    Cli command = clcs("solve", "--format", "fasta").with(Arguments.EXAMPLE);
    String quiet = command.run().exited(0).out();
    Outcome verbose = command.with("--verbose").run().exited(0);
    assertThat(verbose.out()).isEqualTo(quiet);
    assertThat(verbose.err()).containsPattern("best +\\w+ +bound +\\d+");
  }

  @Test
  void aTimeoutOrAMemoryBudgetEndsInStatusThree() throws IOException {
    assertThat(slow().with("--timeout", "200ms").run().exited(3).err())
        .containsIgnoringCase("time");
    assertThat(slow().with("--memory-budget", "1k").run().exited(3).err()).contains("budget");
  }

  @Test
  @Tag("slow")
  void aStoppedSolveGivesItsBestAnswerOnlyOnRequest() throws IOException {
    Cli late = clcs("solve", "--timeout", "4s", "--progress", "plain").with(Arguments.hard(folder));
    Outcome unasked = late.run().exited(3);
    assertThat(unasked.out()).isEmpty();
    assertThat(unasked.err()).contains("An unproven answer of length", "--best-effort");
    Outcome asked = late.with("--best-effort", "--explain").run().exited(0);
    assertThat(asked.out())
        .containsPattern("Bound +This answer is unproven.* No answer is longer than \\d+");
    assertThat(asked.err()).contains("What each constraint costs is not known");
  }

  @Test
  void aTerminalGetsABarWithTheTimeLeftAndAPipeGetsNone() throws IOException {
    try (Running coloured = slow().onTerminal().start()) {
      assertThat(coloured.awaitOutput(" left")).containsPattern("\033\\[32m#*\033\\[0m-*] \\d+%");
    }
    try (Running plain = slow().env("NO_COLOR", "1").onTerminal().start()) {
      assertThat(plain.awaitOutput(" left"))
          .containsPattern("\\[#*-*] \\d+%")
          .doesNotContain("[32m");
    }
    assertThat(slow().with("--timeout", "1s").run().exited(3).err()).hasLineCount(1);
    try (Running logged = slow().with("--progress", "plain").start()) {
      assertThat(logged.awaitOutput(" row ")).doesNotContain("\033", "\r");
    }
  }

  @Test
  void badUsageIsStatusTwoWithTheCause() {
    literal("--include", "").run().refused("constraint 1 is empty");
    literal("--include", "A".repeat(10_001)).run().refused("10001", "10000");
    literal("--format", "changes").run().refused("--scoring");
    literal("--algorithm", "paper", "--anchor", "A").run().refused("--algorithm is the paper's");
    literal("--format", "diff").run().refused("--unit line");
    literal("--format", "xml").run().refused("'xml' is not one of [text, alignment,");
    literal("--timeout", "soon").run().refused("'soon' is not a time");
    literal("--memory-budget", "900t").run().refused("CLCS_JAVA_OPTS");
    literal("--inclde", "A").run().refused("--inclde", "Did you mean --include");
    clcs("solve", "--literal", "A").run().refused("Y, is missing");
    clcs().run().refused("Usage: clcs");
  }

  @Test
  void anUnknownCommandIsNamedBesideTheRealOnes() {
    clcs("slove").run().refused("no command 'slove'", "solve, submit");
    clcs("help", "solve").run().refused("no command 'help'", "clcs --help");
    clcs("token", "crate").run().refused("no command 'crate'", "create", "clcs token --help");
  }

  @Test
  void aSecondPatternAfterOneOptionIsExplained() {
    literal("--include", "A", "C").run().refused("'C' is one too many", "its own option");
  }

  @Test
  void aFullDiskIsAFailureButAReaderMayLeaveEarly() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
    assertThat(Cli.script("\"$0\" solve --literal A A >/dev/full").run().exited(3).err())
        .contains("Cannot write the output");
    assertThat(Cli.script("\"$0\" solve --literal A A | true").run().err()).isEmpty();
  }

  @Test
  void solvingLoadsTheVectorModuleButNeitherQuarkusNorGrpc() throws IOException {
    literal()
        .in(folder)
        .env("CLCS_JAVA_OPTS", "-Xlog:class+load,module+load:log:none")
        .run()
        .exited(0);
    assertThat(
            Files.readAllLines(folder.resolve("log")).stream()
                .map(line -> line.replaceAll(" .*", "")))
        .filteredOn(name -> name.matches("io\\..*|jdk.incubator.vector|.*WitnessChecker"))
        .containsExactly("jdk.incubator.vector", "clcs.solver.WitnessChecker");
  }

  @Test
  void thereIsAVersionAndHelpWithExamplesAndCompletion() {
    assertThat(clcs("--version").run().exited(0).out()).matches("clcs \\d+\\.\\d+\\.\\d+\n");
    assertThat(clcs("--help").run().exited(0).out()).contains("Examples:", "serve", "verify");
    assertThat(clcs("submit", "--help").run().exited(0).out()).contains("Examples:", "--detach");
    String script =
        """
        source <("$0" completion)
        COMP_WORDS=(clcs solve --form) COMP_CWORD=2 COMP_LINE='clcs solve --form'
        _complete_clcs
        echo "${COMPREPLY[@]}"
        """;
    assertThat(Cli.script(script).run().exited(0).out()).isEqualTo("--format\n");
  }

  private static Cli literal(Object... args) {
    return clcs("solve", "--literal", "AB", "AB").with(args);
  }

  private Cli slow() throws IOException {
    return clcs("solve").with(Arguments.endless(folder));
  }
}
