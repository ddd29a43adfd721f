package odpscreen.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.StudyPipeline;
import odpscreen.data.result.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Small, seeded versions of the checks in docs/validation.md. Each null design is one that a part
 * of the method exists for, and fails without it.
 */
class ErrorRatesTest {
  private static final int REPLICATES = 20;
  private static final String SMALL =
      "patients=200 biomarkers=400 null-share=1 confounding=0 no-compare ";

  private static List<ReplicateResult> replicates(String words, int replicates) {
    Trials trials = Designs.trials("knots=40 flips=39 " + words);
    return IntStream.rangeClosed(1, replicates)
        .mapToObj(number -> StudyPipeline.screen(trials, number))
        .toList();
  }

  /** The replicates in which the method selects anything at 5% FDR. */
  private static long falseAlarms(String words) {
    return replicates(SMALL + words, REPLICATES).stream()
        .filter(replicate -> replicate.falsePositives[0][0] > 0)
        .count();
  }

  /**
   * A procedure that never selected would pass every null design, so each is tried with effects.
   */
  private static void assertFindsEffects(String words) {
    assertThat(replicates(SMALL + words + " null-share=0.995 effect-size=12", 8))
        .filteredOn(replicate -> replicate.truePositives[0][0] > 0)
        .hasSizeGreaterThanOrEqualTo(3);
  }

  @ParameterizedTest(name = "the effective sample share, and the profile line: {0}")
  @ValueSource(strings = {"confounding=6", "covariate-share=0.3"})
  void theCorrectionsKeepNoiseFromLookingLikeSignal(String design) {
    assertFindsEffects(design);
    assertThat(falseAlarms(design)).isLessThanOrEqualTo(3);
    assertThat(falseAlarms(design + " paper")).isGreaterThanOrEqualTo(10);
  }

  @Test
  void sharedDrawsKeepCorrelationFromLookingLikeSignal() {
    String blocks = "correlation=0.9 block-size=100 method=calibrated";

    assertFindsEffects(blocks);
    assertThat(
            replicates(SMALL + blocks, REPLICATES).stream()
                .filter(replicate -> replicate.signalP <= 0.05)
                .count())
        .isLessThanOrEqualTo(3);
  }

  @ParameterizedTest(name = "the second test: {0}")
  @ValueSource(
      strings = {
        "variant-frequency=0.1 treated-response=0.34 control-response=0.04",
        "variant-frequency=0.1 outcome-type=survival hazard-ratio=0.1",
        "variant-frequency=0.1 outcome-type=continuous treated-share=0.667 noise=40 treated-noise=100",
        "outcome-type=continuous treated-share=0.667 outlier=30"
      })
  void largeResidualsInOneArmDoNotLookLikeSignal(String design) {
    List<ReplicateResult> replicates =
        replicates(
                SMALL + "patients=150 biomarkers=500 method=calibrated " + design, 2 * REPLICATES)
            .stream()
            .filter(replicate -> !replicate.isSkipped())
            .toList();

    assertThat(replicates).hasSizeGreaterThan(35);
    assertThat(replicates.stream().filter(replicate -> replicate.falsePositives[0][0] > 0).count())
        .isLessThanOrEqualTo(4);
    assertThat(replicates.stream().filter(replicate -> replicate.signalP <= 0.05).count())
        .isLessThanOrEqualTo(4);
  }

  @Test
  void withTheSecondTestAPredictiveMutationIsStillFound() {
    assertFindsEffects(
        "variant-frequency=0.1 outcome-type=survival hazard-ratio=0.4 method=calibrated");
  }

  @Test
  void withSignalWhatIsLearntFindsMoreThanPlainTestsAndTheSignalTestSeesIt() {
    String design =
        "outcome-type=survival patients=300 biomarkers=800 noise=2 correlation=0 confounding=0";
    List<ReplicateResult> replicates = replicates(design, 10);
    int twentyPercent = 3;
    List<String> keys =
        Selector.of(Selection.of(Designs.options(design))).stream().map(Selector::key).toList();
    Function<String, Integer> right =
        key ->
            replicates.stream()
                .mapToInt(replicate -> replicate.truePositives[keys.indexOf(key)][twentyPercent])
                .sum();
    int wrong =
        replicates.stream()
            .mapToInt(
                replicate -> replicate.falsePositives[keys.indexOf("calibrated")][twentyPercent])
            .sum();

    assertThat(right.apply("odp-p")).isGreaterThan(2 * right.apply("t"));
    assertThat(right.apply("calibrated")).isGreaterThan(2 * right.apply("bh"));
    assertThat((double) wrong / (wrong + right.apply("calibrated"))).isLessThan(0.3);
    assertThat(replicates.stream().filter(replicate -> replicate.signalP <= 0.05).count())
        .isGreaterThanOrEqualTo(7);
  }
}
