package clcs.web;

import static clcs.testing.Requests.dna;
import static clcs.testing.Requests.scored;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Requests;
import clcs.v1.FreeEnds;
import clcs.v1.Scoring;
import clcs.v1.ScoringPreset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A scored alignment, in the dashboard's form and on its page. */
class ScoredJobIT extends InBrowser {
  @Test
  void thePageShowsTheScoredAlignmentAndOffersItsVariants() {
    fill(">x\nGATTACAGGCTTCAGCATGC", ">y\nGATTGCAGGCCAGCATGC");
    browser.click("#scoring [value=dna]");
    submit();

    assertThat(browser.awaitText("#answer", "Alignment score\n22\nproven best"))
        .contains(
            "Identity\n85%", "Substitutions\n1\n", "Gaps\n1\n2 symbols only in X, 0 only in Y")
        .doesNotContain("subsequence");
    browser.awaitCount(".block span", 20);
    assertThat(textsOf(".block .substitution")).isEqualTo("AG");
    assertThat(textsOf(".block .skipped")).isEqualTo("T- T-");
    assertThat(browser.download("[data-format=changes]")).contains("G5A");
    assertThat(browser.download("[data-format=vcf]")).contains("y\t5\t.\tG\tA", "\tCTT\t");
  }

  @Test
  void aGeneIsFoundInAGenomeAndItsFreeEndsAreNoGaps() {
    String genome = dna(3000, 1);
    fill(">gene\n" + genome.substring(2000, 2100), ">genome\n" + genome);
    browser.click("#scoring [value=dna]");
    browser.click("#freeEnds [value=Y]");
    browser.type("#match", "-3");
    browser.click("#submit");
    browser.awaitText("#match-error", "without a sign");
    browser.assertAccessible();
    browser.type("#match", "" + Keys.HOME + Keys.DELETE);

    Scoring scoring = submit().getProblem().getScoring();

    assertThat(scoring)
        .isEqualTo(
            Scoring.newBuilder()
                .setPreset(ScoringPreset.SCORING_PRESET_DNA)
                .setMatch(3)
                .setFreeEnds(FreeEnds.FREE_ENDS_Y)
                .build());
    assertThat(browser.awaitText("#answer", "Alignment score\n300"))
        .contains("Identity\n100%", "Gaps\n0", "with Y 2,001–2,100");
    browser.awaitText(".heading", "match 3, mismatch 4, gap open 4, gap extend 2, free ends in Y");
    browser.awaitText("#difference", "0 differences");
    browser.awaitText(".viewport", "|");
  }

  @Test
  void aMatrixIsReadFromAFileAndARaggedOneIsRefusedBesideIt(@TempDir Path folder)
      throws IOException {
    fill(">x\nAC", ">y\nCC");
    browser.click("#scoring [value=file]");
    browser.click("#submit");
    browser.awaitText("#matrix-error", "Choose the file");

    Path ragged = Files.writeString(folder.resolve("ragged.txt"), "  A C\nA 1 7\nC 5\n");
    browser.type("#matrix-file", ragged.toString());
    browser.click("#submit");
    assertThat(browser.awaitText("#matrix-error", "3")).containsIgnoringCase("line");

    Path matrix = Files.writeString(folder.resolve("own.txt"), "  A C\nA 1 7\nC -7 5\n");
    browser.type("#matrix-file", matrix.toString());
    submit();

    browser.awaitText("#answer", "Alignment score\n12");
  }

  @Test
  void aNegativeScoreWithNoMatchIsAnAlignmentAllTheSame() {
    browser.resize(360);

    String id = open(scored(Requests.of("AAAA", "TTTT")));

    browser.awaitText("#answer", "Alignment score\n-16");
    browser.awaitCount(".block .substitution", 4);
    assertNoSidewaysScrolling();
    browser.open("#/");
    assertThat(browser.awaitText("[data-job='" + id + "']", "score -16")).doesNotContain("length");
  }
}
