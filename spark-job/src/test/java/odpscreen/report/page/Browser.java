package odpscreen.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium from the PATH. Selenium is given both programs, so it downloads nothing. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final ChromeDriver driver;
  private final Path directory;
  private int pages;

  private Browser(File chromium, File chromedriver, Path directory) {
    this.directory = directory;
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1280,900");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability("goog:loggingPrefs", logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver)
                .withTimeout(PATIENCE)
                .build(),
            options);
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", directory.toString()));
  }

  /**
   * With no browser the tests are skipped, or fail under {@code -Dodpscreen.requireBrowser=true}.
   */
  static Browser start(Path directory) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String reason = "The report's browser tests need chromium and chromedriver on the PATH";
      if (Boolean.getBoolean("odpscreen.requireBrowser")) {
        throw new AssertionError(reason);
      }
      System.err.println(reason + ": skipped.");
      abort(reason);
    }
    return new Browser(chromium.orElseThrow(), chromedriver.orElseThrow(), directory);
  }

  /** Opens a page from a file, as a reader would, and waits for its figures. */
  void open(String html) throws IOException {
    Path file = Files.writeString(directory.resolve("page" + pages++ + ".html"), html);
    driver.get("about:blank");
    driver.manage().logs().get(LogType.PERFORMANCE);
    driver.get(file.toUri().toString());
    awaitFigures();
  }

  void awaitFigures() {
    await(
        () -> {
          assertThat(consoleMessages()).isEmpty();
          return !texts("body[aria-busy=false] > footer > p").isEmpty();
        });
  }

  /** Lays pages out as a phone or a laptop of this width does. */
  void setWidth(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  /** The system's theme: light or dark. */
  void setTheme(String theme) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
  }

  /** The page as a PDF of A4 sheets. */
  byte[] printed() {
    return Base64.getDecoder()
        .decode(
            (String)
                driver
                    .executeCdpCommand(
                        "Page.printToPDF", Map.of("paperWidth", 8.27, "paperHeight", 11.69))
                    .get("data"));
  }

  WebElement find(String selector) {
    WebElement element = driver.findElement(By.cssSelector(selector));
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    return element;
  }

  void pointAt(String selector) {
    new Actions(driver).moveToElement(find(selector)).pause(Duration.ofMillis(300)).perform();
  }

  /** The text of each match, hidden or not. */
  List<String> texts(String selector) {
    return strings(
        "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
  }

  List<String> strings(String script, Object... arguments) {
    return ((List<?>) driver.executeScript(script, arguments))
        .stream().map(String::valueOf).toList();
  }

  /** Clicks, and returns the file that this saves. */
  Path download(String selector, String suffix) throws IOException {
    find(selector).click();
    File[][] found = new File[1][];
    await(
        () -> {
          found[0] =
              directory
                  .toFile()
                  .listFiles(file -> file.getName().endsWith(suffix) && file.length() > 0);
          return found[0].length > 0;
        });
    return Files.move(found[0][0].toPath(), directory.resolve("download" + pages++));
  }

  /** Those since the last call. */
  List<String> consoleMessages() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** All that the page has asked for from outside itself, its own file first. */
  List<String> requests() throws IOException {
    List<String> urls = new ArrayList<>();
    ObjectMapper json = new ObjectMapper();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode message = json.readTree(entry.getMessage()).get("message");
      String url = message.at("/params/request/url").asText();
      if (message.get("method").asText().equals("Network.requestWillBeSent")
          && !url.startsWith("data:")) {
        urls.add(url);
      }
    }
    return urls;
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait for the page").isPositive();
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }

  private static Optional<File> onPath(String... programs) {
    List<String> directories =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
    return Arrays.stream(programs)
        .flatMap(program -> directories.stream().map(directory -> new File(directory, program)))
        .filter(File::canExecute)
        .findFirst();
  }
}
