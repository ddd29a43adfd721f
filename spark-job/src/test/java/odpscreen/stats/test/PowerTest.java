package odpscreen.stats.test;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.Column;
import odpscreen.data.result.DetectableEffect;
import odpscreen.testing.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerTest {
  private static final int TESTS = 300;
  private static final int STUDIES = 300;

  /** Plants the effect that a study with nothing in it says that it could have found. */
  @ParameterizedTest
  @CsvSource({
    "CONTINUOUS, 160, 0, 0",
    "CONTINUOUS, 600, 0.3, 0",
    "BINARY, 250, 0, 0",
    "BINARY, 700, 0, -1",
    "BINARY, 600, 0.3, 0",
    "SURVIVAL, 200, 0, 0",
    "SURVIVAL, 700, 0, -1",
    "SURVIVAL, 500, 0.3, 0"
  })
  void itIsFoundAboutFourTimesInFive(
      OutcomeType type, int patients, double carriers, double baseline) {
    Random random = new Random(2);
    Design design = new Design(type, patients, carriers, baseline);
    Trial empty = design.draw(0, TESTS, random);
    DetectableEffect detectable =
        Power.detectable(
            empty.scan(Options.DEFAULTS, new Warnings()).statistics(),
            0.05,
            empty.contrast().limitingCount());

    long found =
        IntStream.range(0, STUDIES)
            .mapToObj(study -> design.draw(detectable.perSd(), 1, random))
            .filter(
                trial ->
                    Normal.twoSidedP(
                            trial.fitted(Options.DEFAULTS).statistics().column(Column.Z_SCORE)[0])
                        <= 0.05 / TESTS)
            .count();

    assertThat((double) found / STUDIES).isBetween(0.7, 0.92);
    assertThat(detectable.counted()).isEqualTo(carriers > 0);
  }

  private record Design(OutcomeType type, int patients, double carriers, double baseline) {
    Trial draw(double effect, int biomarkers, Random random) {
      double[][] x = new double[biomarkers][patients];
      for (double[] row : x) {
        Arrays.setAll(
            row,
            i -> carriers == 0 ? random.nextGaussian() : random.nextDouble() < carriers ? 1 : 0);
      }
      boolean[] treated = new boolean[patients];
      double[] y = new double[patients];
      double[] time = new double[type == OutcomeType.SURVIVAL ? patients : 0];
      for (int i = 0; i < patients; i++) {
        treated[i] = random.nextBoolean();
        double scaled =
            carriers == 0 ? x[0][i] : (x[0][i] - carriers) / Math.sqrt(carriers * (1 - carriers));
        double predictor = baseline + (treated[i] ? 0.5 : -0.5) * effect * scaled;
        if (type == OutcomeType.SURVIVAL) {
          double event = -Math.log(random.nextDouble()) / Math.exp(predictor);
          time[i] = Math.min(event, 1.5);
          y[i] = event < 1.5 ? 1 : 0;
        } else {
          y[i] =
              type == OutcomeType.BINARY
                  ? (random.nextDouble() < 1 / (1 + Math.exp(-predictor)) ? 1 : 0)
                  : predictor + random.nextGaussian();
        }
      }
      return new Trial(
          new Patients(treated, new Outcome(type, y, time), new double[0][]),
          Vectors.filled(patients, 0.5),
          x);
    }
  }
}
