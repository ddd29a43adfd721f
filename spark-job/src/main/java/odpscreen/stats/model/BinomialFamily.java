package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Response;

/** A yes-or-no outcome, by logistic regression. */
record BinomialFamily() implements OutcomeFamily {
  @Override
  public Response code(Outcome observed, NullModel model) {
    if (!Arrays.stream(observed.y()).allMatch(y -> y == 0 || y == 1)) {
      throw new IllegalArgumentException("A yes-or-no outcome must be 0 or 1");
    }
    return Response.of(observed.y());
  }

  @Override
  public Likelihood likelihood(Outcome coded, double[] weights, int[] strata) {
    double[] ones = Vectors.times(weights, coded.response().values());
    double[] zeros = weights.clone();
    Vectors.add(zeros, -1, ones);
    return new LogisticLikelihood(ones, zeros);
  }

  @Override
  public int limitingCount(Outcome observed) {
    return Math.min(observed.ones(), observed.y().length - observed.ones());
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
