package odpscreen.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Normal;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.testing.NumberTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PseudoValuesTest {
  private static final Map<String, double[]> R =
      NumberTable.read(PseudoValuesTest.class, "pseudo.tsv");

  private static PseudoValues.Ending[] endings(boolean competing) {
    return Arrays.stream(R.get("ending"))
        .mapToObj(code -> PseudoValues.Ending.values()[code == 2 && !competing ? 0 : (int) code])
        .toArray(PseudoValues.Ending[]::new);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "9.5", "40"})
  void areRs(String text) {
    double horizon = Double.parseDouble(text);
    for (boolean competing : new boolean[] {false, true}) {
      String prefix = competing ? "competing." : "";
      assertThat(PseudoValues.risk(R.get("time"), endings(competing), horizon))
          .containsExactly(R.get(prefix + "risk." + text), within(1e-9));
      assertThat(PseudoValues.meanTime(R.get("time"), endings(competing), horizon))
          .containsExactly(R.get(prefix + "mean." + text), within(1e-9));
    }
  }

  @Test
  void areTheTimesThemselvesWithoutCensoring() {
    double[] time = new Random(1).doubles(500).map(u -> Math.ceil(30 * u)).toArray();
    PseudoValues.Ending[] events = new PseudoValues.Ending[time.length];
    Arrays.fill(events, PseudoValues.Ending.EVENT);

    assertThat(PseudoValues.meanTime(time, events, 20))
        .containsExactly(Arrays.stream(time).map(t -> Math.min(t, 20)).toArray(), within(1e-9));
  }

  @Test
  void horizonsFollowTheArmThatEndsFirst() {
    boolean[] treated = new boolean[51];
    Arrays.fill(treated, 0, 21, true);
    double[] time = IntStream.rangeClosed(1, 51).asDoubleStream().toArray();
    Horizons horizons =
        new Horizons(
            new Patients(
                treated, new Outcome(OutcomeType.SURVIVAL, new double[51], time), new double[0][]));

    assertThat(horizons.latest()).isEqualTo(21);
    assertThat(horizons.usual()).isEqualTo(19);
    assertThat(horizons.fewestAtRisk(19)).isEqualTo(3);
  }

  /** For a log-normal time, E min(T, τ) = exp(μ + σ²/2)·Φ((log τ − μ − σ²)/σ) + τ·P(T > τ). */
  @Test
  void aSimulatedPatientsMeanTimeIsTheLogNormals() {
    double z = (Math.log(30) - 2) / 1.5;
    double exact =
        Math.exp(2 + 1.5 * 1.5 / 2) * Normal.upperTail(1.5 - z) + 30 * Normal.upperTail(z);

    assertThat(
            OutcomeFamily.of(OutcomeType.SURVIVAL)
                .meanInOwnUnits(new Outcome(OutcomeType.SURVIVAL, new double[0], new double[0]), 30)
                .applyAsDouble(new LatentOutcome(2, 1.5, 1, 0)))
        .isCloseTo(exact, within(0.005));
  }
}
