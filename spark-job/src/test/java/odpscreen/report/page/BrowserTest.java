package odpscreen.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Every test also requires a silent console, and no request but for the page itself. */
abstract class BrowserTest {
  static final Path SAMPLES = Path.of("..", "data-samples");

  @TempDir static Path directory;
  static Browser browser;

  @BeforeEach
  void startBrowser() throws IOException {
    if (browser == null) {
      browser = Browser.start(Files.createDirectories(directory.resolve("browser")));
    }
    browser.setWidth(1280);
    browser.setTheme("light");
  }

  @AfterEach
  void nothingWentWrongOrOut() throws IOException {
    if (browser != null) {
      assertThat(browser.consoleMessages()).isEmpty();
      assertThat(browser.requests()).singleElement().asString().matches("file:.*/page\\d+\\.html");
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  /** The biomarkers on the table's page. */
  static List<String> names() {
    return browser.strings(
        "return [...document.querySelectorAll('#biomarkers td.name')].map(cell => cell.firstChild.textContent)");
  }
}
