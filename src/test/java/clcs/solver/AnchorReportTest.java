package clcs.solver;

import static clcs.solver.Constraint.Kind.INCLUDE_SUBSEQUENCE;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.AnchorReport.Mismatch;
import clcs.solver.AnchorReport.Site;
import clcs.solver.AnchorReport.Status;
import clcs.testing.Inputs;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AnchorReportTest {
  private static final String PRIMER = "GATTACAGGCTC";
  private static final String REVERSE = "GAGCCTGTAATC";
  private static final String OTHER = "CGCGTTGGACCT";
  private static final String PAD = "AAAAAAAAAA";

  private static Result.Found solve(Problem problem) {
    return (Result.Found) Setup.AUTO.solve(problem);
  }

  private static List<AnchorReport> reports(String x, String y, Constraint... constraints) {
    return solve(new Problem(x, y, List.of(constraints))).anchors();
  }

  private static Constraint primer() {
    return Constraint.anchor(PRIMER).onBothStrands().withWeight(1);
  }

  private static Optional<Site> site(int start, int end, Mismatch... mismatches) {
    return Optional.of(new Site(start, end, List.of(mismatches)));
  }

  @Test
  void aMismatchDropsAnAnchorUnlessItIsAllowed() {
    String x = "CC" + PRIMER;
    String y = "TCC" + "GATTACAGGCAC";
    Optional<Site> inY = site(3, 15, new Mismatch(10, 13, "T", "A", 1));

    assertThat(reports(x, y, primer()))
        .containsExactly(new AnchorReport(0, Status.TOO_MANY_MISMATCHES, false, site(2, 14), inY));
    assertThat(reports(x, y, primer().withMismatches(1)))
        .containsExactly(new AnchorReport(0, Status.KEPT, false, site(2, 14), inY));
  }

  @Test
  void onTheReverseStrandMismatchesAreReadAsThePatternWasWritten() {
    Optional<Site> inY =
        site(0, 12, new Mismatch(1, 10, "A", "C", 10), new Mismatch(11, 0, "C", "A", 0));

    assertThat(reports("A" + REVERSE, "TAGCCTGTAAGC", primer()))
        .containsExactly(new AnchorReport(0, Status.TOO_MANY_MISMATCHES, true, site(1, 13), inY));
  }

  @Test
  void aSiteHasAtMostAQuarterOfItsPositionsWrong() {
    assertThat(reports(PRIMER, "CTATACAGGCTC", primer()).get(0).status())
        .isEqualTo(Status.TOO_MANY_MISMATCHES);
    assertThat(reports(PRIMER, "CTAAACAGGCTC", primer()))
        .containsExactly(
            new AnchorReport(0, Status.NO_SITE_IN_Y, false, site(0, 12), Optional.empty()));
    assertThat(reports(PAD, REVERSE, primer()))
        .containsExactly(
            new AnchorReport(0, Status.NO_SITE_IN_X, true, Optional.empty(), site(0, 12)));
    assertThat(reports(PAD, PAD + PAD, primer()).get(0).status()).isEqualTo(Status.NO_SITE);
  }

  @Test
  void namesWhatStandsInTheWayOfAnAnchorThatOccurs() {
    Constraint other = Constraint.anchor(OTHER);
    var ordered =
        new Problem(
            new Sequence.Text(PRIMER + OTHER),
            new Sequence.Text(PRIMER + OTHER),
            List.of(other, primer()),
            true,
            Problem.Ambiguity.NONE);

    assertThat(reports(PRIMER, REVERSE, primer()).get(0).status())
        .isEqualTo(Status.OPPOSITE_STRANDS);
    assertThat(reports(PRIMER + OTHER, OTHER + PRIMER, other, primer()))
        .extracting(AnchorReport::status)
        .containsExactly(Status.KEPT, Status.CROSSES_ANCHOR);
    assertThat(reports(PRIMER + PAD + PAD, PAD + PAD + PRIMER, primer()))
        .containsExactly(
            new AnchorReport(0, Status.COSTS_MORE_THAN_WEIGHT, false, site(0, 12), site(20, 32)));
    assertThat(solve(ordered).anchors().get(1).status()).isEqualTo(Status.OUT_OF_ORDER);
  }

  @Test
  void whereAnAnchorLeavesNoAnswerTheReasonNamesItsClosestSite() {
    Constraint required = Constraint.anchor(PRIMER).onBothStrands();

    assertThat(reason(PRIMER, "TCC" + "GATTACAGGCAC", required))
        .endsWith(
            "does not occur in Y. Its closest site in Y, at 4-15, has a mismatch, at position 11 of"
                + " the pattern's 12.");
    assertThat(reason("TAGCCTGTAAGC", "A" + REVERSE, required.withMismatches(1)))
        .endsWith(
            "does not occur in X. Its closest site in X, at 1-12 on the reverse strand, has 2"
                + " mismatches, at positions 2, 12 of the pattern's 12.");
    assertThat(reason(PRIMER, PAD, required)).endsWith("does not occur in Y.");
  }

  private static String reason(String x, String y, Constraint anchor) {
    return ((Result.Infeasible) Setup.AUTO.solve(new Problem(x, y, List.of(anchor)))).reason();
  }

  @Test
  void ofEqualSitesTheOneNearestTheAlignmentIsGivenHoweverManyThereAre() {
    String near = "GATTACAGGCAC";
    for (int copies : new int[] {2, 400}) {
      Inputs inputs = new Inputs(copies);
      StringBuilder flank = new StringBuilder();
      for (int copy = 0; copy < copies; copy++) {
        flank.append(near).append(inputs.text(9, "AC"));
      }

      AnchorReport report = reports(flank + PRIMER + flank, flank + near + flank, primer()).get(0);

      assertThat(report.inY().orElseThrow().start()).isEqualTo(flank.length());
    }
  }

  @Test
  void aMismatchQuotesTheCodeTheElementOrTheToken() {
    Constraint code = Constraint.anchor("ACRT").withSyntax(Constraint.Syntax.IUPAC);
    Constraint element = Constraint.anchor("C-x(2)-[ST]-{P}").withSyntax(Constraint.Syntax.PROSITE);
    var words = new Sequence.Tokens(List.of("to", "be", "or"));
    var tokens =
        new Problem(
            words,
            new Sequence.Tokens(List.of("to", "do", "or")),
            List.of(Constraint.anchor(words).withMismatches(1)));

    assertThat(reports("ACGT", "ACCT", code.withMismatches(1)).get(0).inY())
        .isEqualTo(site(0, 4, new Mismatch(2, 2, "R", "C", 1)));
    assertThat(reports("CAASG", "CAAWP", element.withMismatches(2)).get(0).inY())
        .isEqualTo(
            site(0, 5, new Mismatch(3, 3, "[ST]", "W", 1), new Mismatch(4, 4, "{P}", "P", 0)));
    assertThat(solve(tokens).anchors().get(0).inY())
        .isEqualTo(site(0, 3, new Mismatch(1, 1, "be", "do", 1)));
  }

  @Test
  void everyAnchorOfAnyProblemHasAReportThatAgreesWithItsPlacement() {
    for (int seed = 0; seed < 400; seed++) {
      Problem problem = new Inputs(seed).mix(14, 4);
      if (Setup.AUTO.solve(problem) instanceof Result.Found found) {
        assertThat(found.anchors())
            .hasSize((int) problem.constraints().stream().filter(Constraint::anchored).count());
        assertThat(
                found.anchors().stream()
                    .filter(AnchorReport::kept)
                    .map(AnchorReport::constraintIndex))
            .containsExactlyElementsOf(
                found.placements().stream()
                    .map(Result.Placement::constraintIndex)
                    .filter(index -> problem.constraints().get(index).anchored())
                    .toList());
      }
    }
  }

  @Test
  void namesTheKeptSubstringsThatCouldNotBeAnchors() {
    List<Constraint> constraints =
        List.of(
            new Constraint(INCLUDE_SUBSTRING, "GAT"),
            new Constraint(INCLUDE_SUBSTRING, "TTAC"),
            new Constraint(INCLUDE_SUBSTRING, "CG"),
            new Constraint(INCLUDE_SUBSEQUENCE, "GG"));
    Constraint either = new Constraint(INCLUDE_SUBSTRING, "AAC").onBothStrands();

    assertThat(solve(new Problem("GATTACTG", "GATTGACCAG", constraints)).scattered())
        .containsExactly(
            new Result.Scattered(1, true, false), new Result.Scattered(2, false, false));
    assertThat(solve(new Problem("AAC", "AGAGCGTT", List.of(either))).scattered())
        .containsExactly(new Result.Scattered(0, true, true));
  }
}
