package odpscreen.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.tile.Status;
import odpscreen.error.InputException;
import odpscreen.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
  private static final Trial BINARY = Trial.simulated(OutcomeType.BINARY, 300, 120, 1);

  private static Options selection(Method method, boolean compare, int knots) {
    return Options.DEFAULTS
        .with(MethodOptions.METHOD, method)
        .with(MethodOptions.NO_COMPARE, !compare)
        .with(MethodOptions.KNOTS, knots)
        .with(MethodOptions.REDRAWS, 39);
  }

  private static List<String> warningsOf(Trial trial, Options model, int knots) {
    Warnings warnings = new Warnings();
    trial.analyse(model, selection(Method.ODP_P, false, knots), warnings);
    return warnings.messages();
  }

  private static Trial withOutcome(Trial trial, IntToDoubleFunction y, IntToDoubleFunction time) {
    Outcome outcome = trial.patients().outcome();
    return new Trial(
        new Patients(
            trial.patients().treated(),
            new Outcome(
                outcome.type(),
                IntStream.range(0, outcome.y().length).mapToDouble(y).toArray(),
                IntStream.range(0, outcome.time().length).mapToDouble(time).toArray()),
            trial.patients().covariates()),
        trial.propensity(),
        trial.biomarkers());
  }

  @ParameterizedTest
  @EnumSource(names = {"ODP_P", "ODP_N", "CALIBRATED"})
  void aMethodAloneGivesItsOwnNumbersAndNoOthers(Method method) {
    Findings all = BINARY.analyse(Options.DEFAULTS, selection(method, true, 100), new Warnings());
    Findings alone =
        BINARY.analyse(Options.DEFAULTS, selection(method, false, 100), new Warnings());
    assertThat(alone.nullProportions()).containsOnlyKeys(method);
    double q = 0;
    for (int place = 0; place < 120; place++) {
      int row = alone.table().rowAt(place);
      assertThat(row).isEqualTo(all.table().rowAt(place));
      assertThat(alone.table().value(Column.Q_VALUE, row))
          .isEqualTo(all.table().value(Column.qValueOf(method), row))
          .isGreaterThanOrEqualTo(q);
      q = alone.table().value(Column.Q_VALUE, row);
      for (Method other : Method.values()) {
        assertThat(Double.isNaN(alone.table().value(Column.qValueOf(other), row)))
            .isEqualTo(other != method);
      }
    }
    assertThat(alone.selected(0) && alone.selected(1)).isTrue();
    assertThat(alone.confirmed(0)).isEqualTo(method == Method.CALIBRATED);
  }

  @Test
  void thePosteriorColumnsAreThoseOfTheNormalMethodWhenItIsChosen() {
    Findings findings =
        BINARY.analyse(Options.DEFAULTS, selection(Method.ODP_N, true, 100), new Warnings());
    int best = findings.table().rowAt(0);
    assertThat(findings.table().value(Column.POSTERIOR_NULL, best))
        .isEqualTo(findings.table().value(Column.Q_ODP_N, best))
        .isNotEqualTo(findings.table().value(Column.Q_ODP_P, best));
  }

  @Test
  void logRatiosInTheThousandsStayFinite() {
    Trial trial = Trial.simulated(OutcomeType.CONTINUOUS, 20_000, 8, 2);
    BiomarkerTable table =
        trial.analyse(Options.DEFAULTS, selection(Method.ODP_P, true, 10), new Warnings()).table();
    assertThat(table.value(Column.LOG_ODS, 0)).isGreaterThan(1000);
    for (int row = 0; row < 8; row++) {
      for (Column column : Column.computed()) {
        assertThat(table.value(column, row)).as("%s", column).isFinite();
      }
    }
  }

  /** Its carriers respond if treated, and only then. */
  private static double[] perfect() {
    Patients patients = BINARY.patients();
    return IntStream.range(0, 300)
        .mapToDouble(i -> (patients.outcome().y()[i] == 1) == patients.treated()[i] ? 1 : 0)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 60})
  void aBiomarkerThatPredictsPerfectlyHasNoFitAndIsTheChecksBestFinding(int others) {
    double[][] x = Arrays.copyOfRange(BINARY.biomarkers(), 3, 4 + others);
    x[0] = new double[300];
    x[others] = perfect();
    for (Method method : List.of(Method.ODP_P, Method.CALIBRATED)) {
      Findings findings =
          BINARY.with(x).analyse(Options.DEFAULTS, selection(method, true, 100), new Warnings());
      BiomarkerTable table = findings.table();
      boolean chosen = method == Method.CALIBRATED;

      assertThat(table.status(others)).isEqualTo(Status.UNBOUNDED);
      assertThat(table.value(Column.Z_SCORE, others)).isGreaterThan(8);
      assertThat(table.value(Column.Q_CALIBRATED, others)).isLessThan(1e-10);
      assertThat(table.value(Column.Q_ODP_P, others)).isNaN();
      assertThat(table.value(Column.Q_CALIBRATED, 0)).isNaN();
      assertThat(List.of(table.hasRank(others), findings.selected(others))).containsOnly(chosen);
      assertThat(table.rowAt(chosen ? 0 : others)).isEqualTo(others);
      assertThat(table.rowAt(chosen ? others : others - 1)).isZero();
    }
  }

  @Test
  void warnsWhereTheRedrawsAreTooFewForTheSignalTest() {
    for (int redraws : new int[] {38, 39}) {
      Warnings warnings = new Warnings();
      Options options =
          selection(Method.CALIBRATED, false, 100).with(MethodOptions.REDRAWS, redraws);
      double overdispersionP = BINARY.analyse(options, warnings).calibration().overdispersionP();

      assertThat(overdispersionP).isEqualTo(1.0 / (redraws + 1));
      assertThat(warnings.messages().toString().contains("--redraws 39"))
          .isEqualTo(2 * overdispersionP > 0.05);
    }
  }

  @Test
  void aSoundStudyHasNoWarning() {
    assertThat(warningsOf(BINARY, Options.DEFAULTS, 100)).isEmpty();
  }

  @Test
  void warnsOfFewBiomarkersCoarseKnotsRawCountsAndFewEvents() {
    double[][] counts =
        Arrays.stream(BINARY.biomarkers())
            .map(x -> Arrays.stream(x).map(value -> Math.rint(Math.pow(2, value))).toArray())
            .toArray(double[][]::new);
    assertThat(
            warningsOf(BINARY.with(Arrays.copyOf(BINARY.biomarkers(), 49)), Options.DEFAULTS, 100))
        .singleElement()
        .asString()
        .contains("Only 49 biomarkers", "The findings need no prior");
    assertThat(
            warningsOf(BINARY.with(Arrays.copyOf(BINARY.biomarkers(), 50)), Options.DEFAULTS, 100))
        .isEmpty();
    assertThat(warningsOf(BINARY, Options.DEFAULTS, 4))
        .singleElement()
        .asString()
        .contains("--knots");
    assertThat(warningsOf(BINARY.with(counts), Options.DEFAULTS, 100))
        .singleElement()
        .asString()
        .contains("--transform log-cpm");
    assertThat(warningsOf(withOutcome(BINARY, i -> i < 29 ? 1 : 0, i -> 0), Options.DEFAULTS, 100))
        .singleElement()
        .asString()
        .contains("29 patients with the rarer outcome for 3 coefficients");
  }

  @Test
  void warnsOfAClearTreatmentEffectOnSurvivalUnlessMainEffectsAreIn() {
    Trial plain = Trial.simulated(OutcomeType.SURVIVAL, 300, 120, 3);
    Trial trial =
        withOutcome(
            plain,
            i -> plain.patients().outcome().y()[i],
            i -> plain.patients().outcome().time()[i] * (plain.patients().treated()[i] ? 3 : 1));
    assertThat(warningsOf(plain, Options.DEFAULTS, 100)).isEmpty();
    assertThat(warningsOf(trial, Options.DEFAULTS, 100))
        .singleElement()
        .asString()
        .contains("--main-effects");
    assertThat(warningsOf(trial, Options.DEFAULTS.with(MethodOptions.MAIN_EFFECTS, true), 100))
        .isEmpty();
  }

  @Test
  void warnsOfBiomarkersThatTellTheArmsApart() {
    boolean[] treated = BINARY.patients().treated();
    double[][] x = Arrays.copyOf(BINARY.biomarkers(), 5);
    double[] noise = x[3];
    x[3] = IntStream.range(0, 300).mapToDouble(i -> noise[i] + (treated[i] ? 1 : 0)).toArray();
    // The propensity explains this one's difference.
    double[] age = BINARY.patients().covariates()[0];
    x[4] = IntStream.range(0, 300).mapToDouble(i -> noise[i] + 5 * age[i]).toArray();
    Warnings warnings = new Warnings();
    BINARY.with(x).analyse(Options.DEFAULTS, selection(Method.CALIBRATED, false, 100), warnings);
    assertThat(warnings.all())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo(DiagnosticCode.BIOMARKERS_UNBALANCED);
              assertThat(warning.subjects()).containsExactly("b3");
              assertThat(warning.message())
                  .contains("The arms differ in 1 of 5", "most of all in \"b3\"", "--strata");
            });
  }

  @Test
  void anArmWithOneOutcomeLeavesNothingToCheck() {
    double[] y = BINARY.patients().outcome().y();
    Warnings warnings = new Warnings();
    Findings findings =
        withOutcome(BINARY, i -> BINARY.patients().treated()[i] ? y[i] : 0, i -> 0)
            .analyse(Options.DEFAULTS, selection(Method.CALIBRATED, false, 100), warnings);
    assertThat(warnings.messages().toString()).contains("can't be compared");
    assertThat(findings.calibration().signalP()).isEqualTo(1);
    assertThat(findings.count(row -> findings.table().value(Column.Z_SCORE, row) != 0)).isZero();
  }

  @Test
  void refusesWhatCannotBeAnalysed() {
    Trial survival = Trial.simulated(OutcomeType.SURVIVAL, 100, 3, 4);
    Map.of(
            withOutcome(BINARY, i -> i < 3 ? 1 : 0, i -> 0), "no more than the 3 coefficients",
            BINARY.with(new double[300], new double[300]),
                "No biomarker can be fitted (2 constant)",
            withOutcome(survival, i -> survival.patients().treated()[i] ? 0 : 1, i -> i),
                "The treated arm has no events")
        .forEach(
            (trial, message) ->
                assertThatThrownBy(() -> warningsOf(trial, Options.DEFAULTS, 100))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }
}
