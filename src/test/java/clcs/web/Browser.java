package clcs.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.awaitility.Awaitility.await;

import clcs.testing.TestServer;
import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.assertj.core.util.Files;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium on a test server's dashboard. Every step waits for what it needs. */
final class Browser implements AutoCloseable {
  private final TestServer server;
  private final File downloads = Files.newTemporaryFolder();
  private final ChromeDriver driver;

  Browser(TestServer server) {
    this.server = server;
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.getPath()))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage");
    // Chromium will not start as root with its sandbox on.
    if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, Level.SEVERE.getName()));
    var service = new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver"));
    driver = new ChromeDriver(service.build(), options);
    resize(1280);
  }

  private static File onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError("The browser tests need " + names[0] + " on PATH."));
  }

  /** Loads the dashboard afresh, at an address such as "#/new". */
  void open(String fragment) {
    driver.get("about:blank");
    driver.get(server.http().resolve("/") + fragment);
  }

  void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  void click(String selector) {
    eventually().untilAsserted(() -> find(selector).click());
  }

  void type(String selector, CharSequence keys) {
    eventually().untilAsserted(() -> find(selector).sendKeys(keys));
  }

  /** Fills a box at once, where typing would take long. */
  void paste(String selector, String text) {
    click(selector);
    driver.executeCdpCommand("Input.insertText", Map.of("text", text));
  }

  /** Waits until an element shows some text, and returns all that it shows. */
  String awaitText(String selector, String part) {
    return eventually()
        .alias(selector + " shows " + part)
        .until(() -> text(selector), all -> all.contains(part));
  }

  void awaitCount(String selector, int count) {
    eventually().untilAsserted(() -> assertThat(all(selector)).as(selector).hasSize(count));
  }

  String text(String selector) {
    return find(selector).getText();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  WebElement focused() {
    return driver.switchTo().activeElement();
  }

  Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  /** Clicks, and returns the content of the file that this saves. */
  String download(String selector) {
    click(selector);
    File file =
        eventually()
            .until(
                () -> downloads.listFiles((in, name) -> name.matches("clcs-.*(?<!crdownload)")),
                found -> found.length == 1)[0];
    String content = contentOf(file, UTF_8);
    assertThat(file.delete()).isTrue();
    return content;
  }

  /** Fails on any script error or breach of the content security policy since the last call. */
  void assertNoErrors() {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
        .map(LogEntry::getMessage)
        .allMatch(message -> message.contains("Failed to load resource"));
  }

  /** Fails if axe-core finds a fault in the page as it is, in light mode or in dark. */
  void assertAccessible() {
    for (String scheme : List.of("dark", "light")) {
      driver.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      Results results = new AxeBuilder().setLegacyMode(true).analyze(driver);
      assertThat(results.isErrored()).as(results.getErrorMessage()).isFalse();
      assertThat(results.getPasses()).isNotEmpty();
      assertThat(results.getViolations())
          .flatMap(
              rule ->
                  rule.getNodes().stream()
                      .map(node -> node.getHtml() + " " + node.getFailureSummary())
                      .toList())
          .as("faults in %s mode", scheme)
          .isEmpty();
    }
  }

  static ConditionFactory eventually() {
    return await()
        .atMost(TestServer.PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInSameThread()
        .ignoreExceptionsInstanceOf(WebDriverException.class);
  }

  @Override
  public void close() {
    try {
      assertNoErrors();
    } finally {
      driver.quit();
      Files.delete(downloads);
    }
  }
}
