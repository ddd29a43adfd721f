package odpscreen.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import odpscreen.base.choice.OutcomeType;
import odpscreen.report.Runs;
import odpscreen.testing.CommandRun;
import odpscreen.testing.MutationTrial;
import odpscreen.testing.ResultText;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/**
 * What a reader who knows nothing of the method gets from a report: on a screen, on paper and in
 * saved files.
 */
class FindingsInBrowserTest extends BrowserTest {
  private static final String SIDES =
      "(?is).*\\b(better|worse|best|favours?|benefits?|harms?|improves?)\\b.*";
  private static final String LONG_PREFIX = "ENSG00000141510-TP53-AS1_probe-";

  @TempDir static Path sample;
  private static String page;
  private static List<String> findings;
  @TempDir Path folder;

  /** The sample trial's survival, with long names for genes and arms. */
  @BeforeAll
  static void screenTheSampleTrial() throws IOException {
    Path biomarkers =
        Files.writeString(
            sample.resolve("biomarkers.tsv"),
            Files.readString(SAMPLES.resolve("biomarkers.tsv"))
                .replace("\ngene", "\n" + LONG_PREFIX));
    Path clinical =
        Files.writeString(
            sample.resolve("clinical.csv"),
            Files.readString(SAMPLES.resolve("clinical.csv"))
                .replace("drug", "atezolizumab+bevacizumab"));
    Path out = sample.resolve("out");
    CommandRun.succeeding(
        "screen --treatment arm --control placebo --time pfs_months --event progressed --fdr 0.2 --biomarkers",
        biomarkers,
        "--clinical",
        clinical,
        "--out",
        out);
    page = Files.readString(out.resolve("report.html"));
    findings =
        ResultText.rows(out.resolve("findings.tsv")).stream()
            .map(row -> row.get("biomarker"))
            .toList();
    assertThat(findings).hasSizeGreaterThanOrEqualTo(20);
  }

  private void open(MutationTrial trial, String flags) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    trial.screen(out, flags);
    browser.open(Files.readString(out.resolve("report.html")));
  }

  @Test
  void theTitleNamesTheOutcomeAndArmsAndTheVerdictTheBiomarkerAndItsBetterArm() throws IOException {
    open(new MutationTrial(-2, 1), "--better lower");

    assertThat(List.of(browser.texts("title").get(0), browser.find("h1").getText()))
        .allSatisfy(title -> assertThat(title).contains("drug", "placebo", "size"));
    assertThat(browser.find("#verdict").getText()).contains("BRAF", "Carriers do better on drug");
    assertThat(names()).containsExactly("BRAF");
    assertThat(browser.texts("#biomarkers .arm")).containsExactly("drug");
  }

  @Test
  void withoutBetterNoWordTakesASide() throws IOException {
    open(new MutationTrial(-2, 1), "");

    assertThat(browser.find("#verdict").getText()).contains("BRAF", "drug gives lower size");
    assertThat(browser.find("main").getText().replace("--better", "")).doesNotMatch(SIDES);
    assertThat(browser.texts("#biomarkers .arm")).isEmpty();
  }

  @Test
  void whereThereAreOnlyLeadsNoFindingComesFirst() throws IOException {
    browser.open(Runs.page(Runs.withOnlyLeads(Runs.of(OutcomeType.BINARY))));

    assertThat(browser.find("#verdict").getText())
        .startsWith("No finding")
        .containsSubsequence("80% power", "30 leads");
    assertThat(browser.find("#selection").getText()).isEqualTo("No finding");
    assertThat(browser.find("#summary").getText()).doesNotContain("selected");
    assertThat(browser.texts("#leads-table td.name")).hasSize(25);
  }

  @Test
  void paperHasEveryFindingAndWholeFigures() throws IOException {
    browser.open(page);
    assertThat(names()).hasSizeLessThan(findings.size());
    List<String> headings = browser.texts("section:not([hidden]) > h2");
    List<String> titles = browser.texts("figure h3");
    List<String> captions = browser.texts("figure figcaption");
    browser.find("#search").sendKeys("013");

    List<String> sheets = sheets(browser.printed());

    String all = String.join("\n", sheets);
    assertThat(all.substring(0, all.indexOf("The strongest biomarkers")))
        .satisfies(
            table ->
                findings.forEach(
                    name -> assertThat(table).containsPattern("(?m)^\\W*" + name + "\\b")));
    assertThat(all).contains(headings);
    assertThat(sheets)
        .filteredOn(sheet -> sheet.contains("Cut-off"))
        .hasSizeGreaterThan(1)
        .allMatch(sheet -> sheet.contains("Biomarker Result"));
    assertThat(sheets)
        .allSatisfy(
            sheet ->
                assertThat(sheet.strip().lines().reduce("", (before, line) -> line).strip())
                    .isNotIn(headings)
                    .isNotIn(titles));
    for (int k = 0; k < titles.size(); k++) {
      String title = titles.get(k).replaceAll("\\s", "");
      String caption = captions.get(k).replaceAll("\\s", "");
      assertThat(sheets)
          .as("one sheet with all of %s", titles.get(k))
          .anyMatch(
              sheet ->
                  sheet
                      .replaceAll("\\s", "")
                      .matches(".*" + Pattern.quote(title) + ".*" + Pattern.quote(caption) + ".*"));
    }
    assertThat(names()).as("the screen afterwards").containsExactly(LONG_PREFIX + "013");
  }

  private static List<String> sheets(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setPageEnd("\f");
      return List.of(
          Normalizer.normalize(stripper.getText(document), Normalizer.Form.NFKC).split("\f"));
    }
  }

  @Test
  void theButtonSaysWhatItSaves() throws IOException {
    browser.open(page);
    assertThat(browser.find("#download").getText())
        .isEqualTo("Save " + findings.size() + " findings as CSV");
    assertThat(Files.readAllLines(browser.download("#download", ".csv")))
        .hasSize(1 + findings.size());

    browser.find("#search").sendKeys("probe-49");

    assertThat(browser.find("#download").getText()).isEqualTo("Save the 10 matches as CSV");
    assertThat(Files.readAllLines(browser.download("#download", ".csv"))).hasSize(1 + 10);
  }

  @Test
  void theMethodsTextSaysThatItDoesNotFollowTheSlider() throws IOException {
    browser.open(page);
    assertThat(browser.find("#methods-text").getText()).contains("20%").doesNotContain("slider");

    browser.find("#fdr").sendKeys(Keys.ARROW_RIGHT.toString().repeat(5));

    assertThat(browser.find("#methods-text").getText())
        .startsWith(
            "This text describes the run, at 20% FDR. It does not follow the slider, which is at 25%");
  }

  @Test
  void afterSortingThePageSaysHowToGetTheGroupsBack() throws IOException {
    browser.open(page);
    List<String> grouped = browser.texts("#biomarkers td.name");
    assertThat(grouped).anyMatch(name -> name.endsWith("more like it"));
    assertThat(browser.find("#order-notice").isDisplayed()).isFalse();

    browser.find("#sort-effect").click();
    assertThat(browser.find("#order-notice").getText())
        .contains("listed singly", "Group them again");
    browser.find("#regroup").click();

    assertThat(browser.texts("#biomarkers td.name")).isEqualTo(grouped);
  }

  @ParameterizedTest
  @ValueSource(ints = {1280, 360})
  void aSavedFigureHasItsEstimatesAndNoTextOnAnother(int width) throws Exception {
    browser.setWidth(width);
    browser.open(page);
    List<String> estimates = browser.texts("#top-1 .estimates p > :last-child");

    Path svg = browser.download("#top-1 .save button", ".svg");

    assertThat(estimates).hasSize(5);
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains(estimates)
        .contains("At risk", "placebo", "Hazard ratio");
    assertThat(
            browser.strings(
                """
        const picture = new DOMParser().parseFromString(arguments[0], "image/svg+xml").documentElement;
        document.body.append(picture);
        const frame = picture.getBoundingClientRect();
        return [picture, document.querySelector("#top-1 .chart svg")].flatMap(svg => {
          const texts = [...svg.querySelectorAll("text")].map(text => [text.textContent, text.getBoundingClientRect()]);
          const meet = (a, b) => a.left < b.right + 2 && b.left < a.right + 2 && a.top < b.bottom - 2 && b.top < a.bottom - 2;
          return texts.filter(([, a], i) => texts.some(([, b], j) => i !== j && meet(a, b)) || (svg === picture && (a.right > frame.right || a.left < frame.left))).map(([words]) => words);
        });
        """,
                Files.readString(svg)))
        .isEmpty();
  }

  @Test
  void oneHugeIntervalIsClippedWithAnArrowAndLeavesTheOthersTheirWidth() throws IOException {
    browser.open(page.replaceFirst("(\"se\":\\[)[^,]+", "$1 40"));

    assertThat(browser.texts("#biomarkers .beyond-low.beyond-high")).hasSize(1);
    assertThat(
            browser.strings(
                """
        const huge = document.querySelector("#biomarkers .beyond-low");
        return ["::before", "::after"].map(end => getComputedStyle(huge, end).content);
        """))
        .doesNotContain("none");
    assertThat(
            browser.strings(
                "return [...document.querySelectorAll('#biomarkers .interval > :first-child')].map(bar => bar.offsetWidth / bar.parentNode.offsetWidth)"))
        .hasSizeGreaterThan(4)
        .allMatch(share -> Double.parseDouble(share) > 0.05 && Double.parseDouble(share) < 1);
  }

  @Test
  void onAPhoneTheNameStaysWhileTheRestScrolls() throws IOException {
    browser.setWidth(360);
    browser.open(page);

    assertThat(
            browser.strings(
                """
        const name = document.querySelector("#biomarkers td.name");
        const holder = name.closest(".scroll");
        const before = name.getBoundingClientRect().left;
        holder.scrollLeft = 300;
        const after = name.getBoundingClientRect();
        return [holder.scrollLeft, Math.round(after.left - before), after.width < 0.6 * holder.clientWidth];
        """))
        .containsExactly("300", "0", "true");
  }

  @Test
  void aDarkThemeIsFollowedAndASavedFigureStaysWhite() throws IOException {
    String lightness =
        """
        return [["body", "backgroundColor"], [".card", "backgroundColor"], ["#verdict", "color"]]
          .map(([where, what]) => getComputedStyle(document.querySelector(where))[what].match(/\\d+/g).slice(0, 3).every(part => part < 100) ? "dark" : "light");
        """;
    browser.open(page);
    assertThat(browser.strings(lightness)).containsExactly("light", "light", "dark");

    browser.setTheme("dark");

    assertThat(browser.strings(lightness)).containsExactly("dark", "dark", "light");
    assertThat(browser.download("#top-1 .save button", ".svg"))
        .content()
        .contains("fill=\"#fff\"", "#0072b2");
  }

  @Test
  void aQBelowItsPAndAShrunkenEffectAboveItsEstimateAreExplained() throws IOException {
    browser.open(
        page.replaceFirst("(\"p\":\\[)[^,]+", "$1 0.5")
            .replaceFirst("\"kept\":\\[([^\\]]*)]", "\"kept\":[" + "1.2,".repeat(499) + "1.2]"));
    browser.find("#fdr").sendKeys(Keys.END);

    assertThat(browser.find("#q-note").getText()).contains("It can be below its p-value: ");
    assertThat(browser.find("#shrinkage-note").getText()).contains("It is over 100% where");
  }
}
