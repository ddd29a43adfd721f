package odpscreen.stats.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.Ties;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Response;

/**
 * All that depends on the kind of outcome, in one object, as in R's {@code family}. A new kind is a
 * class like {@link BinomialFamily}, a constant of {@link OutcomeType} and a case in {@link #of}.
 * The statistics never ask which kind they have, and the report only to look up its words.
 */
public interface OutcomeFamily extends Serializable {
  /** {@code horizon} is read only by the kinds that have one. */
  static OutcomeFamily of(OutcomeType type, Ties ties, double horizon) {
    return switch (type) {
      case BINARY -> new BinomialFamily();
      case CONTINUOUS -> new GaussianFamily();
      case SURVIVAL -> new CoxFamily(ties);
      case COUNT -> new NegativeBinomialFamily();
      case ORDINAL -> new ProportionalOddsFamily();
      case RISK, MEAN_TIME -> new HorizonFamily(type == OutcomeType.RISK, horizon);
    };
  }

  /** For a caller that codes nothing, and has no tied times to fit. */
  static OutcomeFamily of(OutcomeType type) {
    return of(type, Ties.EFRON, Double.NaN);
  }

  /**
   * Turns the columns that were read into the response that is modelled. Whatever it estimates on
   * the way stays fixed in every biomarker's fit.
   *
   * @param model of these same patients
   * @throws IllegalArgumentException for values that the readers should have refused
   */
  Response code(Outcome observed, NullModel model);

  /**
   * The weighted likelihood of patients who are sorted as in a {@link ModelFrame}.
   *
   * @param strata where each stratum starts, and then n
   */
  Likelihood likelihood(Outcome coded, double[] weights, int[] strata);

  /**
   * The count that must exceed a model's coefficients, such as the events, the rarer outcome, or
   * the patients.
   */
  int limitingCount(Outcome observed);

  /** Whether one arm's coded outcomes say anything of a treatment's effect. */
  default boolean isInformative(Outcome arm) {
    double[] values = arm.response().values();
    return Arrays.stream(values).anyMatch(value -> value != values[0]);
  }

  /**
   * Whether the likelihood is a partial one. It then has no intercept, and its information is not
   * diagonal.
   */
  default boolean hasRiskSets() {
    return false;
  }

  /** Whether the dispersion is estimated, so that intervals come from Student's t. */
  default boolean estimatesDispersion() {
    return false;
  }

  /**
   * The patients' coded outcomes as numbers whose mean in an arm a clinician can read, and on which
   * higher means what it does for {@code --better}.
   *
   * @param horizon up to when times count; NaN for an outcome that has none
   */
  default double[] inOwnUnits(Patients patients, double horizon) {
    return patients.outcome().response().values();
  }

  OutcomeTraits traits();

  /** One simulated patient's outcome. It is the better, the higher their latent value is. */
  LatentOutcome.Observed draw(LatentOutcome latent, double normal, double uniform);

  /** A simulated patient's true mean outcome, on a scale where higher is better. */
  double mean(LatentOutcome latent);

  /**
   * Gives a simulated patient's true mean of {@link #inOwnUnits}, signed so that higher is better.
   *
   * @param cohort the outcomes of the study that the patient is in
   */
  default ToDoubleFunction<LatentOutcome> meanInOwnUnits(Outcome cohort, double horizon) {
    return this::mean;
  }
}
