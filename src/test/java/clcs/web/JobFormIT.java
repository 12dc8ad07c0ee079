package clcs.web;

import static clcs.testing.Requests.anchor;
import static clcs.testing.Requests.anchorAt;
import static clcs.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.formats.Bases;
import clcs.testing.Requests;
import clcs.v1.Ambiguity;
import clcs.v1.Constraint;
import clcs.v1.FreeEnds;
import clcs.v1.GetJobResponse;
import clcs.v1.LineEnds;
import clcs.v1.Matrix;
import clcs.v1.PatternSyntax;
import clcs.v1.Problem;
import clcs.v1.Scoring;
import clcs.v1.ScoringPreset;
import clcs.v1.Sequence;
import clcs.v1.SubmitRequest;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The dashboard's form for a new job. */
class JobFormIT extends InBrowser {
  private static final String SCRIPT = "<script>alert(1)</script>";

  @Test
  void theExampleRunsInTwoClicksAndItsResultCanBeInspected() {
    browser.open("#/new");
    browser.click("#dna-example");
    browser.click("#more summary");
    browser.assertAccessible();
    browser.click("#submit");

    browser.awaitText("#answer", "down from");
    browser.awaitText(".constraints li:nth-child(1)", "costs 0 alone");
    String whole = browser.awaitText("#plot-range", "X 1–");
    browser.click(".constraints li:nth-child(3) button");
    assertThat(motifInView(3)).isEqualTo("GCCCGCCTAATGAGCG");
    eventually().until(() -> !browser.text("#plot-range").equals(whole));
    browser.type("canvas", "0");
    browser.awaitText("#plot-range", whole);
    assertThat(browser.download("[data-format=fasta]").replace("\n", ""))
        .contains("TTGACAGCTAGCTCAG", "CATCACCATCACCATCAC", "GCCCGCCTAATGAGCG")
        .doesNotContain("GAATTC");
    assertThat(browser.download("[data-format=sam]")).startsWith("@HD").contains("strain-B");
    browser.awaitText("#caveat", "not variants");
    assertThat(browser.all("[data-format=vcf], [data-format=changes]")).isEmpty();
  }

  @Test
  void namesLabelsAndSequencesAreShownAsText() {
    browser.open("#/new");
    browser.click("#unit [value=LINE]");
    browser.click("#add-constraint");
    browser.click("#more summary");
    for (String field : List.of("#x", "#y", "#name", "[aria-label=Pattern]")) {
      browser.type(field, SCRIPT);
    }
    browser.type("#labels", "tag=" + SCRIPT + "\n");

    for (String place : List.of("h1", ".label", ".constraints", ".alignment")) {
      browser.awaitText(place, SCRIPT);
    }
    browser.click("nav a");
    browser.awaitText("tbody a", SCRIPT);
    assertThat(browser.all("body script")).isEmpty();
  }

  @Test
  void errorsStandBesideTheirFieldsAndNothingTypedIsLost(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("two.fa.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(">first\nTTTT\n>second\nacgtacgt\n".getBytes(StandardCharsets.UTF_8));
    }
    browser.open("#/new");
    browser.type("#x", ">typed\nACGTTT");
    browser.click("#add-constraint");
    browser.click("#submit");
    browser.awaitText("#y-error", "Paste a sequence");

    browser.type(".sequence + .sequence [type=file]", file.toString());
    browser.awaitText(".sequence + .sequence", "FASTA: 2 records");
    browser.click("#submit");
    browser.awaitText("#y-error", "Choose one");

    browser.click(".sequence + .sequence option[value='2']");
    browser.click("#submit");
    browser.awaitText(".constraint-inputs .error", "is empty");
    assertThat(browser.find("#x").getDomProperty("value")).isEqualTo(">typed\nACGTTT");

    browser.assertAccessible();
    browser.focused().sendKeys("cg");
    browser.click("#submit");
    browser.awaitText("#answer", "5\nsymbols");
    browser.awaitText("h1", "typed vs second");
  }

  @Test
  void everyOptionReachesTheJob() {
    fill(">x\nAAGANTCTTGG", ">y\nAGATTCTCCAA");
    add("ANCHOR", "5'-g^antc-3'");
    browser.click(ROW + "[value=PATTERN_SYNTAX_IUPAC]");
    browser.click(ROW + "[name=bothStrands]");
    browser.type(ROW + "[name=weight]", "7");
    browser.type(ROW + "[name=mismatches]", "1");
    add("ANCHOR_AT", "1-2:1-3");
    browser.click("#ordered");
    browser.click("#more summary");
    browser.click("#ambiguous");
    browser.click("#reverseY");
    browser.type("#rotateY", "2");

    Problem problem = submit().getProblem();

    assertThat(problem.getY().getText()).isEqualTo("GGAGAATCTTT");
    assertThat(problem.getOrdered()).isTrue();
    assertThat(problem.getAmbiguity()).isEqualTo(Ambiguity.AMBIGUITY_NUCLEOTIDES);
    assertThat(problem.getConstraints(0))
        .isEqualTo(degenerateAnchor("GANTC").setWeight(7).setMismatches(1).build());
    assertThat(problem.getConstraints(1).getIntervals())
        .isEqualTo(anchorAt(0, 2, 0, 3).getIntervals());
  }

  @Test
  void aNoteOffersItsRemedy() {
    String x = Requests.dna(600, 1);
    fill(">x\n" + x, ">y\n" + Bases.reverseComplement(x));
    add("EXCLUDE_SUBSTRING", "GGGGNCCCC");
    submit();
    assertThat(browser.awaitText("#notes", "opposite strand"))
        .contains("“Reverse Y”", "“IUPAC codes”")
        .doesNotContain("--");
    browser.awaitText("#chance", "chance");
    browser.assertAccessible();

    browser.click("#notes button");
    browser.click("#submit");

    browser.awaitText("#answer", "100% of X");
  }

  @Test
  void aTableOfHundredsOfPatternsIsAddedChangedAtOnceAndItsOutcomeFiltered(@TempDir Path folder)
      throws IOException {
    String x = Requests.dna(4000, 1);
    Path table = folder.resolve("panel.csv");
    Files.writeString(
        table,
        IntStream.range(0, 200)
            .mapToObj(row -> "site " + row + ";" + x.substring(20 * row, 20 * row + 18) + "\r\n")
            .collect(Collectors.joining("", "name;sequence\r\n", "")),
        StandardCharsets.UTF_16);
    fill(">x\n" + x, ">y\n" + x.substring(0, 3000));

    browser.type("#pattern-file", table.toString());
    browser.click("dialog [value=aligned]");
    browser.awaitText("dialog", "and 196 more");
    browser.assertAccessible();
    browser.click("#add-patterns:enabled");
    browser.awaitText("#constraint-count", "200 constraints");
    browser.type("#all-constraints [name=weight]", "1\t");
    submit();

    browser.awaitText("#answer", "150 of 200\nscore 3,150");
    browser.click(".constraints [value=dropped]");
    browser.awaitCount(".constraints li", 50);
    browser.type(".constraints [type=search]", "site 199");
    browser.awaitCount(".constraints li", 1);
    browser.awaitText(".constraints li", "Dropped");
  }

  @ParameterizedTest
  @MethodSource
  void editingAStoredJobAndRunningItAgainGivesTheSameProblem(Problem problem) {
    open(SubmitRequest.newBuilder().setProblem(problem).putLabels("kept", "yes").setPriority(3));

    browser.click("#edit");
    GetJobResponse again = submit();

    assertThat(again.getProblem()).isEqualTo(problem);
    assertThat(again.getJob().getLabelsMap()).containsEntry("kept", "yes");
    assertThat(again.getJob().getPriority()).isEqualTo(3);
  }

  Stream<Problem> editingAStoredJobAndRunningItAgainGivesTheSameProblem() {
    Constraint at =
        anchorAt(0, 2, 0, 2).toBuilder().setPattern(Sequence.newBuilder().setName("ends")).build();
    Problem.Builder dna =
        Requests.of(
                "AAGANTCTT",
                "AAGATTCT",
                degenerateAnchor("GANTC").setWeight(0).setMismatches(2).build(),
                at)
            .getProblemBuilder()
            .setOrdered(true)
            .setAmbiguity(Ambiguity.AMBIGUITY_NUCLEOTIDES);
    LineEnds odd = LineEnds.newBuilder().addCrlfLines(0).setLastMissing(true).build();
    Problem.Builder lines =
        Problem.newBuilder()
            .setX(lines(List.of("one", "", "two words"), odd))
            .setY(lines(List.of("two words"), LineEnds.getDefaultInstance()));
    Problem.Builder text = Requests.of(">not FASTA\nacgt\n", "Some text").getProblemBuilder();
    Matrix matrix =
        Matrix.newBuilder()
            .setName("mine")
            .setSymbols("AB")
            .addAllScores(List.of(1, -2, -3, 4))
            .build();
    Problem.Builder ownMatrix =
        Requests.of("ABBA", "BAB")
            .getProblemBuilder()
            .setScoring(
                Scoring.newBuilder()
                    .setMatrix(matrix)
                    .setGapOpen(0)
                    .setFreeEnds(FreeEnds.FREE_ENDS_BOTH));
    Problem.Builder preset =
        Requests.of("MKVLA", "MRVA")
            .getProblemBuilder()
            .setScoring(
                Scoring.newBuilder()
                    .setPreset(ScoringPreset.SCORING_PRESET_BLOSUM62)
                    .setGapExtend(3));
    return Stream.of(dna, lines, text, ownMatrix, preset)
        .map(
            problem ->
                problem
                    .setX(problem.getX().toBuilder().setName("old"))
                    .setY(problem.getY().toBuilder().setName("new"))
                    .build());
  }

  @Test
  void editingAStoredJobKeepsLabelsThatHaveCommasQuotesOrOuterSpaces() {
    Map<String, String> labels =
        Map.of("note", "cut, then=ligated", "a,b", "\"c\"", "padded", " d\\ ", "empty", "");
    open(Requests.of("GATTACA", "TAGCATA").putAllLabels(labels));

    browser.click("#edit");

    assertThat(submit().getJob().getLabelsMap()).isEqualTo(labels);
  }

  private static Constraint.Builder degenerateAnchor(String pattern) {
    return anchor(pattern).toBuilder()
        .setSyntax(PatternSyntax.PATTERN_SYNTAX_IUPAC)
        .setBothStrands(true);
  }
}
