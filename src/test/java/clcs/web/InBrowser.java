package clcs.web;

import static clcs.web.Browser.eventually;

import clcs.testing.TestServer;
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

/** A test class with a browser. The page on which each test ends must be accessible. */
@Tag("browser")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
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

  /** A line of text for each token. */
  static Sequence lines(List<String> lines, LineEnds ends) {
    Tokens.Builder tokens = Tokens.newBuilder().addAllValues(lines).setLineEnds(ends);
    return Sequence.newBuilder().setTokens(tokens).build();
  }
}
