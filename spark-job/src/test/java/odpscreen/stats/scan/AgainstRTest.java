package odpscreen.stats.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.Analysis;
import odpscreen.base.choice.Loss;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.Ties;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.parallel.Threads;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.stats.fdr.CalibratedTests;
import odpscreen.stats.fdr.EffectMixture;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.EffectLine;
import odpscreen.stats.model.TreatmentEffect;
import odpscreen.stats.test.RedrawCounts;
import odpscreen.testing.NumberTable;
import odpscreen.testing.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every column against glm, coxph and qvalue, on the weighted study with ties that make.R
 * simulates.
 */
class AgainstRTest {
  @ParameterizedTest
  @CsvSource({
    "binary,              BINARY,     WEIGHTING,  EFRON,   false, false, true",
    "binary-main-effects, BINARY,     A_LEARNING, EFRON,   true,  false, true",
    "continuous,          CONTINUOUS, WEIGHTING,  EFRON,   false, false, false",
    "efron,               SURVIVAL,   WEIGHTING,  EFRON,   false, false, true",
    "breslow-paper,       SURVIVAL,   WEIGHTING,  BRESLOW, false, true,  true",
    "efron-main-effects,  SURVIVAL,   WEIGHTING,  EFRON,   true,  false, false",
    "binary-strata,       BINARY,     WEIGHTING,  EFRON,   true,  false, true",
    "continuous-strata,   CONTINUOUS, WEIGHTING,  EFRON,   false, false, true",
    "efron-strata,        SURVIVAL,   WEIGHTING,  EFRON,   false, false, true"
  })
  void agrees(
      String name,
      OutcomeType type,
      Loss loss,
      Ties ties,
      boolean mainEffects,
      boolean paper,
      boolean scale) {
    Findings findings =
        study(type, name.endsWith("strata"))
            .analyse(
                Options.DEFAULTS
                    .with(MethodOptions.LOSS, loss)
                    .with(MethodOptions.TIES, ties)
                    .with(MethodOptions.MAIN_EFFECTS, mainEffects)
                    .with(MethodOptions.PAPER, paper)
                    .with(MethodOptions.NO_SCALE, !scale),
                Options.DEFAULTS.with(MethodOptions.KNOTS, 60).with(MethodOptions.REDRAWS, 19),
                new Warnings());
    assertAgrees(findings, name);
  }

  /** Smoking is a plain term, beside an offset. */
  @ParameterizedTest
  @CsvSource({"binary, BINARY, false", "continuous, CONTINUOUS, true", "survival, SURVIVAL, true"})
  void everyFitTakesAnOffsetAndPlainTerms(String name, OutcomeType type, boolean stratified) {
    Map<String, double[]> data = NumberTable.read(getClass(), "study.tsv");
    Trial trial = study(type, stratified);
    Contrast plain = trial.contrast();
    Contrast contrast =
        Trial.withOffset(
            plain.withCovariates(data.get("age")).withAdjusted(data.get("smoker")),
            Arrays.stream(data.get("b4")).map(x -> 0.3 * (x - 8)).toArray());
    Options options =
        Options.DEFAULTS.with(MethodOptions.KNOTS, 60).with(MethodOptions.REDRAWS, 19);
    Analysis analysis = Trial.analysis(options, new Warnings());

    assertAgrees(
        analysis.discover(analysis.scan(trial.matrix(options), contrast)), name + "-offset");

    Map<String, double[]> expected = NumberTable.read(getClass(), name + "-offset.tsv");
    EffectLine line = EffectLine.of(contrast, data.get("b1"));
    double effect =
        TreatmentEffect.of(contrast, IntStream.range(0, contrast.size()).toArray()).estimate();
    assertThat(line.intercept()).isCloseTo(expected.get("line_intercept")[0], within(1e-6));
    assertThat(line.slope()).isCloseTo(expected.get("line_slope")[0], within(1e-6));
    assertThat(contrast.family().traits().ratio() ? Math.log(effect) : effect)
        .isCloseTo(expected.get("treatment_effect")[0], within(1e-5));
  }

  private void assertAgrees(Findings findings, String name) {

    Map<String, double[]> expected = new HashMap<>(NumberTable.read(getClass(), name + ".tsv"));
    Calibration calibration = findings.calibration();
    expected.put("q_value", expected.get("q_odp_p"));
    // R does not redraw, so it gives both q-values between which the redraws choose.
    expected.put(
        "q_calibrated",
        calibration.overdispersionP() > 0.05
            ? expected.get("q_plain")
            : Vectors.times(calibration.nullProportion(), expected.get("q_learnt")));
    // The columns from the finding on are checked with the usual model.
    for (Column column :
        Column.computed().stream().filter(one -> one.compareTo(Column.FINDING) < 0).toList()) {
      double[] values = expected.get(column.spelling());
      for (int row = 0; row < values.length; row++) {
        assertThat(findings.table().value(column, row))
            .as("%s of b%d", column, row + 1)
            .isCloseTo(values[row], within(tolerance(column, Math.abs(values[row]))));
      }
    }
  }

  private static double tolerance(Column column, double size) {
    return switch (column) {
      // R's spline finds its three degrees of freedom only roughly.
      case Q_T, Q_S -> 5e-4 * Math.max(size, 0.3);
      case Z_SCORE -> 1e-4 * Math.max(size, 1);
      case P_CALIBRATED, Q_CALIBRATED -> 3e-4 * size;
      default -> 2e-5 * Math.max(size, 0.3);
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary", "efron"})
  void bothQValuesAndTheShrunkenScoresAgree(String name) {
    Map<String, double[]> expected = NumberTable.read(getClass(), name + ".tsv");
    double[] z = expected.get("z_score");
    for (String kind : List.of("q_plain", "q_learnt")) {
      RedrawCounts counts = new RedrawCounts(19);
      for (int draw = 0; draw < 19; draw++) {
        counts.add(draw, 0);
      }
      counts.addObserved(0.01, kind.equals("q_learnt") ? 0.01 : 0);
      assertThat(CalibratedTests.of(z, expected.get("z_prognostic"), counts, new Threads(1)).q())
          .containsExactly(expected.get(kind), within(1e-7));
    }
    assertThat(Arrays.stream(z).map(EffectMixture.of(z)::shrunkenZ).toArray())
        .containsExactly(expected.get("shrunken_z"), within(1e-7));
  }

  private Trial study(OutcomeType type, boolean stratified) {
    Map<String, double[]> data = NumberTable.read(getClass(), "study.tsv");
    boolean[] treated = new boolean[data.get("treated").length];
    for (int i = 0; i < treated.length; i++) {
      treated[i] = data.get("treated")[i] == 1;
    }
    Outcome outcome =
        switch (type) {
          case BINARY -> new Outcome(type, data.get("response"), new double[0]);
          case CONTINUOUS -> new Outcome(type, data.get("score"), new double[0]);
          default -> new Outcome(type, data.get("event"), data.get("time"));
        };
    return new Trial(
        new Patients(
            treated,
            outcome,
            new double[][] {data.get("age"), data.get("smoker")},
            Arrays.stream(data.get("site"))
                .mapToInt(site -> stratified ? (int) site : 0)
                .toArray()),
        data.get("propensity"),
        data.keySet().stream()
            .filter(name -> name.matches("b\\d+"))
            .map(data::get)
            .toArray(double[][]::new));
  }
}
