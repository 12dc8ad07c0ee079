package clcs.web;

import static clcs.testing.Requests.include;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Requests;
import clcs.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The dashboard's list of jobs. It counts and restarts, so it has a server to itself. */
class JobListIT extends InBrowser {
  @Override
  TestServer server() {
    return TestServer.start();
  }

  @AfterAll
  void stopServer() {
    server.close();
  }

  @Test
  void theListShowsJobsArriveAndProgressAndIsWorkedByKeyboard() {
    browser.open("#/");
    browser.awaitText("#overview", "Live workers\n1");
    String row = "[data-job='" + http.submit(Requests.slow(300)) + "']";
    browser.awaitText(row, " left");
    browser.assertAccessible();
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
      http.submit(Requests.tiny().putLabels("run", "paged"));
    }
    browser.open("#/");

    browser.type("#label", "run=paged");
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
  void aRowShowsTheAnswersLengthOrThatThereIsNoneAndIsFoundByName() {
    String solved = http.finish(Requests.tiny().setName("Needle, solved"));
    String refuted = http.finish(Requests.of("AB", "BA", include("AB")).setName("Needle, refuted"));
    http.finish(Requests.tiny().setName("Hay"));
    browser.open("#/");

    browser.type("#search", "needle");

    browser.awaitCount("tbody tr", 2);
    assertThat(browser.text("[data-job='" + solved + "']"))
        .contains("Succeeded", "length 3", solved.substring(28));
    assertThat(browser.text("[data-job='" + refuted + "'] .badge.no-answer"))
        .isEqualTo("No answer");
  }

  @Test
  void aBatchIsOneRowThatOpensAndIsCancelledAndDeletedByItsLabel() {
    String bystander = "[data-job='" + http.finish(Requests.tiny()) + "']";
    http.finish(Requests.tiny().putLabels("batch", "a&b"));
    for (int job = 0; job < 2; job++) {
      http.submit(Requests.slow(300).putLabels("batch", "a&b"));
    }
    browser.open("#/");
    assertThat(browser.awaitText("[data-batch]", "3 jobs")).contains("1 succeeded");
    browser.assertAccessible();

    browser.click("[data-batch] a");
    browser.awaitCount("tbody tr", 3);
    browser.click("#cancel-all");
    browser.click("dialog .danger");
    browser.awaitText(".report", "Cancelled 2 jobs.");
    browser.click("#delete-all");
    browser.click("dialog .danger");
    browser.awaitText(".report", "Deleted 3 jobs.");

    browser.click("nav a");
    browser.awaitCount(bystander, 1);
    browser.awaitCount("[data-batch]", 0);
  }
}
