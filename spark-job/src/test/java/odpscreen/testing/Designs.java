package odpscreen.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.Ties;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Patients;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.OutcomeFamily;
import org.junit.jupiter.params.provider.Arguments;

/** Models that take the kernel's different ways. */
public enum Designs {
  PLAIN(1, 0),
  /** With main effects, a prognosis, and Breslow's rule. */
  MANY_COLUMNS(1, 4),
  STRATA(7, 1);

  private final int strata;
  private final int moreCovariates;

  Designs(int strata, int moreCovariates) {
    this.strata = strata;
    this.moreCovariates = moreCovariates;
  }

  /** Each design, with each kind of likelihood. */
  public static Stream<Arguments> all() {
    return Stream.of(OutcomeType.values())
        .filter(type -> !type.hasHorizon())
        .flatMap(type -> Stream.of(values()).map(design -> Arguments.of(type, design)));
  }

  /** Its biomarkers are normal, skewed and rare in turn; one is constant and one the covariate. */
  public static Trial trial(OutcomeType type, int patients, int biomarkers) {
    Trial trial = Trial.simulated(type, patients, biomarkers, 11);
    double[][] x = trial.biomarkers();
    for (int k = 3; k + 2 < biomarkers; k += 3) {
      double rarest = 8.5 + 2.0 * k / biomarkers;
      x[k + 1] = Arrays.stream(x[k + 1]).map(value -> Math.exp(0.7 * value)).toArray();
      x[k + 2] = Arrays.stream(x[k + 2]).map(value -> value > rarest ? 1 : 0).toArray();
    }
    x[6] = new double[patients];
    x[9] = trial.patients().covariates()[0];
    return trial;
  }

  public Contrast contrast(Trial trial) {
    Patients patients = trial.patients();
    int n = patients.size();
    Random random = new Random(5);
    double[][] covariates = Arrays.copyOf(patients.covariates(), 1 + moreCovariates);
    for (int j = 1; j < covariates.length; j++) {
      covariates[j] = random.doubles(n).toArray();
    }
    int[] stratum = IntStream.range(0, n).map(i -> i % strata).toArray();
    Contrast contrast =
        Contrast.of(
            new Patients(patients.treated(), patients.outcome(), covariates, stratum),
            OutcomeFamily.of(
                patients.outcome().type(),
                this == MANY_COLUMNS ? Ties.BRESLOW : Ties.EFRON,
                Double.NaN),
            trial.propensity(),
            ModelForm.DEFAULT);
    return this == MANY_COLUMNS ? contrast.withPrognosis(random.doubles(n).toArray()) : contrast;
  }
}
