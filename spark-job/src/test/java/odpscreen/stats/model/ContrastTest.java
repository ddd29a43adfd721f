package odpscreen.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.Analysis;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.Options;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.TestKind;
import odpscreen.data.tile.Preprocessing;
import odpscreen.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContrastTest {
  @ParameterizedTest
  @EnumSource(
      value = OutcomeType.class,
      names = {"BINARY", "CONTINUOUS", "SURVIVAL"})
  void aSubsetIsTheStudyOfThosePatientsAlone(OutcomeType type) {
    Trial all = Trial.simulated(type, 120, 20, 3);
    int[] places = IntStream.range(0, 120).filter(i -> i % 3 > 0).toArray();
    Outcome outcome = all.patients().outcome();
    boolean[] treated = new boolean[places.length];
    IntStream.range(0, places.length)
        .forEach(i -> treated[i] = all.patients().treated()[places[i]]);
    Trial alone =
        new Trial(
            new Patients(
                treated,
                new Outcome(type, pick(outcome.y()), pick(outcome.time())),
                new double[][] {pick(all.patients().covariates()[0])}),
            pick(all.propensity()),
            Arrays.stream(all.biomarkers()).map(ContrastTest::pick).toArray(double[][]::new));

    Analysis analysis = Trial.analysis(Options.DEFAULTS, new Warnings());
    BiomarkerTable found =
        analysis
            .discover(
                analysis.scan(
                    all.matrix(Options.DEFAULTS).select(places, Preprocessing.NONE),
                    all.contrast().subset(places),
                    TestKind.USUAL_ESTIMATE))
            .table();
    BiomarkerTable expected = alone.analyse(Options.DEFAULTS, new Warnings()).table();
    for (Column column : Column.computed()) {
      for (int row = 0; row < 20; row++) {
        assertThat((Double) found.value(column, row))
            .isEqualTo((Double) expected.value(column, row));
      }
    }
    assertThat(found.value(Column.BETA, 0)).isNotZero().isFinite();
  }

  private static double[] pick(double[] values) {
    return IntStream.range(0, values.length)
        .filter(i -> i % 3 > 0)
        .mapToDouble(i -> values[i])
        .toArray();
  }

  @Test
  void aPlainTermOrAnOffsetBringsTheMainEffects() {
    Trial trial = Trial.simulated(OutcomeType.BINARY, 40, 3, 1);
    Contrast plain = trial.contrast();
    assertThat(
            List.of(
                plain,
                plain.withAdjusted(trial.biomarkers()[0]),
                Trial.withOffset(plain, trial.biomarkers()[0])))
        .extracting(contrast -> contrast.form().mainEffects())
        .containsExactly(false, true, true);
  }

  @Test
  void aSubsetKeepsItsOwnPatientsOffsetAndPlainTerms() {
    Trial trial = Trial.simulated(OutcomeType.BINARY, 40, 3, 1);
    double[][] x = trial.biomarkers();
    Contrast subset =
        Trial.withOffset(trial.contrast().withAdjusted(x[0]), x[1]).subset(new int[] {3, 9});
    assertThat(subset.adjusted()[0]).containsExactly(x[0][3], x[0][9]);
    assertThat(subset.patients().outcome().response().offset()).containsExactly(x[1][3], x[1][9]);
  }

  @Test
  void isCheckedWhenBuilt() {
    Trial trial = Trial.simulated(OutcomeType.SURVIVAL, 40, 3, 1);
    Contrast contrast = trial.contrast();
    Patients notEvents =
        trial
            .patients()
            .withOutcome(
                new Outcome(OutcomeType.SURVIVAL, trial.biomarkers()[0], trial.biomarkers()[1]));
    List<Runnable> faults =
        List.of(
            () -> Trial.withOffset(contrast, new double[39]),
            () -> Trial.withOffset(contrast, Vectors.filled(40, Double.NaN)),
            () -> contrast.withAdjusted(Vectors.filled(40, Double.POSITIVE_INFINITY)),
            () ->
                Contrast.of(
                    trial.patients(), contrast.family(), Vectors.filled(40, 1), ModelForm.DEFAULT),
            () -> Contrast.of(notEvents, contrast.family(), trial.propensity(), ModelForm.DEFAULT));
    faults.forEach(
        fault -> assertThatThrownBy(fault::run).isInstanceOf(IllegalArgumentException.class));
  }
}
