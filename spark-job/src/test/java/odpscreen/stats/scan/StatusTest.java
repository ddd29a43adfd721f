package odpscreen.stats.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.Column;
import odpscreen.data.result.TestKind;
import odpscreen.data.result.TileStatistics;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Status;
import odpscreen.stats.model.NullFit;
import odpscreen.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StatusTest {
  private static final int N = 100;

  private static double[] of(IntToDoubleFunction value) {
    return IntStream.range(0, N).mapToDouble(value).toArray();
  }

  private static double sign(Trial trial, int patient) {
    return trial.patients().treated()[patient] ? 1 : -1;
  }

  private static TileStatistics fit(Trial trial, double[]... biomarkers) {
    return trial.with(biomarkers).fitted(Options.DEFAULTS).statistics();
  }

  @ParameterizedTest
  @EnumSource
  void eachFailureHasItsReasonAndCostsTheNextBiomarkerNothing(OutcomeType type) {
    Trial trial = Trial.simulated(type, N, 3, 1);
    double[] good = trial.biomarkers()[0];
    TileStatistics fits =
        fit(
            trial,
            of(i -> 0.1),
            of(i -> i < 21 ? Double.NaN : good[i]),
            of(i -> i < 20 ? Double.NaN : good[i]),
            of(i -> 3 - 2 * trial.patients().covariates()[0][i]),
            of(i -> Double.NaN),
            good);
    assertThat(IntStream.range(0, 6).mapToObj(row -> fits.status(TestKind.WALD, row)))
        .containsExactly(
            Status.CONSTANT,
            Status.TOO_MANY_MISSING,
            Status.OK,
            Status.SINGULAR,
            Status.TOO_MANY_MISSING,
            Status.OK);
    for (Column statistic : fits.filled()) {
      assertThat(fits.column(statistic)[5]).isEqualTo(fit(trial, good).column(statistic)[0]);
    }
    assertThat(fits.column(Column.BETA)[3]).isNaN();
  }

  @Test
  void separationIsUnbounded() {
    Trial trial = Trial.simulated(OutcomeType.BINARY, N, 3, 2);
    double[] y = trial.patients().outcome().y();
    TileStatistics fits =
        fit(trial, of(i -> sign(trial, i) * (2 * y[i] - 1) * (0.001 + i)), of(i -> i == 5 ? 1 : 0));
    assertThat(List.of(fits.status(TestKind.WALD, 0), fits.status(TestKind.WALD, 1)))
        .containsOnly(Status.UNBOUNDED);
  }

  @Test
  void aRareAlleleWithNoEventIsUnbounded() {
    Trial trial = Trial.simulated(OutcomeType.SURVIVAL, N, 3, 2);
    Outcome outcome = trial.patients().outcome();
    double[] carriers =
        of(i -> sign(trial, i) > 0 && outcome.y()[i] == 0 && outcome.time()[i] > 5 ? 1 : 0);
    assertThat(fit(trial, carriers).status(TestKind.WALD, 0)).isEqualTo(Status.UNBOUNDED);
  }

  @ParameterizedTest
  @EnumSource(names = {"BINARY", "SURVIVAL"})
  void aCovariateThatSeparatesOneArmLeavesTheContrastOfTheOtherPatients(OutcomeType type) {
    Trial trial = Trial.simulated(type, N, 3, 3);
    Patients all = trial.patients();
    // Constant among the controls; among the treated, it marks patients with no event.
    double[] marked = of(i -> i < 30 && sign(trial, i) > 0 && all.outcome().y()[i] == 0 ? 1 : 0);
    Trial adjusted =
        new Trial(
            new Patients(all.treated(), all.outcome(), new double[][] {marked}),
            trial.propensity(),
            trial.biomarkers());
    int[] others = IntStream.range(0, N).filter(i -> marked[i] == 0).toArray();
    UnaryOperator<double[]> keep =
        values ->
            values.length == 0
                ? values
                : Arrays.stream(others).mapToDouble(i -> values[i]).toArray();
    boolean[] treated = new boolean[others.length];
    for (int i = 0; i < others.length; i++) {
      treated[i] = all.treated()[others[i]];
    }
    Trial without =
        new Trial(
            new Patients(
                treated,
                new Outcome(type, keep.apply(all.outcome().y()), keep.apply(all.outcome().time())),
                new double[0][]),
            keep.apply(trial.propensity()),
            new double[][] {keep.apply(trial.biomarkers()[0])});
    TileStatistics fits = adjusted.fitted(Options.DEFAULTS).statistics();
    assertThat(fits.column(Column.Z_S)[0])
        .isCloseTo(
            without.fitted(Options.DEFAULTS).statistics().column(Column.Z_S)[0], within(1e-5));
    assertThat(NullFit.of(adjusted.contrast(Options.DEFAULTS)).separated()).isTrue();
  }

  @Test
  void theContrastIsMissingWhereOneArmHasNoMaximum() {
    Trial trial = Trial.simulated(OutcomeType.BINARY, N, 3, 4);
    double[] y = trial.patients().outcome().y();
    TileStatistics fits =
        fit(trial, of(i -> sign(trial, i) > 0 ? 8 + y[i] : trial.biomarkers()[0][i]));
    assertThat(fits.status(TestKind.WALD, 0)).isEqualTo(Status.OK);
    assertThat(fits.status(TestKind.ARM_DIFFERENCE, 0)).isEqualTo(Status.UNBOUNDED);
    assertThat(fits.column(Column.Z_S)[0]).isNaN();
  }

  @Test
  void aFitThatFailsHidesTheBiomarkerFromNoOtherTest() {
    Trial trial = Trial.simulated(OutcomeType.BINARY, N, 3, 2);
    double[] y = trial.patients().outcome().y();
    TileStatistics fits = fit(trial, of(i -> sign(trial, i) * (2 * y[i] - 1) * (0.001 + i)));
    assertThat(fits.status(TestKind.WALD, 0)).isEqualTo(Status.UNBOUNDED);
    assertThat(fits.status(TestKind.SCORE, 0)).isEqualTo(Status.OK);
    assertThat(fits.column(Column.Z_SCORE)[0]).isGreaterThan(5);
  }

  @ParameterizedTest
  @EnumSource(names = {"SCORE", "ARM_BALANCE", "ARM_DIFFERENCE"})
  void aTestGivesTheSameBitsAloneAsAmongAllTheOthers(TestKind test) {
    Trial trial = Trial.simulated(OutcomeType.SURVIVAL, N, 9, 5);
    TileStatistics all = trial.fitted(Options.DEFAULTS).statistics();
    TileStatistics alone =
        Scanner.of(new ScanPlan(trial.contrast(), Set.of(test), 19, 1), Preprocessing.NONE)
            .scan(trial.tiles(9).get(0))
            .statistics();
    assertThat(alone.filled())
        .hasSizeBetween(7, 10)
        .allSatisfy(column -> assertThat(alone.column(column)).isEqualTo(all.column(column)));
  }
}
