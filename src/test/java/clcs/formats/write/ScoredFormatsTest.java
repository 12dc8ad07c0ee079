package clcs.formats.write;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.v1.FreeEnds;
import clcs.v1.ScoringPreset;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Each format shows the scored alignment, and not one that is guessed from its matches. */
class ScoredFormatsTest {
  private static final Drawn DNA = Drawn.of("TCGTA--CGGTA", "ACGAACCCG-TC");

  @Test
  void theSummaryHasTheScoreIdentitySubstitutionsAndGaps() {
    assertThat(DNA.print(OutputFormat.ALIGNMENT).replaceAll("Method.*\n", ""))
        .isEqualTo(
            """
            Score          -7
            Identity       50.0% (6 of 12 columns)
            Substitutions  3
            Gaps           2 (1 symbol only in X, 2 only in Y)
            X              10 symbols
            Y              11 symbols
            Scoring        match 2, mismatch 4, gap open 4, gap extend 2

            X  1 TCGTA--CGGTA 10
                  || |  || |
            Y  1 ACGAACCCG-TC 11
            """);
  }

  @Test
  void freeEndsAreShownButNotCounted() {
    assertThat(
            Drawn.of("--AGT-", "CC-GTA")
                .freeEnds(FreeEnds.FREE_ENDS_Y)
                .print(OutputFormat.ALIGNMENT))
        .contains("66.7% (2 of 3 columns)", "1 (1 symbol only in X, 0 only in Y)")
        .contains("1-3 of X with 3-4 of Y", "free ends in Y", "X 1 --AGT- 3", "Y 1 CC-GTA 5");
    assertThat(
            Drawn.of("AA---", "--CCC").freeEnds(FreeEnds.FREE_ENDS_BOTH).print(OutputFormat.TEXT))
        .containsPattern("Gaps +0\nAligned +nothing\n");
  }

  @Test
  void samAndPafRunFromTheFirstPairToTheLastAndNeedNoNote() {
    assertThat(DNA.print(OutputFormat.SAM))
        .endsWith("X\t0\tY\t1\t255\t1X2=1X1=2D2=1I1=1X\t*\t0\t0\tTCGTACGGTA\t*\tNM:i:6\tAS:i:-7\n");
    assertThat(DNA.print(OutputFormat.PAF))
        .startsWith("X\t10\t0\t10\t+\tY\t11\t0\t11\t6\t12\t255\tNM:i:6\tcg:Z:1X2=1X1=2D2=1I1=1X");
    assertThat(DNA.notes(OutputFormat.SAM)).isEqualTo("[]");
    assertThat(Drawn.of("GGAC", "--TT").print(OutputFormat.SAM)).contains("\t1\t255\t2S2X\t");
    assertThat(Drawn.of("AC--", "--TT").print(OutputFormat.SAM)).contains("X\t4\t*\t0");
  }

  @Test
  void changesAreNamedByTheirPlaceInY() {
    Drawn protein =
        Drawn.of("QMY--SY-REPED", "-MNHVSYYR---D")
            .with(
                problem ->
                    problem.getScoringBuilder().setPreset(ScoringPreset.SCORING_PRESET_BLOSUM62));
    assertThat(protein.print(OutputFormat.CHANGES))
        .isEqualTo(
            """
            name\tkind\ty_position\tx_position\ty_symbols\tx_symbols
            0_M1insQ\tinsertion\t0\t1\t\tQ
            N2Y\tsubstitution\t2\t3\tN\tY
            H3_V4del\tdeletion\t3\t3\tHV\t
            Y6del\tdeletion\t6\t4\tY\t
            R8_D9insEPE\tinsertion\t8\t7\t\tEPE
            """);
    assertThat(DNA.print(OutputFormat.CHANGES).lines().map(row -> row.replaceAll("\t.*", "")))
        .containsExactly("name", "A1T", "A4T", "6_7del", "8_9insG", "C11A");
  }

  @Test
  void changesOfAReversedYAreOnTheStrandOfItsFile() {
    assertThat(Drawn.of("GACC-T", "GTCCGT").reversed().print(OutputFormat.CHANGES))
        .endsWith("2del\tdeletion\t2\t4\tC\t\nA5T\tsubstitution\t5\t2\tA\tT\n");
  }

  @Test
  void eachPairHasItsScoreAsANumber() throws IOException {
    PairOutcome outcome = new PairOutcome.Inputs(DNA.problem()).decided("", DNA.result());
    StringBuilder out = new StringBuilder();
    PairFormat.TSV.printer(2, note -> {}).add(outcome, out);
    PairFormat.JSONL.printer(2, note -> {}).add(outcome, out);
    assertThat(out)
        .contains("\tmessage\tscore\tidentity\tsubstitutions\tgaps\n")
        .contains("\tsolved\t6\t\t\t\t-7\t0.5\t3\t2\n", "\"identity\":0.5", "\"score\":-7")
        .doesNotContain("pairs");
  }
}
