package odpscreen.report.page;

import static odpscreen.report.Runs.HOSTILE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import odpscreen.testing.CommandRun;
import odpscreen.testing.ResultText;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The pages of a plan with two cohorts and two endpoints, whose genes and treated arm have hostile
 * names.
 */
class PlanInBrowserTest extends BrowserTest {
  @TempDir static Path trial;
  private static Path out;

  @BeforeAll
  static void analyse() throws IOException {
    for (String cohort : List.of(".", "second-trial")) {
      Path copy = Files.createDirectories(trial.resolve(cohort));
      for (String name : List.of("biomarkers.tsv", "clinical.csv")) {
        Files.writeString(
            copy.resolve(name),
            Files.readString(SAMPLES.resolve(cohort).resolve(name))
                .replace("\ngene", "\n" + HOSTILE)
                .replace("drug", HOSTILE));
      }
    }
    out = trial.resolve("out");
    CommandRun.succeeding(
        "analyse --treatment arm --control placebo --knots 10 --redraws 19 --out",
        out,
        Files.writeString(
            trial.resolve("plan.yaml"),
            """
        endpoints:
          response (week 12): {outcome: response, better: higher}
          age: {outcome: age}
        cohorts:
          first: {biomarkers: biomarkers.tsv, clinical: clinical.csv}
          second: {biomarkers: second-trial/biomarkers.tsv, clinical: second-trial/clinical.csv}
        """));
  }

  @Test
  void theIndexAnswersFirstAndLinksToEveryReport() throws IOException {
    browser.setWidth(360);
    browser.open(Files.readString(out.resolve("index.html")));
    Path response = Path.of("all", "response (week 12)");

    assertThat(browser.find("#verdict").getText()).contains("replicated");
    assertThat(browser.texts("#grid tbody tr"))
        .satisfiesExactly(
            row ->
                assertThat(row)
                    .containsSubsequence(
                        "response (week 12)",
                        ResultText.rows(
                                    out.resolve("first").resolve(response).resolve("findings.tsv"))
                                .size()
                            + " findings",
                        ResultText.rows(
                                    out.resolve("second").resolve(response).resolve("findings.tsv"))
                                .size()
                            + " findings",
                        ResultText.summary(out.resolve("meta").resolve(response))
                                .at("/verdict/replicated")
                                .asInt()
                            + " of"),
            row -> assertThat(row).containsSubsequence("age", "No finding", "No finding"));
    assertThat(
            browser.strings(
                "return [...new Set([...document.querySelectorAll('#grid a')].map(a => decodeURIComponent(a.getAttribute('href'))))].filter(link => link[0] !== '#')"))
        .hasSize(6)
        .allSatisfy(link -> assertThat(out.resolve(link)).isRegularFile());
    assertThat(browser.find("#findings").getText()).contains(HOSTILE + "068");
    assertThat(browser.texts(".power p"))
        .hasSize(2)
        .allMatch(line -> line.matches("(first|second) / age. This study had about 80% power .*"));
    assertThat(browser.texts("img, [onerror]")).isEmpty();
    assertThat(
            browser.strings(
                "const page = document.documentElement; return [page.scrollWidth - page.clientWidth]"))
        .containsExactly("0");
  }

  @Test
  void theCohortsTogetherHaveAForestPlotOfEachCohortAndOfAll() throws IOException {
    browser.open(Files.readString(out.resolve("meta/all/response (week 12)/report.html")));

    assertThat(browser.find("h1").getText()).contains(HOSTILE, "placebo", "response");
    assertThat(browser.find("#verdict").getText()).contains(HOSTILE, "replicated");
    assertThat(browser.find("#forest-1").getText())
        .contains(HOSTILE, "first", "second")
        .doesNotContain("NaN");
    assertThat(browser.texts("img, [onerror]")).isEmpty();
  }
}
