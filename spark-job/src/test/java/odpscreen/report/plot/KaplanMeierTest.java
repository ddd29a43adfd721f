package odpscreen.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.IntStream;
import odpscreen.data.patient.Outcome;
import org.junit.jupiter.api.Test;

class KaplanMeierTest {
  @Test
  void agreesWithSurvfitUnderWeightsAndTies() throws IOException {
    Properties r = new Properties();
    try (InputStream stream = getClass().getResourceAsStream("survfit.properties")) {
      r.load(stream);
    }
    Function<String, double[]> numbers =
        key ->
            Arrays.stream(r.getProperty(key).split(" ")).mapToDouble(Double::parseDouble).toArray();

    KaplanMeier curve =
        KaplanMeier.at(
            numbers.apply("times"),
            IntStream.range(0, numbers.apply("time").length).toArray(),
            numbers.apply("time"),
            numbers.apply("event"),
            numbers.apply("weight"));

    assertThat(curve.survival()).containsExactly(numbers.apply("survival"), within(1e-12));
    assertThat(Arrays.stream(curve.atRisk()).asDoubleStream().toArray())
        .containsExactly(numbers.apply("atRisk"));
  }

  @Test
  void countsOnlyItsMembersAndKeepsTheCensoredAtRiskOfATiedEvent() {
    double[] time = {2, 1, 1, 0.5, 3};
    double[] event = {1, 1, 0, 1, 0};
    double[] weight = {2, 1, 3, 100, 2};

    KaplanMeier curve =
        KaplanMeier.at(new double[] {0, 1, 2, 4}, new int[] {0, 1, 2, 4}, time, event, weight);

    assertThat(curve.survival()).containsExactly(1, 7 / 8.0, 7 / 16.0, 7 / 16.0);
    assertThat(curve.atRisk()).containsExactly(4, 4, 2, 0);
  }

  @Test
  void theGridHasRoundTimesAndIgnoresAFewVeryLongFollowUps() {
    TimeGrid grid = TimeGrid.covering(new double[] {0, 0.2, 0.55, 9, 90, 900, 9_000}, Double.NaN);

    assertThat(grid.tick()).isEqualTo(0.1);
    assertThat(grid.times()).contains(0, 0.07, 0.3, 0.55).doesNotContain(0.57);
    assertThat(TimeGrid.covering(new double[] {0, 0, 0}, Double.NaN).times())
        .startsWith(0)
        .endsWith(1);
  }

  /**
   * Of four, one ends otherwise and one is censored; the event then takes half of the other three
   * quarters.
   */
  @Test
  void aCompetingEndingStaysFreeOfTheEventAndIsNoCensoring() {
    KaplanMeier curve =
        KaplanMeier.at(
            new double[] {1, 3, 4},
            new int[] {0, 1, 2, 3},
            new double[] {1, 2, 3, 4},
            new double[] {Outcome.COMPETING, 0, 1, 1},
            new double[] {1, 1, 1, 1});
    assertThat(curve.survival()).containsExactly(new double[] {1, 0.625, 0.25}, within(1e-12));
  }
}
