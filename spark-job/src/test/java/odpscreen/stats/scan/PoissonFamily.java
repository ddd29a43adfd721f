package odpscreen.stats.scan;

import java.util.Arrays;
import java.util.stream.IntStream;
import odpscreen.data.patient.Outcome;
import odpscreen.stats.model.LatentOutcome;
import odpscreen.stats.model.Likelihood;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.model.OutcomeTraits;

/**
 * Counts by Poisson regression. It shows that a kind of outcome is one class, of which no test or
 * procedure knows.
 */
record PoissonFamily() implements OutcomeFamily {
  @Override
  public Outcome code(Outcome parsed) {
    return parsed;
  }

  @Override
  public Likelihood likelihood(Outcome response, double[] weights, int[] strata) {
    double[] y = response.y();
    double[] residuals = new double[y.length];
    double[] curvatures = new double[y.length];
    return new Likelihood() {
      @Override
      public boolean evaluateAt(double[] eta, double bound) {
        Arrays.setAll(curvatures, i -> weights[i] * Math.exp(eta[i]));
        Arrays.setAll(residuals, i -> weights[i] * y[i] - curvatures[i]);
        return bound < 700;
      }

      @Override
      public double[] residuals() {
        return residuals;
      }

      @Override
      public double[] curvatures() {
        return curvatures;
      }

      @Override
      public double logLikelihood(double[] eta, double bound) {
        return IntStream.range(0, y.length)
            .mapToDouble(i -> weights[i] * (y[i] * eta[i] - Math.exp(eta[i])))
            .sum();
      }

      @Override
      public double analyticStrip(double[] direction, double maxAbs) {
        return Math.PI / maxAbs;
      }
    };
  }

  @Override
  public int limitingCount(Outcome response) {
    return response.y().length;
  }

  @Override
  public OutcomeTraits traits() {
    return new OutcomeTraits("Poisson regression", "rate ratio", true, OutcomeTraits.Plot.MEAN);
  }

  @Override
  public LatentOutcome.Observed draw(LatentOutcome latent, double normal, double uniform) {
    throw new UnsupportedOperationException("No test simulates counts");
  }

  @Override
  public double mean(LatentOutcome latent) {
    throw new UnsupportedOperationException("No test simulates counts");
  }
}
