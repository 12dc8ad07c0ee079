package clcs.web;

import static clcs.testing.Requests.include;
import static clcs.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Requests;
import clcs.testing.TestServer;
import com.google.protobuf.util.Durations;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@Tag("browser")
class DashboardIT {
  private static final String SCRIPT = "<script>alert(1)</script>";

  private static TestServer server;
  private static Http http;
  private static Browser browser;

  @BeforeAll
  static void start() {
    server = TestServer.start();
    http = Http.to(server);
    browser = new Browser(server);
  }

  @AfterEach
  void noScriptFailed() {
    browser.resize(1280);
    browser.assertNoErrors();
  }

  @AfterAll
  static void stop() {
    try (TestServer unused = server) {
      browser.close();
    }
  }

  @Test
  void theExampleRunsInTwoClicksAndItsResultCanBeInspected() {
    browser.open("#/new");
    browser.click("#dna-example");
    browser.click("#submit");

    browser.awaitText("#answer", "down from");
    String whole = browser.awaitText("#plot-range", "X 1–");
    browser.click(".constraints li:nth-child(3) button");
    assertThat(motifInView(3)).isEqualTo("GCCCGCCTAATGAGCG");
    eventually().until(() -> !browser.text("#plot-range").equals(whole));
    browser.type("canvas", "0");
    browser.awaitText("#plot-range", whole);
    assertThat(browser.download("[data-format=fasta]").replace("\n", ""))
        .contains("TTGACAGCTAGCTCAG", "CATCACCATCACCATCAC", "GCCCGCCTAATGAGCG")
        .doesNotContain("GAATTC");
  }

  @Test
  void aRunningJobShowsItsRowsAndBoundsUntilItIsCancelled() {
    browser.open("#/jobs/" + http.submit(Requests.slow(300)));

    String first = browser.awaitText(".running .figure:nth-child(2)", "of ");
    eventually().until(() -> !browser.text(".running .figure:nth-child(2)").equals(first));
    assertThat(browser.text("#bounds"))
        .matches("The answer has between [\\d,]+ and [\\d,]+ symbols.");
    browser.click(".heading button");
    browser.click("dialog .danger");

    browser.awaitText(".notice", "This job was cancelled");
  }

  @Test
  void theListShowsJobsArriveAndProgressAndIsWorkedByKeyboard() {
    browser.open("#/");
    browser.awaitText("#overview", "Live workers\n1");
    String row = "[data-job='" + http.submit(Requests.slow(300)) + "']";
    browser.awaitText(row, " left");
    browser.awaitText("#overview", "Running\n1");

    browser.type(row + " button", Keys.ENTER);
    browser.focused().sendKeys(Keys.TAB);
    browser.focused().sendKeys(Keys.ENTER);
    browser.awaitText(row, "Cancelled");
    assertThat(browser.focused().getText()).isEqualTo("Delete");
    browser.focused().sendKeys(Keys.ENTER);
    browser.click("dialog .danger");

    browser.awaitCount(row, 0);
  }

  @Test
  void theListIsFilteredAndPaged() {
    for (int job = 0; job < 23; job++) {
      http.submit(Requests.tiny().putLabels("batch", "paged"));
    }
    browser.open("#/");

    browser.type("#label", "batch=paged");
    browser.awaitCount("tbody tr", 20);
    browser.click("#older");
    browser.awaitCount("tbody tr", 3);
    browser.click("#newer");
    browser.awaitCount("tbody tr", 20);
    browser.click("#state [value=JOB_STATE_FAILED]");
    browser.awaitText(".list", "No job matches");
  }

  @Test
  void theListSurvivesARestartOfTheServer() {
    browser.open("#/");
    browser.awaitText("#overview", "Live workers\n1");

    server.stop();
    browser.awaitText("#offline", "Reconnecting");
    server.restart();
    http.submit(Requests.tiny().setName("After the restart"));

    browser.awaitText("tbody", "After the restart");
    assertThat(browser.find("#offline").isDisplayed()).isFalse();
  }

  @Test
  void namesLabelsAndSequencesAreShownAsText() {
    browser.open("#/new");
    browser.click("#unit [value=LINE]");
    browser.click("#add-constraint");
    browser.click("summary");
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

    browser.focused().sendKeys("cg");
    browser.click("#submit");
    browser.awaitText("#answer", "5\nsymbols");
  }

  @Test
  void everyEndingWithoutAnAnswerIsExplainedInWords() {
    browser.open(
        "#/jobs/" + http.submit(Requests.of("ACGT", "ACGT", include("AC"), include("TTT"))));
    browser.awaitText(".notice", "No such subsequence exists");
    browser.awaitText(".constraints li:nth-child(2)", "cannot be met");

    browser.open("#/jobs/" + http.submit(Requests.of("AAA", "TTT")));
    browser.awaitText(".notice", "no symbol in common");

    browser.open("#/jobs/" + http.submit(Requests.slow(300).setTimeout(Durations.fromSeconds(1))));
    browser.awaitText(".notice.bad", "TIMEOUT");

    browser.open("#/jobs/unknown");
    browser.awaitText("h1", "No such job");
  }

  @Test
  void symbolsOutsideTheBasicPlaneKeepTheirColumns() {
    browser.open("#/jobs/" + http.submit(Requests.of("🧬a🔬b", "xx🧬🔬b", include("🔬b"))));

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
    browser.awaitText("tbody", "Finished");
    assertNoSidewaysScrolling();
    browser.open("#/new?example");
    browser.awaitText(".found", "FASTA");
    assertNoSidewaysScrolling();
  }

  private static void assertNoSidewaysScrolling() {
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
  }

  /** The symbols of X that the alignment highlights for a constraint. */
  private static String motifInView(int constraint) {
    String cells =
        "[...document.querySelectorAll('.block [title=\"Constraint " + constraint + "\"]')]";
    return eventually()
        .until(
            () -> (String) browser.evaluate(cells + ".map(c => [...c.textContent][0]).join('')"),
            symbols -> !symbols.isEmpty());
  }
}
