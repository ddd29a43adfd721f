package odpscreen.stats.meta;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.PlanOptions;
import odpscreen.data.meta.MetaRow;
import odpscreen.data.meta.StoredRow;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.Column;
import odpscreen.data.result.SummaryStatistics;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.rule.Label;
import odpscreen.testing.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Simulated studies of several cohorts, each screened with the defaults of analyse. In all of them
 * the drug works. {@code -Dmeta.studies=400} gives the figures of docs/validation.md.
 */
class MetaErrorRatesTest {
  private static final int STUDIES = Integer.getInteger("meta.studies", 60);
  private static final int BIOMARKERS = 200;
  private static final double FDR = 0.05;

  @ParameterizedTest
  @CsvSource({"CONTINUOUS, 20, 60, true", "BINARY, 20, 80, true", "SURVIVAL, 3, 200, false"})
  void withNothingPredictiveTheFalseDiscoveryRateHolds(
      OutcomeType type, int cohorts, int patients, boolean mutations) {
    Design design = new Design(type, cohorts, patients, mutations);

    long alarms =
        IntStream.range(0, STUDIES)
            .parallel()
            .filter(seed -> !design.findings(0, seed).isEmpty())
            .count();

    System.out.printf("%s: a finding in %d of %d studies%n", design, alarms, STUDIES);
    assertThat((double) alarms / STUDIES)
        .isLessThanOrEqualTo(FDR + 2 * Math.sqrt(FDR * (1 - FDR) / STUDIES));
    assertThat(design.findings(mutations ? 2 : 0.7, 0)).as("a planted interaction").contains("b0");
  }

  private record Design(OutcomeType type, int cohorts, int patients, boolean mutations) {
    List<String> findings(double interaction, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      return Cohorts.combined(
              IntStream.range(0, cohorts)
                  .mapToObj(j -> screened(cohort(interaction, random)))
                  .toList())
          .rows()
          .stream()
          .filter(row -> row.q() <= FDR)
          .map(MetaRow::name)
          .toList();
    }

    /**
     * Two in three patients are treated. A continuous outcome is log-normal, and so more spread
     * under the drug.
     */
    private Trial cohort(double interaction, SplittableRandom random) {
      double[][] x = new double[BIOMARKERS][patients];
      for (int k = 0; k < BIOMARKERS; k++) {
        double frequency = 0.3 - 0.25 * k / BIOMARKERS;
        Arrays.setAll(
            x[k],
            i -> mutations ? (random.nextDouble() < frequency ? 1 : 0) : random.nextGaussian());
      }
      boolean[] treated = new boolean[patients];
      double[] y = new double[patients];
      double[] time = new double[type == OutcomeType.SURVIVAL ? patients : 0];
      for (int i = 0; i < patients; i++) {
        treated[i] = random.nextInt(3) > 0;
        double predictor = treated[i] ? 0.8 + interaction * x[0][i] : 0;
        switch (type) {
          case CONTINUOUS -> y[i] = Math.exp(predictor + random.nextGaussian());
          case BINARY -> y[i] = random.nextDouble() < 1 / (1 + Math.exp(0.5 - predictor)) ? 1 : 0;
          default -> {
            time[i] = Math.min(3, random.nextExponential() * Math.exp(predictor));
            y[i] = time[i] < 3 ? 1 : 0;
          }
        }
      }
      return new Trial(
          new Patients(treated, new Outcome(type, y, time), new double[0][]),
          Vectors.filled(patients, 2.0 / 3),
          x);
    }

    private static List<StoredRow> screened(Trial trial) {
      SummaryStatistics table = trial.scan(PlanOptions.DEFAULTS, new Warnings()).statistics();
      return IntStream.range(0, BIOMARKERS)
          .mapToObj(
              k ->
                  Cohorts.row(
                      new Label("b" + k, Map.of()),
                      Stream.of(Column.Z_SCORE, Column.Z_LINEAR, Column.Z_PROGNOSTIC)
                          .mapToDouble(column -> table.value(column, k))
                          .toArray(),
                      table.value(Column.INFORMATION, k),
                      UsualEstimate.of(table, k),
                      false))
          .toList();
    }
  }
}
