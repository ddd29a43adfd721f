package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.data.patient.Outcome;

/** A continuous outcome, by linear regression. */
record GaussianFamily() implements OutcomeFamily {
  @Override
  public Outcome code(Outcome parsed) {
    if (!Arrays.stream(parsed.y()).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("A continuous outcome must be finite");
    }
    return parsed;
  }

  @Override
  public Likelihood likelihood(Outcome response, double[] weights, int[] strata) {
    return new LinearLikelihood(response.y(), weights, strata);
  }

  @Override
  public int limitingCount(Outcome response) {
    return response.y().length;
  }

  @Override
  public boolean estimatesDispersion() {
    return true;
  }

  @Override
  public OutcomeTraits traits() {
    return new OutcomeTraits("linear regression", "difference", false, OutcomeTraits.Plot.MEAN);
  }

  @Override
  public LatentOutcome.Observed draw(LatentOutcome latent, double normal, double uniform) {
    return new LatentOutcome.Observed(latent.value(normal), Double.NaN);
  }

  @Override
  public double mean(LatentOutcome latent) {
    return latent.centre();
  }
}
