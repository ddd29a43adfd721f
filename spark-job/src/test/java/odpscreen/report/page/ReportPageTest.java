package odpscreen.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import odpscreen.base.choice.Loss;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.Ties;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.Result;
import odpscreen.report.MethodsText;
import odpscreen.report.Runs;
import odpscreen.report.ScreenReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportPageTest {
  @Test
  void holdsNoPatientIdAndNoBiomarkerValue() throws IOException {
    Result run =
        Runs.worded(
            Runs.of(OutcomeType.SURVIVAL),
            Runs.NAMES,
            List.of("screen", "--out", "runs/pt.1007/", "--exclude-samples", "Jones,Okafor"),
            List.of("Unmatched: \"Smith\", \"Xsmith\".", "PT-1003-01A has two samples."));

    String page = Runs.page(run);

    assertThat(page).doesNotContain("PT-1", "pt.1007", "Smith", "Xsmith", "Jones", "Okafor");
    assertThat(data(page).at("/overview/warnings/1").asText())
        .isEqualTo("[patient]-01A has two samples.");
    // Every value, and so every cut point and group mean, is near 7,000.
    assertThat(numbers(data(page))).isNotEmpty().noneMatch(number -> Math.abs(number - 7_000) < 50);
  }

  @Test
  void idsThatLookLikeCountsOrLevelsSpoilNoOtherText() {
    IdMask mask = new IdMask(Stream.of("1", "200", "10056"), Set.of("censored"));

    assertThat(mask.warning("Only 200 of 10,056 match. Unmatched: \"1\", \"200\"."))
        .isEqualTo("Only 200 of 10,056 match. Unmatched: [patient], [patient].");
    assertThat(mask.warning("\"1\" in column \"censored\" marks an event.")).startsWith("\"1\" in");
    assertThat(mask.arguments(List.of("--knots", "200", "--exclude-samples=7", "10056.vcf")))
        .containsExactly("--knots", "200", "--exclude-samples=[patient]", "[patient].vcf");
  }

  @Test
  void usersTextCannotEndAScriptOrFillASlot() throws IOException {
    String name = Runs.HOSTILE + "{{script}}<!--";
    Cohort.Names names = new Cohort.Names(name, name, "b", name, name, name);

    String page =
        Runs.page(Runs.worded(Runs.of(OutcomeType.BINARY), names, List.of(name), List.of(name)));

    assertThat(page).doesNotContain("<img src=x", "<!--").containsOnlyOnce("function showReport");
    assertThat(data(page).at("/overview/warnings/0").asText()).isEqualTo(name);
  }

  @Test
  void aMillionMarkersWithLongNamesStayUnderFiveMegabytes() throws IOException {
    Result run = Runs.withMarkers(Runs.of(OutcomeType.SURVIVAL), 1_000_000, "é".repeat(500));

    String page = Runs.page(run);

    assertThat(page.getBytes(StandardCharsets.UTF_8).length).isLessThan(5_000_000);
    JsonNode selection = data(page).get("selection");
    assertThat(selection.at("/levels/4").asDouble()).isEqualTo(0.05);
    assertThat(selection.at("/methods/0/counts/4").asInt()).isEqualTo(50_000);
  }

  @Test
  void carriesTheChartLibrarysLicence() {
    assertThat(Runs.page(Runs.of(OutcomeType.CONTINUOUS)))
        .contains("Apache ECharts\nCopyright", "END OF TERMS AND CONDITIONS", "Mike Bostock");
  }

  /** R 4.2.2: {@code -(pnorm(-z, log = TRUE) + log(2)) / log(10)}. */
  @ParameterizedTest
  @CsvSource({"2, 1.341986", "-29, 184.181802", "31, 210.268371", "100, 2173.570513"})
  void theVolcanosHeightHoldsFarIntoTheTail(double z, double height) {
    assertThat(BiomarkerPoints.height(z)).isCloseTo(height, within(1e-3));
  }

  @Test
  void theMethodsParagraphFollowsTheOptions() {
    MethodsText usual = new MethodsText(Runs.of(OutcomeType.SURVIVAL));
    MethodsText other =
        new MethodsText(
            Runs.of(
                OutcomeType.SURVIVAL,
                0,
                Options.DEFAULTS
                    .with(MethodOptions.LOSS, Loss.A_LEARNING)
                    .with(MethodOptions.TIES, Ties.BRESLOW)
                    .with(MethodOptions.MAIN_EFFECTS, true)
                    .with(MethodOptions.PAPER, true)
                    .with(MethodOptions.NO_SCALE, true),
                Options.DEFAULTS
                    .with(MethodOptions.METHOD, Method.ODP_N)
                    .with(MethodOptions.FDR, 0.125)
                    .with(MethodOptions.NO_COMPARE, true)
                    .with(MethodOptions.KNOTS, 30)
                    .with(MethodOptions.MAX_ITERATIONS, 50)
                    .with(MethodOptions.REDRAWS, 19)
                    .with(MethodOptions.SEED, 9L)));

    assertThat(usual.text())
        .contains(
            "Efron",
            "weighting loss",
            "without main effects",
            "unit standard deviation",
            "ODP-P",
            "drawn again 19 times",
            "departure",
            "[6]");
    assertThat(usual.references()).hasSize(6);
    assertThat(other.text())
        .contains(
            "Breslow",
            "A-learning",
            "with main effects",
            "not scaled",
            "ODP-N",
            "30 knots",
            "12.5%",
            "not checked")
        .doesNotContain("drawn again", "departure", "[4]");
    assertThat(other.references()).hasSize(3);
  }

  @Test
  void aLogisticPropensityWithoutCovariatesIsNotCalledEstimated() {
    assertThat(MethodsText.propensity(Runs.withLogisticPropensity()))
        .contains("share of patients treated")
        .doesNotContain("estimated", "clipped");
  }

  @Test
  void componentsAreCovariatesOfTheModelAndOfALogisticPropensity() {
    Result run = Runs.withEveryStanding(Runs.withLogisticPropensity());

    assertThat(MethodsText.propensity(run)).startsWith("estimated by logistic regression");
    assertThat(Runs.page(run)).contains("the covariates (PC1, PC2)", "17.5% of the variance");
  }

  @Test
  void aFindingIsListedHoweverLowTheOdpRanksIt() throws IOException {
    Result run = Runs.withMarkers(Runs.of(OutcomeType.BINARY), 20_000, "rs");

    JsonNode table = data(Runs.page(run)).get("table");

    assertThat(table.get("labels"))
        .hasSize(ScreenReport.MOST_LISTED)
        .anyMatch(label -> label.get(0).asText().equals("rs19999"));
  }

  private static JsonNode data(String page) throws IOException {
    String opening = "id=\"data\">";
    int start = page.indexOf(opening) + opening.length();
    return new ObjectMapper().readTree(page.substring(start, page.indexOf("</script>", start)));
  }

  private static List<Double> numbers(JsonNode node) {
    List<Double> numbers = new ArrayList<>(node.isNumber() ? List.of(node.asDouble()) : List.of());
    node.forEach(child -> numbers.addAll(numbers(child)));
    return numbers;
  }
}
