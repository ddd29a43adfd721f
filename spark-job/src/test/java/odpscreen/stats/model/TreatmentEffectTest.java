package odpscreen.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.testing.Trial;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TreatmentEffectTest {
  private static final Properties R = new Properties();
  private static final int[] MEMBERS = IntStream.range(0, 70).filter(i -> i % 5 != 0).toArray();

  @BeforeAll
  static void readReference() throws IOException {
    try (InputStream in =
        TreatmentEffectTest.class.getResourceAsStream("treatment-effect.properties")) {
      R.load(in);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BINARY", "CONTINUOUS", "SURVIVAL"})
  void aRandomisedTrialIsFittedUnweightedAsInR(OutcomeType type) {
    assertAsInR(type, "randomised", patients(type, false), constant(0.3));
  }

  @ParameterizedTest
  @EnumSource(names = {"BINARY", "CONTINUOUS", "SURVIVAL"})
  void propensitiesWeighAsInR(OutcomeType type) {
    assertAsInR(type, "weighted", patients(type, false), numbers("propensity"));
  }

  @ParameterizedTest
  @EnumSource(names = {"BINARY", "CONTINUOUS", "SURVIVAL"})
  void strataAreKeptApartAsInR(OutcomeType type) {
    assertAsInR(type, "stratified", patients(type, true), numbers("propensity"));
  }

  @ParameterizedTest
  @EnumSource(names = {"BINARY", "CONTINUOUS", "SURVIVAL"})
  void oneArmOrOnePatientOfEachGivesNoEstimate(OutcomeType type) {
    Patients patients = patients(type, false);
    int[] treated = IntStream.range(0, 70).filter(i -> patients.treated()[i]).toArray();
    int control = IntStream.range(0, 70).filter(i -> !patients.treated()[i]).findFirst().orElse(0);

    for (int[] members : new int[][] {{}, treated, {treated[0], control}}) {
      TreatmentEffect effect = TreatmentEffect.of(contrast(patients, constant(0.5)), members);
      assertThat(effect).isEqualTo(TreatmentEffect.NONE);
    }
  }

  @Test
  void anArmWithNoResponseGivesNoOddsRatio() {
    Patients patients = patients(OutcomeType.BINARY, false);
    int[] members =
        IntStream.range(0, 70)
            .filter(i -> patients.treated()[i] || patients.outcome().y()[i] == 0)
            .toArray();

    assertThat(TreatmentEffect.of(contrast(patients, constant(0.5)), members))
        .isEqualTo(TreatmentEffect.NONE);
  }

  private static void assertAsInR(
      OutcomeType type, String design, Patients patients, double[] propensity) {
    TreatmentEffect effect = TreatmentEffect.of(contrast(patients, propensity), MEMBERS);

    assertThat(new double[] {effect.estimate(), effect.low(), effect.high()})
        .containsExactly(numbers(key(type) + "." + design), within(1e-3));
  }

  private static Patients patients(OutcomeType type, boolean stratified) {
    double[] arm = numbers("treated");
    boolean[] treated = new boolean[arm.length];
    IntStream.range(0, arm.length).forEach(i -> treated[i] = arm[i] == 1);
    double[] time = type == OutcomeType.SURVIVAL ? numbers("time") : new double[0];
    return new Patients(
        treated,
        new Outcome(type, numbers(key(type)), time),
        new double[][] {numbers("time")},
        Arrays.stream(numbers("stratum")).mapToInt(s -> stratified ? (int) s : 0).toArray());
  }

  private static double[] constant(double propensity) {
    return IntStream.range(0, 70).mapToDouble(i -> propensity).toArray();
  }

  private static String key(OutcomeType type) {
    return type.name().toLowerCase(Locale.ROOT);
  }

  private static double[] numbers(String name) {
    return Arrays.stream(R.getProperty(name).split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private static Contrast contrast(Patients patients, double[] propensity) {
    return new Trial(patients, propensity, new double[0][]).contrast();
  }
}
