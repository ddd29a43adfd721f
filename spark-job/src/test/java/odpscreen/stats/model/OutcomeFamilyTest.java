package odpscreen.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.Ties;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.stats.test.InteractionScorer;
import odpscreen.testing.Trial;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OutcomeFamilyTest {
  private static final int N = 60_000;
  private static final double HORIZON = 20;

  /** Draws two arms of patients, whose latent centres are 2 and −2, with a noise of 5. */
  private static Patients drawn(OutcomeType type, OutcomeFamily family) {
    Random random = new Random(1);
    boolean[] treated = new boolean[N];
    double[] y = new double[N];
    double[] time = new double[N];
    for (int i = 0; i < N; i++) {
      treated[i] = i % 2 == 0;
      LatentOutcome.Observed one =
          family.draw(law(treated[i]), random.nextGaussian(), random.nextDouble());
      y[i] = one.y();
      time[i] = one.time();
    }
    return new Patients(
        treated,
        new Outcome(type, y, Double.isNaN(time[0]) ? new double[0] : time),
        new double[0][]);
  }

  private static LatentOutcome law(boolean treated) {
    return new LatentOutcome(treated ? 2 : -2, 5, 1, 0);
  }

  private static Contrast contrast(OutcomeType type) {
    OutcomeFamily family = OutcomeFamily.of(type, Ties.EFRON, HORIZON);
    return Contrast.of(drawn(type, family), family, Vectors.filled(N, 0.5), ModelForm.DEFAULT);
  }

  @ParameterizedTest
  @EnumSource(OutcomeType.class)
  void theSimulatedArmsDifferInTheirOwnUnitsByWhatTheFamilySaysIsTrue(OutcomeType type) {
    Contrast contrast = contrast(type);
    Patients patients = contrast.patients();
    double[] own = contrast.family().inOwnUnits(patients, HORIZON);
    double difference =
        StatUtils.mean(Vectors.pick(own, patients.arm(true)))
            - StatUtils.mean(Vectors.pick(own, patients.arm(false)));
    ToDoubleFunction<LatentOutcome> truth =
        contrast.family().meanInOwnUnits(patients.outcome(), HORIZON);

    assertThat(type.whenEventsAreBad() == Better.LOWER ? -difference : difference)
        .isPositive()
        .isCloseTo(
            truth.applyAsDouble(law(true)) - truth.applyAsDouble(law(false)),
            within(4 * Math.sqrt(4 * StatUtils.variance(own) / N)));
  }

  @Test
  void theSizeAndTheCutPointsThatWereSimulatedAreFoundAgain() {
    assertThat(contrast(OutcomeType.COUNT).patients().outcome().response().columns()[1][0])
        .isCloseTo(2, within(0.08));
    double[] cuts =
        Arrays.stream(contrast(OutcomeType.ORDINAL).patients().outcome().response().columns()[1])
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toArray();
    assertThat(new double[] {cuts[1] - cuts[0], cuts[2] - cuts[1], cuts[3] - cuts[2]})
        .containsExactly(
            new double[] {Math.log(8.0 / 3), Math.log(2.25), Math.log(8.0 / 3)}, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 1000", "0, 1000000, 0.01"})
  void theSizeIsHeldWithinItsBounds(double usual, double rare, double size) {
    double[] y = IntStream.range(0, 400).mapToDouble(i -> i < 2 ? rare : usual).toArray();
    Trial trial = Trial.simulated(OutcomeType.COUNT, 400, 3, 1);
    Patients patients =
        new Patients(
            trial.patients().treated(),
            new Outcome(OutcomeType.COUNT, y, Vectors.filled(400, 1)),
            new double[0][]);
    Contrast contrast =
        Contrast.of(
            patients,
            OutcomeFamily.of(OutcomeType.COUNT),
            Vectors.filled(400, 0.5),
            ModelForm.DEFAULT);
    assertThat(contrast.patients().outcome().response().columns()[1][0])
        .isCloseTo(size, withinPercentage(1e-6));
  }

  /** The arms share no level, so the gap between two cut points has no finite maximum. */
  @Test
  void levelsThatTheArmsSeparateStillGiveFiniteCutPoints() {
    Trial trial = Trial.simulated(OutcomeType.ORDINAL, 100, 3, 1);
    double[] y =
        IntStream.range(0, 100)
            .mapToDouble(i -> (trial.patients().treated()[i] ? 2 : 0) + i % 2)
            .toArray();
    Contrast contrast =
        new Trial(
                trial.patients().withOutcome(new Outcome(OutcomeType.ORDINAL, y, new double[0])),
                trial.propensity(),
                trial.biomarkers())
            .contrast();

    assertThat(new InteractionScorer(contrast).score(trial.biomarkers()[0]).z())
        .isBetween(-3.0, 3.0);
  }
}
