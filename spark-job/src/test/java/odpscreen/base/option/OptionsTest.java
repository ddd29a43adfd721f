package odpscreen.base.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import odpscreen.error.InputException;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static Options named(Map<String, ?> given) {
    return Options.DEFAULTS.withNamed(given, Options.ofScreen());
  }

  @Test
  void takesValuesAsRAndPythonHoldThem() {
    Options options =
        SerializationUtils.roundtrip(
            named(
                Map.of(
                    "knots",
                    50.0,
                    "--seed",
                    1L << 60,
                    "main_effects",
                    true,
                    "positive",
                    1.0,
                    "propensity",
                    0.25,
                    "max.missing",
                    0,
                    "loss",
                    "A-Learning",
                    "covariates",
                    new Object[] {"age, years", "sex"},
                    "categorical",
                    "a,b",
                    "clinical",
                    "x,y.csv")));
    assertThat(options.get(MethodOptions.KNOTS)).isEqualTo(50);
    assertThat(options.get(MethodOptions.PROPENSITY).number()).isEqualTo(0.25);
    assertThat(options.describe(Options.ofScreen()))
        .containsAllEntriesOf(
            Map.of(
                "seed",
                1L << 60,
                "main_effects",
                true,
                "positive",
                "1",
                "max_missing",
                0.0,
                "loss",
                "a-learning",
                "covariates",
                List.of("age, years", "sex"),
                "categorical",
                List.of("a", "b"),
                "clinical",
                List.of("x,y.csv"),
                "fdr",
                0.05))
        .doesNotContainKey("time");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "knots | 2.5 | --knots \"2.5\" is not a whole number",
        "knots | 1 | --knots 1 must be from 2 to 2,000.",
        "fdr | NaN | is not a number",
        "paper | maybe | neither true nor false",
        "method | t | is not one of: odp-p, odp-n, calibrated",
        "cross_fit | true | --cross-fit needs --propensity lasso.",
        "knotts | 5 | Did you mean \"knots\""
      })
  void refusesWhatCannotBeRight(String name, String value, String message) {
    assertThatThrownBy(() -> named(Map.of(name, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesTwoValuesForOne() {
    assertThatThrownBy(() -> named(Map.of("outcome", List.of("a", "b"))))
        .hasMessageContaining("takes one value, not 2");
    assertThatThrownBy(() -> named(Map.of("min_mac", 1, "min-mac", 2)))
        .hasMessageContaining("are one option");
  }

  @Test
  void groupsMayShareAName() {
    Options options = Options.DEFAULTS.with(SimulationOptions.BIOMARKERS, 20);
    assertThat(options.find(InputOptions.BIOMARKERS)).isNull();
    assertThat(Options.DEFAULTS.get(SimulationOptions.BIOMARKERS)).isEqualTo(3000);
  }

  @Test
  void knowsEveryClinicalColumnThatIsNamed() {
    assertThat(
            named(Map.of("treatment", "arm", "categorical", "site", "propensity", "column:p"))
                .clinicalColumns())
        .containsExactlyInAnyOrder("arm", "site", "p");
  }
}
