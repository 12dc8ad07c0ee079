package clcs.formats.write;

import static clcs.formats.write.Results.print;
import static clcs.formats.write.Results.solve;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import clcs.formats.Bases;
import clcs.testing.Requests;
import clcs.testing.SharedData;
import clcs.v1.Constraint;
import clcs.v1.Problem;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** What the summary and the table say of each anchor, and of a pattern that is not really there. */
class AnchorReportsTest {
  private static final String X = "GATTACAGGC" + "CCTGAAGTCA" + "TTGCGCATAT" + "AGAGCTTCGG";
  private static final String Y = "GATTACAGGC" + "CCTGAAGGCA" + "TTGCGCATAT" + "AGAGTTTCGG";

  private static final Problem PANEL =
      Requests.of(
              X,
              Y,
              primer("=SUM(A1)", "GATTACAGGC"),
              primer("left", "CCTGAAGTCA"),
              primer("right", Bases.reverseComplement("AGAGCTTCGG")),
              primer("stranger", "CCCCCCCCCC"),
              Requests.exclude("AAAA"))
          .getProblem();

  private static Constraint primer(String name, String pattern) {
    Constraint.Builder primer =
        Requests.anchor(pattern).toBuilder().setWeight(1).setBothStrands(true);
    primer.getPatternBuilder().setName(name);
    return primer.build();
  }

  @Test
  void theSummaryGivesEachDroppedAnchorsReasonSitesAndMismatches() {
    assertThat(print(OutputFormat.TEXT, PANEL))
        .contains("Dropped    2 anchors: too many mismatches; 1 anchor: no site in X or Y\n")
        .containsPattern(
            "left.* dropped +11-20 +11-20 +forward +too many mismatches; Y has T8G \\(2 from 3'\\)\n")
        .containsPattern(
            "right.* dropped +31-40 +31-40 +reverse +too many mismatches; Y has G6A \\(4 from 3'\\)\n")
        .containsPattern("stranger.* dropped +no site in X or Y\n")
        .contains("T8G means that the pattern has T at its position 8, and the input has G.");
    assertThat(print(OutputFormat.JSON, PANEL))
        .contains("\"name\": \"left\"", "\"fromThreePrimeEnd\": 2");
  }

  @Test
  void theTableHasARowForEachConstraintAndNamesStayText() {
    assertThat(print(OutputFormat.TSV, PANEL).replace('\t', '|'))
        .isEqualTo(
            """
            number|name|kept|strand|x_start|x_end|y_start|y_end|x_mismatches|y_mismatches|x_changes|y_changes|x_from_3_prime|y_from_3_prime|reason|kind|pattern|weight|cost_alone
            1|'=SUM(A1)|true|forward|1|10|1|10|0|0||||||anchor|GATTACAGGC|1|
            2|left|false|forward|11|20|11|20|0|1||T8G||2|too many mismatches|anchor|CCTGAAGTCA|1|
            3|right|false|reverse|31|40|31|40|0|1||G6A||4|too many mismatches|anchor|CCGAAGCTCT|1|
            4|stranger|false||||||||||||no site in X or Y|anchor|CCCCCCCCCC|1|
            5||true|||||||||||||exclude|AAAA||
            """);
  }

  @Test
  void theArticPanelsTableCountsEachPrimersMismatchesInRatg13() throws IOException {
    Problem.Builder problem = Requests.of(genome("sars2"), genome("ratg13")).getProblemBuilder();
    Files.readAllLines(SharedData.file("data/motifs/artic-v3.tsv")).stream()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .forEach(cells -> problem.addConstraints(primer(cells[0], cells[2])));
    assertThat(
            print(OutputFormat.TSV, problem.build())
                .lines()
                .collect(groupingBy(row -> row.split("\t", -1)[9], counting())))
        .contains(
            entry("y_mismatches", 1L),
            entry("0", 92L),
            entry("1", 72L),
            entry("2", 40L),
            entry("3", 9L));
  }

  private static String genome(String name) throws IOException {
    return Files.readString(SharedData.file("data/seq/" + name + ".fa")).replaceAll(">.*|\\s", "");
  }

  @Test
  void aKeptAnchorShowsTheMismatchesThatItAllows() {
    Problem problem =
        Requests.of(X, Y, Requests.anchor("CCTGAAGTCA").toBuilder().setMismatches(1).build())
            .getProblem();
    assertThat(print(OutputFormat.TEXT, problem))
        .containsPattern("11-20 +11-20 +Y has T8G")
        .doesNotContain("Dropped");
  }

  @Test
  void aResultOfAnOlderReleaseHasNoReportsAndStillPrints() {
    var old = solve(PANEL).toBuilder().clearAnchors().build();
    assertThat(print(OutputFormat.TEXT, PANEL, old, Pairing.GAPS))
        .containsPattern("left.* dropped\n");
    assertThat(print(OutputFormat.TSV, PANEL, old, Pairing.GAPS))
        .contains("true\tforward\t1\t10\t1\t10\t0\t0");
  }

  @Test
  void aKeptSubstringWithNoSiteSaysSoAndIsNeverAdvisedToBeAnAnchor() {
    Problem problem =
        Requests.of("PRAR", "P" + "x".repeat(20) + "RAR", Requests.include("PRAR")).getProblem();
    assertThat(print(OutputFormat.TEXT, problem))
        .containsPattern("PRAR .* 1-24 +no unbroken site in Y; scattered over 24 symbols of Y\n")
        .contains("1 kept pattern has no unbroken site", "100.0% of X, 16.7% of Y")
        .doesNotContain("--anchor");
    assertThat(print(OutputFormat.TSV, problem)).contains("no unbroken site in Y");
    assertThat(OutputFormat.FASTA.notes(problem, solve(problem)).toString())
        .contains("no unbroken site");
  }
}
