package clcs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.formats.InputException;
import clcs.solver.Solver;
import clcs.v1.Constraint;
import clcs.v1.FreeEnds;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Scoring;
import clcs.wire.Messages;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Files and flags that are easy to misread, from the command line to what is placed and said. */
class ReadingCasesTest {
  private static final Path FILES = Path.of("src/test/resources/misread");

  private final PrintStream standardError = System.err;
  private final ByteArrayOutputStream said = new ByteArrayOutputStream();

  @BeforeEach
  void listen() {
    System.setErr(new PrintStream(said, true, UTF_8));
  }

  @AfterEach
  void stopListening() {
    System.setErr(standardError);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          dna.fa --anchor-file primer.bed PANEL | 69, 2 of 2: s_1_LEFT 3-22 s_1_RIGHT 48-67 | primer BED
          dna.fa --anchor-file positions.bed PANEL IUPAC | refused | 6-column BED file
          dna.fa --anchor-file accession.bed PANEL | refused | 6-column BED file
          dna.fa --anchor-file headless.csv PANEL IUPAC | 69, 0 of 2: | column 2.
          dna.fa --anchor-file order.csv PANEL IUPAC | 69, 0 of 2: | modifications: /5Phos/
          dna.fa --anchor-file probe.csv PANEL IUPAC | 69, 1 of 1: p 26-45 | modifications: MGB
          dna.fa --anchor-file list.txt --weight 1 | 69, 2 of 2: 26-45 3-22 | /ZEN/
          dna.fa --anchor-file primers.csv --weight 1 | 69, 1 of 2: f 3-22 | --both-strands
          dna.fa --anchor-file assays.csv PANEL | 69, 2 of 3: g Reverse 48-67 g Probe 26-45 | Read 3 patterns
          dna.fa --anchor-file assays.csv --pattern-column 4 --pattern-column forward PANEL | 69, 1 of 2: g Probe 26-45 | 'Reverse' could hold
          sites.fa --exclude GGTCTC(1/5) | 39, 0 of 1: | not forbidden
          sites.fa --exclude G-A-N-T-C PROSITE | 40, 0 of 1: | 'N', which is taken literally
          sites.fa --anchor-file withrefm.txt | 40, 1 of 1: EcoRI 4-9 | REBASE
          sites.fa --anchor-file matrix.jaspar | refused | a JASPAR file
          protein.fa --anchor-file elm.tsv --pattern-column Regex | refused | ELM
          protein.fa --anchor-file prosite.dat PROSITE | 23, 1 of 1: MY_SITE 9-16 | PROSITE entries
          protein.fa --anchor-file motifs.txt PROSITE --weight 1 | 23, 2 of 2: 9-11 5-8 | Read 2 patterns
          protein.fa --exclude K/HDEL | refused | [KH]-D-E-L
          protein.fa --anchor ^AKK | refused | <A-K-K
          protein.fa --exclude Arg-Gly-Asp | 22, 0 of 1: | read as RGD
          stop.fa --anchor [KRHQSA]-[DENQ]-E-L> PROSITE --weight 1 | 15, 0 of 1: | Delete the final *
          dna.fa --match 1 | refused | Add --scoring
          dna.fa --free-ends y | refused | Add --scoring
          dna.fa --scoring dna --mismatch -4 | refused | --mismatch is '-4', and must be a whole number from 0 to 100
          dna.fa --scoring dna --gap-open 101 | refused | --gap-open is '101'
          dna.fa --scoring blosum62 --match 1 | refused | are for --scoring dna
          dna.fa --scoring pam250 | refused | 'pam250' is not dna, blosum62 or a file
          dna.fa --scoring dna --unit line | refused | not for tokens
          protein.fa --scoring bases.matrix | refused | record 1 (p) has 'M' at position 1, and the matrix bases.matrix lacks
          dna.fa --anchor GACT --anchor-mismatches 4 | refused | at most 3 mismatches
          dna.fa --anchor GACT --anchor-mismatches -1 | refused | 0 or more
          dna.fa --include GACTGG --anchor-mismatches 1 | 69, 1 of 1: 3-8 | --anchor-mismatches is not used
          """)
  void eachCommandHasItsRightValueAndSaysWhy(String command, String outcome, String words) {
    String input = command.substring(0, command.indexOf(' '));
    try {
      Problem problem = options(input + " " + command).problem();
      Result result = Messages.toMessage(problem, new Solver().solve(Messages.toSolver(problem)));
      assertThat(brief(problem, result)).isEqualTo(outcome);
      assertThat(said.toString(UTF_8)).contains(words).doesNotContain("weights");
    } catch (InputException e) {
      assertThat(e.getMessage() + " " + e.hint()).contains(words);
      assertThat(outcome).isEqualTo("refused");
    }
  }

  @Test
  void scoresAndMismatchesReachTheProblem() {
    Problem problem =
        options(
                "dna.fa dna.fa --scoring bases.matrix --gap-open 0 --free-ends BOTH --anchor GACT"
                    + " --include GACT --anchor-at 1:1 --anchor-mismatches 2")
            .problem();
    Scoring scoring = problem.getScoring();
    assertThat(scoring.getMatrix().getSymbols()).isEqualTo("ACGT");
    assertThat(scoring.hasGapOpen() && !scoring.hasGapExtend()).isTrue();
    assertThat(scoring.getFreeEnds()).isEqualTo(FreeEnds.FREE_ENDS_BOTH);
    assertThat(problem.getConstraintsList())
        .extracting(Constraint::getMismatches)
        .containsExactly(2, 0, 0);
  }

  @Test
  void allPairsHearOfRareResiduesBeforeTheFirstPair() {
    options("selenium.fa --all-pairs --scoring blosum62").pairs();
    assertThat(said.toString(UTF_8)).containsOnlyOnce("U, O and J");
  }

  @Test
  void repeatedWarningsAreCounted() {
    String sites =
        Stream.iterate("ANA", site -> site + "C")
            .limit(50)
            .collect(Collectors.joining(" --exclude "));
    options("dna.fa dna.fa --exclude " + sites).problem();
    assertThat(said.toString(UTF_8).lines().filter(line -> line.contains("taken literally")))
        .hasSize(4)
        .last()
        .asString()
        .startsWith("warning: 47 more like this");
  }

  private static String brief(Problem problem, Result result) {
    String placed =
        result.getPlacementsList().stream()
            .map(
                at ->
                    problem.getConstraints(at.getConstraintIndex()).getPattern().getName()
                        + " "
                        + (at.getXStart() + 1)
                        + "-"
                        + at.getXEnd())
            .map(place -> " " + place.strip())
            .collect(Collectors.joining());
    return "%s, %s of %s:%s"
        .formatted(
            result.getLength(), result.getPlacementsCount(), problem.getConstraintsCount(), placed);
  }

  private static ProblemOptions options(String command) {
    String spelled =
        ("solve " + command)
            .replace("PANEL", "--both-strands --weight 1")
            .replace("IUPAC", "--pattern-syntax iupac")
            .replace("PROSITE", "--pattern-syntax prosite");
    CommandLine root = Main.commandLine("solve");
    root.parseArgs(
        Stream.of(spelled.split(" "))
            .map(
                word ->
                    word.contains(".") && Files.exists(FILES.resolve(word))
                        ? FILES.resolve(word).toString()
                        : word)
            .toArray(String[]::new));
    return root.getSubcommands().get("solve").<SolveCommand>getCommand().options;
  }
}
