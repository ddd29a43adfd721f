package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Response;

/** A continuous outcome, by linear regression. */
record GaussianFamily() implements OutcomeFamily {
  @Override
  public Response code(Outcome observed, NullModel model) {
    if (!Arrays.stream(observed.y()).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("A continuous outcome must be finite");
    }
    return Response.of(observed.y());
  }

  @Override
  public Likelihood likelihood(Outcome coded, double[] weights, int[] strata) {
    return new LinearLikelihood(coded.response().values(), weights, strata);
  }

  @Override
  public int limitingCount(Outcome observed) {
    return observed.y().length;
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
