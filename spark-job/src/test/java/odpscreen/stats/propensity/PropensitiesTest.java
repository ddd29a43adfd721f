package odpscreen.stats.propensity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.Analysis;
import odpscreen.app.pipeline.PropensityStep;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Propensity;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.tile.Preprocessing;
import odpscreen.engine.InMemory;
import odpscreen.engine.Matrix;
import odpscreen.error.InputException;
import odpscreen.io.clinical.CohortBuilder;
import odpscreen.io.clinical.PropensityReader;
import odpscreen.io.clinical.TextTable;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropensitiesTest {
  private static final ObservationalStudy STUDY = new ObservationalStudy();

  private final Warnings warnings = new Warnings();

  /** Reads a table with the columns arm, y and z. */
  private Propensity estimate(String text, String source, @Nullable String foldsColumn) {
    TextTable table = new TextTable(text);
    Cohort cohort =
        CohortBuilder.build(
            table,
            table.links(),
            Options.DEFAULTS
                .with(CohortOptions.TREATMENT, "arm")
                .with(CohortOptions.OUTCOME, "y")
                .with(CohortOptions.COVARIATES, List.of("z")),
            warnings);
    Options settings =
        Options.DEFAULTS
            .withParsed(MethodOptions.PROPENSITY, source)
            .with(MethodOptions.FOLDS_COLUMN, foldsColumn);
    return new PropensityStep(
            new Analysis(settings, Progress.SILENT, warnings),
            cohort.patients(),
            cohort.covariateNames())
        .run(
            PropensityReader.read(cohort, table, settings),
            Matrix.of(
                InMemory.ONE_THREAD.distribute(List.of(), 1),
                cohort.patients().size(),
                Preprocessing.NONE));
  }

  private static String fivePatients(String lastCell) {
    return "id,arm,y,z,e\ne,0,1,3,"
        + lastCell
        + "\na,1,0,2,0.5\nb,1,1,4,0.25\nc,0,0,1,0.5\nd,0,1,2,0.5\n";
  }

  @Test
  void knownPropensitiesAreTakenAsTheyAre() {
    assertThat(estimate(fivePatients("0.001"), "randomized", null).values()).containsOnly(0.4);
    assertThat(estimate(fivePatients("0.001"), "0.3", null).values()).containsOnly(0.3);
    assertThat(estimate(fivePatients("0.001"), "column:E", null).values())
        .containsExactly(0.5, 0.25, 0.5, 0.5, 0.001);
  }

  @Test
  void diagnosticsAgreeWithArithmetic() {
    PropensitySummary found = estimate(fivePatients("0.75"), "column:e", null).summary();

    // Weights are 2, 4 among the treated (z = 2, 4), and 2, 2, 4 among the controls (z = 1, 2, 3).
    double spread = Math.sqrt((2.0 + 1.0) / 2);
    assertThat(found.treated()).isEqualTo(new PropensitySummary.Range(0.25, 0.5));
    assertThat(found.control()).isEqualTo(new PropensitySummary.Range(0.5, 0.75));
    assertThat(found.effectiveSize()).isCloseTo(14.0 * 14 / 44, within(1e-12));
    assertThat(found.balance().get(0).before()).isCloseTo((3 - 2) / spread, within(1e-12));
    assertThat(found.balance().get(0).after())
        .isCloseTo((20.0 / 6 - 18.0 / 8) / spread, within(1e-12));
    assertThat(warnings.messages())
        .anyMatch(warning -> warning.contains("effective sample is small"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1", "50", "NA", "high"})
  void refusesWhatIsNoPropensity(String cell) {
    assertThatThrownBy(() -> estimate(fivePatients(cell), "column:e", null))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.csv, line 2, column \"e\": ");
  }

  @Test
  void theLogisticFitAgreesWithGlm() {
    double[] expected = ObservationalStudy.fromR("logistic");

    assertThat(PropensityFit.unpenalised(STUDY.patients, i -> true).probabilities())
        .containsExactly(expected, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"randomized", "logistic", "lasso"})
  void eachStratumHasAnInterceptOfItsOwn(String source) {
    Patients all = STUDY.patients;
    int[] stratum =
        IntStream.range(0, all.size()).map(i -> all.treated()[i] ? i % 4 / 3 : i % 2).toArray();
    Patients patients = new Patients(all.treated(), all.outcome(), all.covariates(), stratum);

    double[] e =
        new PropensityStep(
                new Analysis(
                    Options.DEFAULTS.withParsed(MethodOptions.PROPENSITY, source),
                    Progress.SILENT,
                    warnings),
                patients,
                List.of("age", "site"))
            .run(
                PropensityColumns.known(new double[0]),
                Matrix.of(
                    InMemory.ONE_THREAD.distribute(
                        ObservationalStudy.tiles(Arrays.copyOf(STUDY.x, 8), 8), 1),
                    all.size(),
                    Preprocessing.NONE))
            .values();

    // An unpenalised intercept's score is 0.
    for (int own : new int[] {0, 1}) {
      assertThat(
              IntStream.range(0, e.length)
                  .filter(i -> stratum[i] == own)
                  .mapToDouble(i -> (all.treated()[i] ? 1 : 0) - e[i])
                  .sum())
          .isCloseTo(0, within(1e-3));
    }
  }

  private static String hundredPatients(
      IntPredicate treated, java.util.function.IntUnaryOperator z) {
    return IntStream.range(100, 200)
        .mapToObj(
            i -> i + "," + (treated.test(i) ? 1 : 0) + "," + i % 2 + "," + z.applyAsInt(i) + "\n")
        .collect(Collectors.joining("", "id,arm,y,z\n", ""));
  }

  @Test
  void separatedArmsAreClippedAndWarnedOf() {
    Propensity found = estimate(hundredPatients(i -> i >= 150, i -> i), "logistic", null);

    assertThat(found.values()).containsOnly(0.01, 0.99);
    assertThat(found.summary().clipped()).isEqualTo(100);
    assertThat(warnings.messages())
        .anyMatch(warning -> warning.startsWith("The arms overlap poorly"));
  }

  @Test
  void aLevelInOneArmLeavesTheOthersTheirOwnShare() {
    Propensity found =
        estimate(
            hundredPatients(i -> i % 3 == 0 || i >= 190, i -> i >= 190 ? 1 : 0), "logistic", null);

    assertThat(found.values()[0]).isCloseTo(1.0 / 3, within(1e-6));
    assertThat(found.summary().clipped()).isEqualTo(10);
  }

  @Test
  void onlyAnImbalancedStudyIsToldThatItMayNotBeRandomised() {
    estimate(hundredPatients(i -> i % 4 < 2, i -> i), "randomized", null);
    assertThat(warnings.messages()).isEmpty();

    estimate(hundredPatients(i -> i >= 150, i -> i), "randomized", null);
    assertThat(warnings.messages())
        .singleElement()
        .asString()
        .contains("The arms differ in \"z\"", "--propensity logistic");
  }

  @Test
  void drawnFoldsAreStratifiedAndSeeded() {
    boolean[] treated = STUDY.patients.treated();
    Folds folds = Folds.stratified(STUDY.patients, 1);

    for (int fold = 0; fold < 10; fold++) {
      int wanted = fold;
      int[] members =
          IntStream.range(0, treated.length).filter(i -> folds.of()[i] == wanted).toArray();
      assertThat(members).hasSize(12);
      assertThat((double) Arrays.stream(members).filter(i -> treated[i]).count())
          .isCloseTo(STUDY.patients.treatedCount() / 10.0, within(0.99));
    }
    assertThat(Folds.stratified(STUDY.patients, 1).of()).isEqualTo(folds.of());
    assertThat(Folds.stratified(STUDY.patients, 2).of()).isNotEqualTo(folds.of());
  }

  @Test
  void aSmallArmGetsFewerFoldsOrAnError() {
    PropensitySummary.Lasso lasso =
        estimate(hundredPatients(i -> i % 25 == 0, i -> i), "lasso", null).summary().lasso();

    assertThat(Objects.requireNonNull(lasso).folds()).isEqualTo(4);
    assertThat(warnings.messages()).anyMatch(warning -> warning.contains("on 4 folds"));
    assertThatThrownBy(() -> estimate(fivePatients("0.5"), "lasso", null))
        .hasMessageContaining("at least 3 patients in each arm");
    assertThatThrownBy(() -> estimate(fivePatients("0.5"), "lasso", "arm"))
        .hasMessageContaining("the whole of one arm");
    assertThatThrownBy(() -> estimate(fivePatients("NA"), "lasso", "e"))
        .hasMessageContaining("line 2");
  }
}
