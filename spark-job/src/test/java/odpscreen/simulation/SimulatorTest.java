package odpscreen.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.SimulationOptions;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatorTest {
  private record Made(
      Simulator simulator,
      double[][] x,
      Patients patients,
      double[] propensity,
      Simulator.Clinical clinical) {}

  private static Made make(String words) {
    return make(words, false);
  }

  private static Made make(String words, boolean fresh) {
    Options design =
        Designs.options(
            "outcome-type=continuous effect-size=2 treatment-effect=0.7 noise=1.5 " + words);
    Simulator simulator = new Simulator(design.with(MethodOptions.SEED, 1L), 1, fresh ? 1 : 0);
    double[][] x = new double[design.get(SimulationOptions.BIOMARKERS)][];
    Simulator.Clinical clinical = simulator.generate((values, k) -> x[k] = values.clone());
    return new Made(simulator, x, clinical.patients(), clinical.propensity(), clinical);
  }

  /** The outcome's slope on one biomarker, in one arm. */
  private static double slope(Made made, int biomarker, boolean arm) {
    SimpleRegression regression = new SimpleRegression();
    for (int i : inArm(made, arm).toArray()) {
      regression.addData(made.x[biomarker][i], made.patients.outcome().y()[i]);
    }
    return regression.getSlope();
  }

  private static IntStream inArm(Made made, boolean arm) {
    return IntStream.range(0, made.patients.size()).filter(i -> made.patients.treated()[i] == arm);
  }

  private static double correlation(double[] a, double[] b) {
    return new PearsonsCorrelation().correlation(a, b);
  }

  @Test
  void correlationFallsWithDistanceAlsoAcrossSegments() {
    Made made = make("patients=4000 biomarkers=520 correlation=0.6");
    int seam = made.simulator.start(1);

    assertThat(made.simulator.segments()).isEqualTo(2);
    assertThat(StatUtils.variance(made.x[seam])).isCloseTo(1, within(0.08));
    assertThat(correlation(made.x[seam - 1], made.x[seam])).isCloseTo(0.6, within(0.04));
    assertThat(correlation(made.x[seam - 1], made.x[seam + 1])).isCloseTo(0.36, within(0.05));
  }

  @Test
  void blocksCorrelateWithinAndNotBetween() {
    double[][] x = make("patients=4000 biomarkers=520 correlation=0.7 block-size=50").x;

    assertThat(correlation(x[250], x[299])).isCloseTo(0.7, within(0.04));
    assertThat(correlation(x[249], x[250])).isCloseTo(0, within(0.05));
  }

  @Test
  void someBiomarkersFollowTheCovariate() {
    Made made = make("patients=4000 biomarkers=50 correlation=0 covariate-share=0.1");

    assertThat(
            IntStream.range(0, 50)
                .filter(
                    k ->
                        Math.abs(correlation(made.x[k], made.patients.covariates()[0]) - 0.8)
                            < 0.04))
        .containsExactly(19, 29, 39, 49);
  }

  @Test
  void variantsAreRareAndArmsUnequal() {
    Made made =
        make("patients=20000 biomarkers=10 variant-frequency=0.02 treated-share=0.1 confounding=0");

    assertThat(made.x[3]).containsOnly(0, 1);
    assertThat(StatUtils.mean(made.x[3])).isCloseTo(0.02, within(0.004));
    assertThat(made.propensity).containsOnly(0.1);
    assertThat(made.patients.treatedCount()).isCloseTo(2000, within(150));
  }

  @Test
  void listedSlopesAreTheOnlyEffects() {
    Made made = make("patients=20 biomarkers=12 effect-size=1 slopes=5:10,-8:-8");

    assertThat(made.simulator.predictive().stream()).containsExactly(0);
    for (int i = 0; i < 20; i++) {
      assertThat(made.clinical.mean(i, true))
          .isCloseTo(0.7 + 10 * made.x[0][i] - 8 * made.x[1][i], within(1e-12));
      assertThat(made.clinical.mean(i, false))
          .isCloseTo(-0.7 + 5 * made.x[0][i] - 8 * made.x[1][i], within(1e-12));
    }
    assertThatThrownBy(() -> Designs.options("slopes=5")).hasMessageContaining("must be pairs");
    assertThatThrownBy(() -> Designs.options("slopes=5:1 predictive=2"))
        .hasMessageContaining("--slopes needs");
  }

  @Test
  void aStepActsOnlyThroughAPredictiveBiomarkersSide() {
    Made made = make("patients=50 biomarkers=12 effect-size=1 slopes=1:3,2:2 step=0.5");

    for (int i = 0; i < 50; i++) {
      assertThat(made.clinical.mean(i, true))
          .isCloseTo(0.7 + (made.x[0][i] > 0.5 ? 3 : -3) + 2 * made.x[1][i], within(1e-12));
    }
  }

  @Test
  void effectsFollowTheMixture() {
    Simulator simulator = new Simulator(Designs.options("seed=1"), 1, 0);
    double[] effects =
        IntStream.range(0, 50_000)
            .mapToDouble(simulator::effect)
            .filter(effect -> effect != 0)
            .toArray();

    assertThat(effects.length).isCloseTo(10_000, within(300));
    assertThat(StatUtils.mean(effects)).isCloseTo(0.3 * 0.2 - 0.7 * 0.5, within(0.01));
    assertThat(StatUtils.variance(effects)).isCloseTo(0.01 + 0.3 * 0.7 * 0.7 * 0.7, within(0.005));
  }

  @Test
  void regressionRecoversTheOutcomesFormula() {
    Made made = make("patients=20000 biomarkers=10 null-share=0.5");
    double[][] z = made.patients.covariates();
    double[][] terms = new double[20_000][];
    for (int i = 0; i < terms.length; i++) {
      int patient = i;
      double arm = made.patients.treated()[i] ? 1 : -1;
      terms[i] =
          Stream.of(
                  Arrays.stream(made.x).mapToDouble(x -> arm * x[patient]),
                  Arrays.stream(made.x, 0, 7)
                      .mapToDouble(x -> x[patient] + x[patient] * x[patient]),
                  DoubleStream.of(arm, arm * z[0][i], arm * z[1][i]))
              .flatMapToDouble(part -> part)
              .toArray();
    }
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.setNoIntercept(true);
    regression.newSampleData(made.patients.outcome().y(), terms);
    double[] expected =
        DoubleStream.concat(
                IntStream.range(0, 10).mapToDouble(made.simulator::effect),
                DoubleStream.of(0.2, -0.2, 0.2, -0.2, 0.2, -0.2, 0, 0.7, 0.1, 0.1))
            .toArray();

    assertThat(regression.estimateRegressionParameters()).containsExactly(expected, within(0.04));
    assertThat(Math.sqrt(StatUtils.variance(regression.estimateResiduals())))
        .isCloseTo(1.5, within(0.03));
    assertThat(made.propensity[0])
        .isCloseTo(
            1 / (1 + Math.exp(-0.2 * made.x[0][0] - 0.1 * made.x[1][0] - 0.1 * z[0][0])),
            within(1e-12));
    assertThat(correlation(z[0], z[1])).isCloseTo(0.22 / 1.02, within(0.025));
  }

  @Test
  void oneArmEffectsLeaveTheControlsAloneAndPrognosticOnesActInBoth() {
    Made made =
        make(
            "patients=20000 biomarkers=22 correlation=0 predictive=2 one-arm prognostic=2 prognostic-size=0.5");

    assertThat(IntStream.range(0, 22).filter(k -> made.simulator.effect(k) != 0))
        .containsExactly(10, 13);
    assertThat(IntStream.of(10, 13, 16, 19, 20).mapToDouble(k -> slope(made, k, true)).toArray())
        .containsExactly(new double[] {2, -2, 0.5, -0.5, 0}, within(0.1));
    assertThat(IntStream.of(10, 13, 16, 19, 20).mapToDouble(k -> slope(made, k, false)).toArray())
        .containsExactly(new double[] {0, 0, 0.5, -0.5, 0}, within(0.1));
  }

  @Test
  void skewedValuesAreLogNormalAndEffectsStayPerDeviation() {
    Made made = make("patients=20000 biomarkers=11 skew=0.5 predictive=1 confounding=0");
    double[] logs = Arrays.stream(made.x[10]).map(Math::log).toArray();

    assertThat(StatUtils.mean(logs)).isCloseTo(0, within(0.02));
    assertThat(Math.sqrt(StatUtils.variance(logs))).isCloseTo(0.5, within(0.01));
    assertThat(slope(made, 10, true) * Math.sqrt(StatUtils.variance(made.x[10])))
        .isCloseTo(1, within(0.07));
  }

  @Test
  void theHazardRatioHoldsEarlyAndLate() {
    Made made =
        make(
            "outcome-type=survival patients=40000 biomarkers=10 null-share=1 noise=10 confounding=0 treatment-effect=0 hazard-ratio=0.4");
    double[] times = made.patients.outcome().time();
    for (double time : new double[] {0.01, 19}) {
      Function<Boolean, Double> hazard =
          arm ->
              -Math.log(inArm(made, arm).map(i -> times[i] > time ? 1 : 0).average().orElseThrow());
      assertThat(hazard.apply(true) / hazard.apply(false)).isCloseTo(0.4, within(0.025));
    }
  }

  @Test
  void eachArmRespondsAtItsOwnRate() {
    Made made =
        make(
            "outcome-type=binary patients=40000 biomarkers=12 confounding=0 treatment-effect=0 treated-response=0.34 control-response=0.04");
    double[] y = made.patients.outcome().y();

    assertThat(inArm(made, true).mapToDouble(i -> y[i]).average().orElseThrow())
        .isCloseTo(0.34, within(0.01));
    assertThat(inArm(made, false).mapToDouble(i -> y[i]).average().orElseThrow())
        .isCloseTo(0.04, within(0.004));
  }

  @Test
  void eachArmHasItsOwnNoiseAndAnOutlierMovesOnePatientAlone() {
    String design = "patients=20000 biomarkers=12 treated-noise=4";
    Made made = make(design);
    double[] y = made.patients.outcome().y();
    for (boolean arm : new boolean[] {true, false}) {
      double[] means = means(made.clinical, arm);
      double variance =
          inArm(made, arm).mapToDouble(i -> Math.pow(y[i] - means[i], 2)).average().orElseThrow();
      assertThat(Math.sqrt(variance)).isCloseTo(arm ? 4 : 1.5, within(0.08));
    }
    double[] expected = y.clone();
    expected[0] =
        made.patients.treated()[0]
            ? made.clinical.mean(0, true) + 30 * 4
            : made.clinical.mean(0, false) + 30 * 1.5;
    assertThat(make(design + " outlier=30").patients.outcome().y()).containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "binary",
        "binary treatment-effect=0 treated-response=0.7 control-noise=3",
        "continuous",
        "survival hazard-ratio=0.5"
      })
  void theTrueMeansAreThoseOfTheOutcomesInEachArm(String type) {
    Made made = make("patients=40000 biomarkers=12 predictive=2 outcome-type=" + type);
    Outcome outcome = made.patients.outcome();
    for (boolean arm : new boolean[] {true, false}) {
      double[] means = means(made.clinical, arm);
      SimpleRegression regression = new SimpleRegression();
      for (int i : inArm(made, arm).toArray()) {
        boolean survival = outcome.type() == OutcomeType.SURVIVAL;
        regression.addData(means[i], survival ? (outcome.time()[i] >= 20 ? 1 : 0) : outcome.y()[i]);
      }
      assertThat(regression.getSlope()).isCloseTo(1, within(0.05));
      assertThat(regression.getIntercept()).isCloseTo(0, within(0.03));
    }
  }

  @Test
  void freshPatientsShareTheEffectsAndNothingElse() {
    Made first = make("patients=2000 biomarkers=40");
    Made fresh = make("patients=2000 biomarkers=40", true);

    assertThat(IntStream.range(0, 40).filter(k -> first.simulator.effect(k) != 0)).isNotEmpty();
    for (int k = 0; k < 40; k++) {
      assertThat(fresh.simulator.effect(k)).isEqualTo(first.simulator.effect(k));
      assertThat(correlation(first.x[k], fresh.x[k])).isCloseTo(0, within(0.08));
    }
    assertThat(fresh.patients.treated()).isNotEqualTo(first.patients.treated());
  }

  @Test
  void theThreeOutcomesAreViewsOfOneNumber() {
    Function<OutcomeType, Outcome> outcome =
        type ->
            make("patients=500 biomarkers=20 null-share=0.5 outcome-type=" + type.spelling())
                .patients
                .outcome();
    double[] u = outcome.apply(OutcomeType.CONTINUOUS).y();
    Outcome survival = outcome.apply(OutcomeType.SURVIVAL);

    assertThat(outcome.apply(OutcomeType.BINARY).y())
        .containsExactly(Arrays.stream(u).map(value -> value > 0 ? 1 : 0).toArray());
    assertThat(survival.y()).contains(0, 1);
    for (int i = 0; i < u.length; i++) {
      if (survival.y()[i] == 1) {
        assertThat(survival.time()[i]).isEqualTo(StrictMath.exp(u[i]));
      } else {
        assertThat(survival.time()[i]).isBetween(20.0, 60.0).isLessThan(StrictMath.exp(u[i]));
      }
    }
  }

  private static double[] means(Simulator.Clinical clinical, boolean treated) {
    return IntStream.range(0, clinical.patients().size())
        .mapToDouble(i -> clinical.mean(i, treated))
        .toArray();
  }
}
