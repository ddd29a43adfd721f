package odpscreen.stats.model;

import java.io.Serializable;
import java.util.Arrays;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.Ties;
import odpscreen.data.patient.Outcome;

/**
 * All that depends on the kind of outcome, in one object, as in R's {@code family}. A new kind is a
 * class like {@link BinomialFamily}, a constant of {@link OutcomeType} and a case in {@link #of}.
 * Nothing else asks which kind it has.
 */
public interface OutcomeFamily extends Serializable {
  static OutcomeFamily of(OutcomeType type, Ties ties) {
    return switch (type) {
      case BINARY -> new BinomialFamily();
      case CONTINUOUS -> new GaussianFamily();
      case SURVIVAL -> new CoxFamily(ties);
    };
  }

  /** For a caller that fits nothing, and so needs no rule for tied times. */
  static OutcomeFamily of(OutcomeType type) {
    return of(type, Ties.EFRON);
  }

  /**
   * Turns the columns that were read into the response that is modelled. It is called once, for all
   * patients together.
   *
   * @throws IllegalArgumentException for values that the readers should have refused
   */
  Outcome code(Outcome parsed);

  /**
   * The weighted likelihood of patients who are sorted as in a {@link ModelFrame}.
   *
   * @param strata where each stratum starts, and then n
   */
  Likelihood likelihood(Outcome response, double[] weights, int[] strata);

  /**
   * The count that must exceed a model's coefficients: the events, the rarer outcome, or the
   * patients.
   */
  int limitingCount(Outcome response);

  /** Whether one arm's responses say anything of a treatment's effect. */
  default boolean isInformative(Outcome arm) {
    return Arrays.stream(arm.y()).anyMatch(value -> value != arm.y()[0]);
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
   * One arm's outcomes as numbers whose mean a clinician can read, and on which higher means what
   * it does for {@code --better}.
   *
   * @param horizon up to when times count; NaN for an outcome that has none
   */
  default double[] inOwnUnits(Outcome arm, double horizon) {
    return arm.y();
  }

  OutcomeTraits traits();

  /** One simulated patient's outcome. */
  LatentOutcome.Observed draw(LatentOutcome latent, double normal, double uniform);

  /** A simulated patient's true mean outcome, on a scale where higher is better. */
  double mean(LatentOutcome latent);

  /** A simulated patient's true mean of {@link #inOwnUnits}. */
  default double meanInOwnUnits(LatentOutcome latent, double horizon) {
    return mean(latent);
  }
}
