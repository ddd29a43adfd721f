package odpscreen.stats.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.tile.Status;
import odpscreen.testing.Trial;

/** What must not change an answer. */
@PropertyDefaults(tries = 6, shrinking = ShrinkingMode.OFF)
class InvarianceTest {
  private static final int N = 120;
  private static final int P = 60;
  private static final Set<Column> SIGNED =
      EnumSet.of(
          Column.BETA,
          Column.POSTERIOR_MEAN,
          Column.Z_SCORE,
          Column.Z_T,
          Column.Z_S,
          Column.Z_LINEAR,
          Column.EFFECT);

  @Property(seed = "1")
  void theOrderOfPatients(@ForAll OutcomeType type, @ForAll boolean main, @ForAll long seed) {
    Trial trial = Trial.simulated(type, N, P, seed);
    int[] order = shuffled(N, seed);
    UnaryOperator<double[]> reorder =
        values ->
            values.length == 0
                ? values
                : Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
    Patients patients = trial.patients();
    boolean[] treated = new boolean[N];
    for (int i = 0; i < N; i++) {
      treated[i] = patients.treated()[order[i]];
    }
    Trial other =
        new Trial(
            new Patients(
                treated,
                new Outcome(
                    type,
                    reorder.apply(patients.outcome().y()),
                    reorder.apply(patients.outcome().time())),
                new double[][] {reorder.apply(patients.covariates()[0])}),
            reorder.apply(trial.propensity()),
            Arrays.stream(trial.biomarkers()).map(reorder).toArray(double[][]::new));
    // Here the patients change their signs too. In a run they keep them, being sorted by id first.
    assertSame(table(trial, main), table(other, main), k -> k, 1, EnumSet.of(Column.Q_CALIBRATED));
  }

  @Property(seed = "2")
  void theOrderOfBiomarkers(@ForAll OutcomeType type, @ForAll boolean main, @ForAll long seed) {
    Trial trial = Trial.simulated(type, N, P, seed);
    int[] order = shuffled(P, seed);
    Trial other =
        trial.with(
            Arrays.stream(order).mapToObj(k -> trial.biomarkers()[k]).toArray(double[][]::new));
    assertSame(table(other, main), table(trial, main), k -> order[k], 1, Set.of());
  }

  @Property(seed = "3")
  void shiftingAndRescaling(
      @ForAll OutcomeType type,
      @ForAll long seed,
      @ForAll @DoubleRange(min = -1e4, max = 1e4) double shift,
      @ForAll @DoubleRange(min = 0.1, max = 1e6) double scale) {
    Trial trial = Trial.simulated(type, N, P, seed);
    assertSame(
        table(trial, false),
        table(mapped(trial, x -> shift + scale * x), false),
        k -> k,
        1,
        EnumSet.of(Column.MEAN, Column.SD));
  }

  @Property(seed = "4")
  void addingBiomarkersThatCannotBeFitted(@ForAll OutcomeType type, @ForAll long seed) {
    Trial trial = Trial.simulated(type, N, P, seed);
    List<double[]> more = new ArrayList<>();
    for (double[] biomarker : trial.biomarkers()) {
      double[] useless = biomarker.clone();
      Arrays.fill(
          useless, 0, more.size() % 4 == 0 ? N : N / 2, more.size() % 4 == 0 ? 0.1 : Double.NaN);
      more.add(useless);
      more.add(biomarker);
    }
    BiomarkerTable padded = table(trial.with(more.toArray(double[][]::new)), false);
    assertSame(table(trial, false), padded, k -> 2 * k + 1, 1, Set.of());
    assertThat(List.of(padded.status(0), padded.status(2)))
        .containsExactly(Status.CONSTANT, Status.TOO_MANY_MISSING);
    assertThat(padded.rowAt(P)).isZero();
  }

  @Property(seed = "5")
  void negatingEveryBiomarkerChangesOnlySigns(
      @ForAll OutcomeType type, @ForAll boolean main, @ForAll long seed) {
    Trial trial = Trial.simulated(type, N, P, seed);
    assertSame(
        table(trial, main),
        table(mapped(trial, x -> -x), main),
        k -> k,
        -1,
        EnumSet.of(Column.MEAN, Column.Z_PROGNOSTIC));
  }

  @Property(seed = "6")
  void swappingTheArmsChangesOnlySigns(
      @ForAll OutcomeType type, @ForAll boolean main, @ForAll long seed) {
    Trial trial = Trial.simulated(type, N, P, seed);
    boolean[] swapped = new boolean[N];
    for (int i = 0; i < N; i++) {
      swapped[i] = !trial.patients().treated()[i];
    }
    Trial other =
        new Trial(
            new Patients(swapped, trial.patients().outcome(), trial.patients().covariates()),
            Arrays.stream(trial.propensity()).map(e -> 1 - e).toArray(),
            trial.biomarkers());
    assertSame(table(trial, main), table(other, main), k -> k, -1, Set.of());
  }

  @Property(seed = "7")
  void theUnitOfAContinuousOutcome(@ForAll long seed, @ForAll boolean huge) {
    Trial trial = Trial.simulated(OutcomeType.CONTINUOUS, N, P, seed);
    Patients patients = trial.patients();
    double[] y =
        Arrays.stream(patients.outcome().y()).map(value -> value * (huge ? 1e9 : 1e-9)).toArray();
    Trial other =
        new Trial(
            new Patients(
                patients.treated(),
                new Outcome(OutcomeType.CONTINUOUS, y, new double[0]),
                patients.covariates()),
            trial.propensity(),
            trial.biomarkers());
    assertSame(
        table(trial, false),
        table(other, false),
        k -> k,
        1,
        EnumSet.of(
            Column.EFFECT,
            Column.EFFECT_SE,
            Column.INFORMATION,
            Column.BETA,
            Column.SE,
            Column.SE_ROBUST,
            Column.POSTERIOR_MEAN,
            Column.POSTERIOR_SD));
  }

  private static Trial mapped(Trial trial, DoubleUnaryOperator function) {
    return trial.with(
        Arrays.stream(trial.biomarkers())
            .map(x -> Arrays.stream(x).map(function).toArray())
            .toArray(double[][]::new));
  }

  private static int[] shuffled(int size, long seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return order.stream().mapToInt(i -> i).toArray();
  }

  private static BiomarkerTable table(Trial trial, boolean mainEffects) {
    return trial
        .analyse(
            Options.DEFAULTS.with(MethodOptions.MAIN_EFFECTS, mainEffects),
            Options.DEFAULTS.with(MethodOptions.KNOTS, 50).with(MethodOptions.REDRAWS, 19),
            new Warnings())
        .table();
  }

  private static void assertSame(
      BiomarkerTable one,
      BiomarkerTable other,
      IntUnaryOperator rowInOther,
      int sign,
      Set<Column> except) {
    for (int row = 0; row < P; row++) {
      assertThat(one.status(row)).isEqualTo(Status.OK);
      for (Column column : Column.computed()) {
        double expected = one.value(column, row) * (SIGNED.contains(column) ? sign : 1);
        if (column == Column.PROB_POSITIVE && sign < 0) {
          expected = 1 - one.value(Column.POSTERIOR_NULL, row) - expected;
        }
        if (!except.contains(column)) {
          assertThat(other.value(column, rowInOther.applyAsInt(row)))
              .as("%s of row %d", column, row)
              .isCloseTo(expected, within(1e-6));
        }
      }
    }
  }
}
