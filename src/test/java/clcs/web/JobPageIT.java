package clcs.web;

import static clcs.testing.Requests.anchorAt;
import static clcs.testing.Requests.exclude;
import static clcs.testing.Requests.include;
import static clcs.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Requests;
import clcs.v1.CancelJobRequest;
import clcs.v1.Constraint;
import clcs.v1.GetJobRequest;
import clcs.v1.GetResultRequest;
import clcs.v1.LineEnds;
import clcs.v1.Problem;
import clcs.v1.SubmitRequest;
import com.google.protobuf.util.Durations;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The dashboard's page of one job. */
class JobPageIT extends InBrowser {
  @Test
  void aRunningJobShowsItsStepsAndBoundsUntilItIsCancelled() {
    open(Requests.slow(300));

    String first = browser.awaitText("#pass", "Step ");
    eventually().until(() -> !browser.text("#pass").equals(first));
    assertThat(browser.awaitText(".card.running", "Done")).containsPattern("Bound\n[\\d,]+\n");
    browser.assertAccessible();
    browser.click("#cancel");
    browser.click("dialog .danger");

    browser.awaitText(".notice", "This job was cancelled");
  }

  @Test
  void aHardJobShowsItsTimeAndAChartThatSurvivesAReloadButNoFraction() {
    String id = open(Requests.hard());

    assertThat(browser.awaitText(".card.running", "Left to prove"))
        .contains("Time spent")
        .doesNotContain("%");
    assertThat(browser.find(".running progress").isDisplayed()).isFalse();
    eventually()
        .until(
            () -> browser.find("path.best").getDomAttribute("d"),
            path -> path != null && path.contains("H"));
    browser.assertAccessible();
    var job = server.stub().getJob(GetJobRequest.newBuilder().setJobId(id).build()).getJob();

    browser.open("#/jobs/" + id);

    browser.awaitText("#history", "Best answer");
    // It has a step for each stored sample, of which thinning leaves at least 30.
    assertThat(browser.find("path.bound").getDomAttribute("d").split("H"))
        .hasSizeGreaterThan(Math.min(job.getProgress().getHistoryCount(), 30));
    browser.open("#/");
    String row = "[data-job='" + id + "']";
    assertThat(browser.awaitText(row, "so far")).doesNotContain("%");
    server.stub().cancelJob(CancelJobRequest.newBuilder().setJobId(id).build());
  }

  @Test
  void everyEndingWithoutAnAnswerIsExplainedInWords() {
    open(Requests.of("ACGT", "ACGT", include("AC"), include("TTT")));
    browser.awaitText(".notice", "No such subsequence exists");
    browser.awaitText(".constraints li:nth-child(2)", "cannot be met");
    browser.awaitText(".badge", "No answer");

    open(Requests.of("AAA", "TTT"));
    browser.awaitText(".notice", "no symbol in common");

    open(Requests.slow(300).setTimeout(Durations.fromSeconds(1)));
    browser.awaitText(".notice.bad", "TIMEOUT");

    browser.open("#/jobs/unknown");
    browser.awaitText("h1", "No such job");
  }

  @Test
  void symbolsOutsideTheBasicPlaneKeepTheirColumns() {
    open(Requests.of("🧬a🔬b", "xx🧬🔬b", include("🔬b")));

    assertThat(motifInView(1)).isEqualTo("🔬b");
  }

  @Test
  void aLongResultDrawsOnlyTheRowsInViewAndFitsAPhone() {
    String motif = "MTFSEENATTHEEND";
    String id =
        http.submit(
            Requests.of(
                Requests.dna(100_000, 1) + motif,
                Requests.dna(100_000, 2) + motif,
                include(motif)));
    browser.resize(360);

    browser.open("#/jobs/" + id);
    browser.click(".constraints button");

    assertThat(motifInView(1)).isEqualTo(motif);
    assertThat(browser.all(".block")).hasSizeLessThan(10);
    assertNoSidewaysScrolling();
    browser.open("#/");
    browser.awaitText("tbody", "Succeeded");
    assertNoSidewaysScrolling();
    browser.open("#/new?example");
    browser.awaitText(".found", "FASTA");
    assertNoSidewaysScrolling();
  }

  @Test
  void aHardJobIsStoppedAndItsBestAnswerIsMarkedUnproven() {
    Constraint[] motifs =
        IntStream.range(3, 63)
            .mapToObj(seed -> include(Requests.dna(12, seed)))
            .toArray(Constraint[]::new);
    String id = open(Requests.of(Requests.dna(3000, 1), Requests.dna(3000, 2), motifs));

    browser.click("#keep-best:enabled");
    browser.click("dialog .danger");

    assertThat(browser.awaitText("#unproven", "not proven best")).contains("None has more than");
    assertThat(browser.download("[data-format=fasta]")).contains("unproven");
    browser.open("#/jobs/" + id);
    browser.awaitText(".notice", "before it had a proven answer");
    assertThat(browser.all("#answer")).isEmpty();
    browser.click("#show-best");
    browser.awaitText("#answer", "not proven best");
  }

  @Test
  void theConstraintsThatClashAreMarked() {
    String id = open(Requests.of("ABCDXYZ", "XYZABCD", include("YZ"), exclude("Q"), include("AB")));

    browser.awaitText(".notice", "constraints marked below clash");
    // On a busy machine there may be no time to clear the second constraint.
    var result = server.stub().getResult(GetResultRequest.newBuilder().setJobId(id).build());
    assertThat(browser.all(".constraints li"))
        .map(item -> item.getText().contains("Clashes"))
        .containsExactly(
            true, result.getResult().getConflictingConstraintsList().contains(1), true);
  }

  @Test
  void aMotifThatAnInputLacksIsNotPointedToAnchorsAndAnAnchorIsMarkedWhole() {
    String x = "K" + "A".repeat(30) + "LMNPWQR";
    open(Requests.of(x, "KLMNPQR", include("KL"), anchorAt(34, 37, 4, 6)).setExplain(true));

    assertThat(browser.awaitText(".constraints li:first-child", "no unbroken site in X"))
        .contains("scattered", "costs 0 alone")
        .doesNotContain("anchor");
    browser.awaitText("#absent", "1 pattern in the answer has no unbroken site");
    assertThat(motifInView(2)).isEqualTo("PWQ");
  }

  @Test
  void aScatteredMotifThatBothInputsHaveIsPointedToAnchors() {
    open(Requests.of("K" + "A".repeat(30) + "LMNPQRKL", "KLMNPQR", include("KL")));

    assertThat(browser.awaitText(".constraints li", "scattered")).contains("make it an anchor");
    assertThat(browser.all("#absent")).isEmpty();
  }

  @Test
  void costsThatWereAskedForAndAreMissingAreExplained() {
    String unasked = open(Requests.of("GATTACA", "TAGCATA", include("TAC")));
    browser.awaitText("#answer", "proven best");
    assertThat(browser.all("#no-costs")).isEmpty();
    String asked = open(Requests.of("GATTACA", "TAGCATA", include("TAC")).setExplain(true));
    browser.awaitText(".constraints li", "costs 0 alone");
    assertThat(browser.all("#no-costs")).isEmpty();

    // No timeout falls between the proof and the costs on every machine. So the page is handed
    // the same result without costs, which the other job has.
    browser.open("#/");
    browser.evaluate(
        """
        (real => {
          window.fetch = (url, options) =>
            real(String(url).replace('%1$s/result', '%2$s/result'), options);
          location.hash = '#/jobs/%1$s';
        })(window.fetch)"""
            .formatted(asked, unasked));

    assertThat(browser.awaitText("#no-costs", "not known")).contains("time or memory ran out");
  }

  @Test
  void everyMotifColourCanBeRead() {
    List<String> motifs = List.of("AB", "CD", "EF", "GH", "IJ", "KL");
    Constraint[] required = motifs.stream().map(Requests::include).toArray(Constraint[]::new);
    open(Requests.of("ABxCDEFGHIJKL", "AByCDEFGHIJKL", required));

    // The check of contrast follows every test.
    assertThat(motifInView(6)).isEqualTo("KL");
  }

  @Test
  void linesAreShownWholeAndTheirDifferencesAreSteppedThrough() {
    String start = "A long line, with 漢字 and 🧬 in it. ".repeat(40) + "It ends with ";
    List<String> old =
        IntStream.range(0, 500).mapToObj(line -> "line " + line).collect(Collectors.toList());
    List<String> changed = new ArrayList<>(old);
    old.set(200, start + "this");
    changed.set(200, start + "THAT");
    changed.remove(400);
    LineEnds ends = LineEnds.getDefaultInstance();
    open(
        SubmitRequest.newBuilder()
            .setProblem(Problem.newBuilder().setX(lines(old, ends)).setY(lines(changed, ends))));
    browser.awaitText("#answer", "498\nlines");
    browser.awaitText("#difference", "2 differences");

    browser.click("#next-difference");
    browser.awaitText("#difference", "1 of 2");
    assertThat(marked()).isEqualTo("thisTHAT");
    assertThat(
            browser.evaluate(
                "[...document.querySelectorAll('.pair span')]"
                    + ".every(span => span.scrollWidth <= span.clientWidth)"))
        .isEqualTo(true);
    browser.click("#next-difference");
    assertThat(marked()).isEqualTo("line 400");
    browser.click("#next-difference");
    browser.awaitText("#difference", "1 of 2");
    browser.click("#previous-difference");
    browser.awaitText("#difference", "2 of 2");
  }

  @Test
  void onAPhoneTheDiffIsOneColumnInTwoColoursAboveThePlot() {
    LineEnds ends = LineEnds.getDefaultInstance();
    Problem.Builder problem =
        Problem.newBuilder()
            .setX(lines(List.of("same", "old", "gone", "end"), ends))
            .setY(lines(List.of("same", "new", "end"), ends));
    browser.resize(360);

    open(SubmitRequest.newBuilder().setProblem(problem));

    browser.awaitCount(".pair.single", 5);
    assertThat(textsOf(".pair")).isEqualTo("1  same 2 −old 2 +new 3 −gone 4  end");
    assertThat(browser.find(".pair .only-x").getCssValue("background-color"))
        .isNotEqualTo(browser.find(".pair .only-y").getCssValue("background-color"));
    assertThat(browser.find(".alignment").getRect().y)
        .isLessThan(browser.find(".plot").getRect().y);
    assertNoSidewaysScrolling();
  }

  private Object marked() {
    return browser.evaluate(
        "[...document.querySelectorAll('.target mark')].map(mark => mark.textContent).join('')");
  }
}
