package odpscreen.report.page;

import static odpscreen.report.Runs.HOSTILE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import odpscreen.OdpRule;
import odpscreen.RuleResult;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.json.Json;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Result;
import odpscreen.data.result.Selection;
import odpscreen.data.result.StudyResult;
import odpscreen.report.ArmFigures;
import odpscreen.report.Runs;
import odpscreen.report.ScreenReport;
import odpscreen.testing.CommandRun;
import odpscreen.testing.ResultText;
import odpscreen.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.w3c.dom.Document;

class PagesInBrowserTest extends BrowserTest {
  @Test
  void thePageOfARealRunAgreesWithItsTableAndItsControlsWork() throws IOException {
    Path out =
        screen(SAMPLES.resolve("biomarkers.tsv"), SAMPLES.resolve("clinical.csv"), "age", "drug");
    List<Map<String, String>> table = ResultText.rows(out.resolve("biomarkers.tsv"));

    assertThat(drawnFigures())
        .contains(
            "top-1",
            "top-2",
            "histogram",
            "prior",
            "by-level",
            "volcano",
            "qq",
            "propensity",
            "weights",
            "balance")
        .hasSameSizeAs(browser.texts("figure"));
    assertThat(browser.texts(".tile .big")).contains(Integer.toString(table.size()));
    assertFindingsAre(table, 0.05);

    browser.find("#fdr").sendKeys(Keys.ARROW_RIGHT.toString().repeat(25));
    assertThat(browser.find("#fdr-level").getText()).isEqualTo("30%");
    assertThat(found(table, 0.3)).hasSizeGreaterThan(found(table, 0.05).size());
    assertFindingsAre(table, 0.3);
    browser.awaitFigures();
    assertThat(browser.texts("#volcano text")).contains("Findings at 30% FDR");

    browser.find("#sort-effect").click();
    List<String> byEffect =
        found(table, 0.3).stream()
            .sorted(Comparator.comparingDouble(row -> Double.parseDouble(row.get("effect"))))
            .map(row -> row.get("biomarker"))
            .toList();
    assertThat(names()).isEqualTo(byEffect.subList(0, 10));
    browser.find("#next").click();
    assertThat(names()).isEqualTo(byEffect.subList(10, 20));
    browser.find("#sort-effect").click();
    assertThat(names().get(0)).isEqualTo(byEffect.get(byEffect.size() - 1));

    String unselected = table.get(400).get("biomarker");
    browser.find("#search").sendKeys(unselected.toUpperCase(Locale.ROOT));
    assertThat(names()).containsExactly(unselected);
    assertThat(browser.texts("#biomarkers .badge")).containsExactly("no finding");
  }

  @Test
  void aBiomarkerThatPredictsPerfectlyIsShownThoughNothingCanBeFitted() throws IOException {
    StringBuilder rows = new StringBuilder("id,arm,y,perfect\n");
    for (int i = 0; i < 120; i++) {
      int arm = i % 2;
      int carrier = i / 2 % 2;
      rows.append("P" + i + "," + arm + "," + (arm == carrier ? 1 : 0) + "," + carrier + "\n");
    }
    Path study = Files.writeString(directory.resolve("perfect.csv"), rows);
    Path out = directory.resolve("perfect");
    CommandRun run =
        CommandRun.of(
            "screen", "--biomarkers", study, "--treatment", "arm", "--outcome", "y", "--out", out);
    assertThat(run.code()).as(run.err()).isZero();
    browser.open(Files.readString(out.resolve("report.html")));

    assertThat(ResultText.rows(out.resolve("biomarkers.tsv")).get(0))
        .containsAllEntriesOf(Map.of("rank", "NA", "status", "unbounded", "lead", "perfect"));
    assertThat(names()).containsExactly("perfect");
    assertThat(browser.texts("#biomarkers td")).contains("finding", "no estimate");
    assertThat(drawnFigures()).contains("top-1");
  }

  @Test
  void hostileNamesShowAsTextAlsoInSavedFiles() throws Exception {
    // The slash of the name makes a directory.
    Path biomarkers = directory.resolve(HOSTILE + ".tsv");
    Files.createDirectories(biomarkers.getParent());
    Files.writeString(
        biomarkers,
        Files.readString(SAMPLES.resolve("biomarkers.tsv")).replace("\ngene", "\n=" + HOSTILE));
    Path clinical = directory.resolve("clinical.csv");
    Files.writeString(
        clinical,
        Files.readString(SAMPLES.resolve("clinical.csv"))
            .replace(",age,", "," + HOSTILE + ",")
            .replace("drug", HOSTILE));
    screen(biomarkers, clinical, HOSTILE, HOSTILE);

    assertThat(names()).isNotEmpty().allMatch(name -> name.startsWith("=" + HOSTILE));
    for (String place :
        List.of("h1", "#top-1 h3", "#balance svg", "#methods-text", "#command", "#provenance")) {
      assertThat(browser.texts(place)).as(place).singleElement().asString().contains(HOSTILE);
    }
    browser.pointAt("#balance svg path[fill='#5b3a9b']");
    assertThat(browser.texts("#balance .chart > div + div"))
        .singleElement()
        .asString()
        .contains(HOSTILE);
    assertThat(browser.texts("img, [onerror]")).isEmpty();
    assertThat(Files.readString(browser.download("#download", ".csv"))).contains(",\"'=" + HOSTILE);

    Path svg = browser.download("#top-1 .save button", ".svg");
    Document figure = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(figure.getDocumentElement().getTextContent()).contains(HOSTILE, "At risk");
    assertThat(figure.getElementsByTagName("img").getLength()).isZero();
    BufferedImage png =
        ImageIO.read(browser.download("#top-1 .save button + button", ".png").toFile());
    assertThat(png.getWidth()).isGreaterThan(1_000);
    assertThat(
            Arrays.stream(
                    png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
                .anyMatch(pixel -> pixel == 0xff0072b2))
        .as("has the treated arm's colour")
        .isTrue();
  }

  @Test
  void groupsFoldUnderTheirLeadsAndEveryFindingHasItsEffects() throws IOException {
    Result run = Runs.withEveryStanding(Runs.of(OutcomeType.SURVIVAL));
    browser.open(Runs.page(run));

    assertThat(browser.find("#selection").getText()).isEqualTo("21 findings");
    assertThat(names()).containsExactly("gene4", "gene16", "gene59");
    assertThat(browser.texts("#biomarkers .badge")).containsOnly("finding");
    assertThat(browser.texts("#leads-table td.name")).hasSize(10).contains("gene20");
    assertThat(browser.find("#sort-high").getText()).startsWith("Hazard ratio, high group");
    ArmFigures.Effect high = new ScreenReport(run).split(4).get(1);
    assertThat(high.low()).isGreaterThan(1);
    assertThat(
            Double.parseDouble(
                browser.texts("#biomarkers td:nth-child(7)").get(0).split(" ", -1)[0]))
        .isCloseTo(high.estimate(), withinPercentage(1));
    assertThat(browser.texts("#top-figures h3")).startsWith("gene4", "gene16", "gene59");

    browser.find(".fold").click();
    assertThat(names())
        .startsWith("gene4")
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 10).mapToObj(k -> "gene" + k).toList());
    assertThat(Files.readAllLines(browser.download("#download", ".csv"))).hasSize(22);

    assertThat(drawnFigures()).contains("set-1");
    assertThat(browser.find("#set-1").getText())
        .contains(HOSTILE, "Strongest members: gene3 (z = ");
    assertThat(browser.texts("#components-table td")).startsWith("PC1", "12.5%", "2.00");
    assertThat(browser.find("#methods-text").getText())
        .contains("2 principal components", "1 gene set");
    assertThat(browser.texts("img, [onerror]")).isEmpty();
  }

  @Test
  void withNothingSelectedOrComparedItSaysSo() throws IOException {
    Options alone =
        Options.DEFAULTS
            .with(MethodOptions.METHOD, Method.ODP_N)
            .with(MethodOptions.FDR, 0.025)
            .with(MethodOptions.NO_COMPARE, true)
            .with(MethodOptions.KNOTS, 20)
            .with(MethodOptions.REDRAWS, 19);
    browser.open(Runs.page(Runs.of(OutcomeType.CONTINUOUS, 0, Options.DEFAULTS, alone)));

    assertThat(browser.find("#table-notice").getText())
        .contains("None of these is a lead", "2.5% FDR");
    assertThat(browser.texts("#biomarkers .badge")).hasSize(10).containsOnly("no lead");
    assertThat(drawnFigures())
        .contains("top-1", "histogram", "prior", "volcano")
        .doesNotContain("qq");
    assertThat(browser.find("main").getText())
        .doesNotContain("NaN", "undefined", "null", "confirmed");
  }

  @Test
  void whereTheOutcomeIsBadTheArmWithLessOfItIsFavoured() throws IOException {
    Options mainEffects =
        Options.DEFAULTS
            .with(MethodOptions.MAIN_EFFECTS, true)
            .with(RuleOptions.BETTER, Better.LOWER);
    Options alone =
        Options.DEFAULTS
            .with(MethodOptions.METHOD, Method.CALIBRATED)
            .with(MethodOptions.NO_COMPARE, true)
            .with(MethodOptions.KNOTS, 20)
            .with(MethodOptions.REDRAWS, 19);
    Result run = Runs.of(OutcomeType.BINARY, Runs.PREDICTIVE, mainEffects, alone);
    browser.open(Runs.page(run));

    BiomarkerTable table = run.findings().table();
    double ratio = Math.exp(table.value(Column.EFFECT, table.rowAt(0)));
    assertThat(browser.find("#sort-effect").getText()).startsWith("Ratio of odds ratios (95% CI)");
    assertThat(Double.parseDouble(browser.texts("td:has(.interval)").get(0).replaceAll(" .*", "")))
        .isCloseTo(ratio, withinPercentage(1));
    assertThat(browser.find("#sort-direction").getText()).isEqualTo("A high value favours");
    assertThat(browser.find("#biomarkers .arm").getText()).isEqualTo("placebo");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--outcome flares --outcome-type count --exposure watched | Ratio of rate ratios | flares per unit of watched",
        "--outcome symptoms --outcome-type ordinal --levels none,mild,moderate,severe | Ratio of common odds ratios | moderate",
        "--time pfs_months --event pfs_ending --event-value progression --competing-value death --measure risk --horizon 24 | Change in risk difference | Have had the event",
        "--time pfs_months --event progressed --measure mean-time --horizon 24 | Change in mean-time difference | Free of the event"
      })
  void eachOutcomeHasItsOwnPlotAndItsFindingsAsInTheirTable(
      String flags, String effect, String label) throws IOException {
    Path out = Files.createTempDirectory(directory, "outcome");
    Stream<Object> files =
        Stream.of(
            "screen",
            "--biomarkers",
            SAMPLES.resolve("biomarkers.tsv"),
            "--clinical",
            SAMPLES.resolve("clinical.csv"),
            "--out",
            out);
    String named =
        flags
            + " --treatment arm --treated drug --candidates gene304,gene100 --clinical-biomarkers stage";
    assertThat(CommandRun.of(Stream.concat(files, Stream.of(named.split(" "))).toArray()).code())
        .isZero();
    browser.open(Files.readString(out.resolve("report.html")));
    List<Map<String, String>> findings = ResultText.rows(out.resolve("findings.tsv"));

    assertThat(browser.texts("#top-1 text")).contains(label);
    assertThat(browser.find("#sort-effect").getText()).startsWith(effect + " (95%");
    assertThat(
            Files.readAllLines(browser.download("#download", ".csv")).stream()
                .skip(1)
                .map(line -> line.split("\"", -1)[1]))
        .containsExactlyInAnyOrderElementsOf(
            findings.stream().map(row -> row.get("biomarker")).toList());
    browser.find("#search").sendKeys(findings.get(0).get("biomarker"));
    String shown = browser.texts("#biomarkers td:has(.interval)").get(0);
    assertThat(Double.parseDouble(shown.replace('−', '-').replaceAll("(?s)\\s.*", "")))
        .isCloseTo(Double.parseDouble(findings.get(0).get("estimate")), withinPercentage(1));
    assertThat(browser.texts("#biomarkers .reading").get(0)).startsWith("Cut-off");
    assertThat(browser.texts("#clinical-table td.name")).hasSize(3).contains("stage = II");
  }

  @Test
  void manyMarkersGetAManhattanPlotAndACutTableThatFitAPhone() throws IOException {
    browser.setWidth(360);
    browser.open(Runs.page(Runs.withMarkers(Runs.of(OutcomeType.SURVIVAL), 200_000, "rs")));

    assertThat(browser.find("#selection").getText()).isEqualTo("10,001 findings");
    assertThat(browser.find("#cut-note").getText()).contains("5,000 of 200,000");
    assertThat(drawnFigures()).contains("manhattan", "top-2").doesNotContain("top-1");
    assertThat(browser.find("#top-1").getText()).contains("No picture");
    assertThat(browser.texts("#top-2 text")).contains("0 copies", "1 copy", "2 copies", "40");
    assertThat(
            browser.strings(
                "const page = document.documentElement; return [page.scrollWidth - page.clientWidth]"))
        .containsExactly("0");
  }

  @Test
  void aStudysPageShowsPowerAndRealisedFdr() throws IOException {
    List<StudyResult.Line> lines = new ArrayList<>();
    for (Method method : Method.values()) {
      for (double fdr : Selection.of(Options.DEFAULTS).levels()) {
        lines.add(
            new StudyResult.Line(
                method.spelling(),
                method.title(),
                fdr,
                about(200 * fdr),
                about(1),
                about(1.4 * fdr),
                about(4 * fdr),
                about(0.9),
                about(0.1)));
      }
    }
    browser.open(
        StudyPage.render(
            new StudyResult(
                Map.of("Outcome", HOSTILE),
                Options.DEFAULTS,
                20,
                0,
                about(50),
                about(Double.NaN),
                lines,
                List.of(new StudyResult.Measure("gain", "Gain", about(0.125), 20)),
                List.of())));

    assertThat(browser.find("#verdict").getText())
        .startsWith("The power is 20.0% (95% interval 17.9% to 22.1%) at 5% FDR.")
        .contains("10.0 of the 50", "7.0%");
    assertThat(drawnFigures()).containsExactly("power", "realisedFdr");
    assertThat(browser.texts("#lines tbody tr")).hasSize(20);
    assertThat(browser.texts("#lines tbody tr:first-child td"))
        .contains("20.0% ± 1.0%", "7.0% ± 1.0%");
    assertThat(browser.find("#rule").getText()).contains("Gain", "0.125 ± 0.010");
    assertThat(browser.find("#design").getText()).contains(HOSTILE);
  }

  @Test
  void aRulesPageLeadsWithItsGainAndAnArmsNameStaysText() throws IOException {
    Path clinical =
        Files.writeString(
            directory.resolve("arms.csv"),
            Files.readString(SAMPLES.resolve("clinical.csv")).replace("placebo", "<b>placebo"));
    RuleResult result =
        OdpRule.train(
            TestSpark.session(),
            Map.of(
                "biomarkers",
                SAMPLES.resolve("biomarkers.tsv").toString(),
                "clinical",
                clinical.toString(),
                "treatment",
                "arm",
                "treated",
                "drug",
                "outcome",
                "response",
                "better",
                "higher"));
    JsonNode gain = Json.MAPPER.readTree(result.summaryJson()).get("gain");
    Function<String, String> points =
        at -> String.format(Locale.ROOT, "%.1f points", 100 * gain.at(at + "/estimate").asDouble());
    browser.open(result.reportHtml());

    assertThat(browser.texts(".tile .big")).first().isEqualTo(points.apply(""));
    assertThat(browser.texts("#gain-table td"))
        .containsSequence("drug", points.apply("/over_treated"))
        .containsSequence("<b>placebo", points.apply("/over_control"));
    assertThat(browser.find("#verdict").getText()).contains("over giving everybody <b>placebo");
    assertThat(browser.find("#terms-note").getText()).contains("--learner joint");
    assertThat(browser.find("#methods").getText()).contains("shrunken").doesNotContain("Gibbs");
  }

  private static StudyResult.Estimate about(double mean) {
    return new StudyResult.Estimate(mean, 0.01);
  }

  /** Runs the command and opens its page. */
  private static Path screen(Path biomarkers, Path clinical, String covariate, String treated)
      throws IOException {
    Path out = Files.createTempDirectory(directory, "results");
    List<Object> arguments =
        new ArrayList<>(
            List.of("screen --treatment arm --time pfs_months --event progressed".split(" ", -1)));
    Collections.addAll(
        arguments,
        "--biomarkers",
        biomarkers,
        "--clinical",
        clinical,
        "--covariates",
        covariate,
        "--treated",
        treated,
        "--out",
        out);
    CommandRun run = CommandRun.of(arguments.toArray());
    assertThat(run.code()).as(run.err()).isZero();
    browser.open(Files.readString(out.resolve("report.html")));
    return out;
  }

  private static void assertFindingsAre(List<Map<String, String>> table, double fdr)
      throws IOException {
    List<String> found = found(table, fdr).stream().map(row -> row.get("biomarker")).toList();
    assertThat(browser.find("#selection").getText()).startsWith(found.size() + " findings");
    List<String> saved = Files.readAllLines(browser.download("#download", ".csv"));
    assertThat(saved.stream().skip(1).map(line -> line.split("\"", -1)[1]))
        .containsExactlyInAnyOrderElementsOf(found);
  }

  private static List<Map<String, String>> found(List<Map<String, String>> table, double fdr) {
    return table.stream().filter(row -> ResultText.number(row, "q_calibrated") <= fdr).toList();
  }

  /** Those with labels, with data in a colour that no axis has, and with no broken coordinate. */
  private static List<String> drawnFigures() {
    return browser.strings(
        """
        const data = "[stroke='#0072b2'], [fill='#0072b2'], [stroke='#5b3a9b'], [fill='#5b3a9b'], [stroke='#56b4e9'], [fill='#b4bcc7']";
        return [...document.querySelectorAll("figure")]
          .filter(f => f.querySelector("svg text") && !f.innerHTML.includes("NaN"))
          .filter(f => [...f.querySelectorAll(data)].some(e => e.getBoundingClientRect().top > f.querySelector("svg").getBoundingClientRect().top + 30))
          .map(f => f.id);
        """);
  }
}
