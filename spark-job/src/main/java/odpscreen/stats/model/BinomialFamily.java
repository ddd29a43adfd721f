package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.data.patient.Outcome;

/** A yes-or-no outcome, by logistic regression. */
record BinomialFamily() implements OutcomeFamily {
  @Override
  public Outcome code(Outcome parsed) {
    if (!Arrays.stream(parsed.y()).allMatch(y -> y == 0 || y == 1)) {
      throw new IllegalArgumentException("A yes-or-no outcome must be 0 or 1");
    }
    return parsed;
  }

  @Override
  public Likelihood likelihood(Outcome response, double[] weights, int[] strata) {
    return new LogisticLikelihood(response.y(), weights);
  }

  @Override
  public int limitingCount(Outcome response) {
    return Math.min(response.ones(), response.y().length - response.ones());
  }

  @Override
  public OutcomeTraits traits() {
    return new OutcomeTraits(
        "logistic regression", "odds ratio", true, OutcomeTraits.Plot.PROPORTION);
  }

  @Override
  public LatentOutcome.Observed draw(LatentOutcome latent, double normal, double uniform) {
    return new LatentOutcome.Observed(
        latent.value(normal) > latent.threshold() ? 1 : 0, Double.NaN);
  }

  @Override
  public double mean(LatentOutcome latent) {
    return latent.probabilityAbove(latent.threshold());
  }
}
