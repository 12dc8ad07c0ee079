package clcs.web;

import static clcs.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.TestServer;
import clcs.v1.GetJobRequest;
import clcs.v1.GetJobResponse;
import clcs.v1.LineEnds;
import clcs.v1.Sequence;
import clcs.v1.SubmitRequest;
import clcs.v1.Tokens;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;

/**
 * A test class with a browser. The page on which each test ends must be accessible, and free of the
 * solver's jargon.
 */
@Tag("browser")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
  /** The start of a selector for the controls of the constraint that was added last. */
  static final String ROW = ".constraint-inputs li:last-child ";

  TestServer server;
  Http http;
  Browser browser;

  /** The server for the whole class. */
  TestServer server() {
    return TestServer.shared();
  }

  @BeforeAll
  void openBrowser() {
    server = server();
    http = Http.to(server);
    browser = new Browser(server);
  }

  @AfterEach
  void thePageIsSound() {
    try {
      browser.assertNoErrors();
      browser.assertAccessible();
      assertThat(browser.text("main"))
          .doesNotContainPattern("\\b(prices|kernel|witness|costly|warm|Rows)\\b");
    } finally {
      browser.resize(1280);
    }
  }

  @AfterAll
  void closeBrowser() {
    browser.close();
  }

  /** Submits a job and opens its page. */
  String open(SubmitRequest.Builder request) {
    String id = http.submit(request);
    browser.open("#/jobs/" + id);
    return id;
  }

  /** The symbols of X that the alignment highlights for a constraint. */
  String motifInView(int constraint) {
    String cells =
        "[...document.querySelectorAll('.block [title=\"Constraint " + constraint + "\"]')]";
    return eventually()
        .until(
            () -> (String) browser.evaluate(cells + ".map(c => [...c.textContent][0]).join('')"),
            symbols -> !symbols.isEmpty());
  }

  /** The texts of all the elements that match, joined by spaces, with no line breaks. */
  String textsOf(String selector) {
    return (String)
        browser.evaluate(
            "[...document.querySelectorAll('%s')].map(e => e.textContent.replace(/\\s*\\n\\s*/g, '')).join(' ')"
                .formatted(selector));
  }

  void assertNoSidewaysScrolling() {
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
  }

  /** A line of text for each token. */
  static Sequence lines(List<String> lines, LineEnds ends) {
    Tokens.Builder tokens = Tokens.newBuilder().addAllValues(lines).setLineEnds(ends);
    return Sequence.newBuilder().setTokens(tokens).build();
  }

  /** Opens the form, and pastes both sequences. */
  void fill(String x, String y) {
    browser.open("#/new");
    browser.paste("#x", x);
    browser.paste("#y", y);
  }

  /** Adds a constraint to the form. */
  void add(String kind, String pattern) {
    browser.click("#add-constraint");
    browser.type(ROW + "textarea", pattern);
    browser.click(ROW + "[value=CONSTRAINT_KIND_" + kind + "]");
  }

  /** Submits the form, and returns the job that it made. */
  GetJobResponse submit() {
    browser.click("#submit");
    browser.awaitCount("#edit", 1);
    String id = (String) browser.evaluate("location.hash.split('/').at(-1)");
    return server
        .stub()
        .getJob(GetJobRequest.newBuilder().setJobId(id).setIncludeProblem(true).build());
  }
}
