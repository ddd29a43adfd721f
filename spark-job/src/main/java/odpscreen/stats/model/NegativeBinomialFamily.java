package odpscreen.stats.model;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Response;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;

/**
 * A count over an exposure, by negative binomial regression with a log link. The size θ is fitted
 * once. With θ fixed, the likelihood is the logistic one of y successes in y + θ trials, with the
 * offset log(exposure / θ).
 */
record NegativeBinomialFamily() implements OutcomeFamily {
  private static final double LEAST_LOG_SIZE = Math.log(0.01);
  private static final double GREATEST_LOG_SIZE = Math.log(1000);
  private static final double TOLERANCE = 1e-8;
  private static final int MAX_ROUNDS = 50;

  /** An average simulated patient has this rate, and the counts have this size. */
  private static final double SIMULATED_RATE = 2;

  private static final double SIMULATED_SIZE = 2;

  /** Keeps a simulated count in the thousands, however large the effects are. */
  private static final double GREATEST_LOG_RATIO = 7;

  /** θ and the coefficients are nearly uncorrelated, so to fit them in turn converges fast. */
  @Override
  public Response code(Outcome observed, NullModel model) {
    double[] y = observed.y();
    if (observed.time().length != y.length
        || !Arrays.stream(observed.time()).allMatch(exposure -> exposure > 0)
        || !Arrays.stream(y).allMatch(count -> count >= 0 && count % 1 == 0)) {
      throw new IllegalArgumentException("Each patient needs a count, and an exposure above 0");
    }
    double logSize = 0;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double last = logSize;
      BaseModel base = model.fit(response(observed, last));
      double[] means =
          Arrays.stream(base.frame().inContrastOrder(base.fit().eta()))
              .map(eta -> Math.exp(eta + last))
              .toArray();
      logSize = likeliestLogSize(y, means);
      if (Math.abs(logSize - last) < TOLERANCE) {
        break;
      }
    }
    return response(observed, logSize);
  }

  /**
   * The columns are the counts and θ. The offset also holds the log of the overall rate, which the
   * intercepts take back, so that no fit depends on the exposure's unit.
   */
  private static Response response(Outcome observed, double logSize) {
    int n = observed.y().length;
    double rate = Math.max(1, Vectors.sum(observed.y(), n)) / Vectors.sum(observed.time(), n);
    return new Response(
        Arrays.stream(observed.time())
            .map(exposure -> Math.log(rate * exposure) - logSize)
            .toArray(),
        new double[][] {observed.y(), Vectors.filled(n, Math.exp(logSize))});
  }

  private static double likeliestLogSize(double[] y, double[] means) {
    Map<Double, Long> patients =
        Arrays.stream(y)
            .boxed()
            .collect(Collectors.groupingBy(count -> count, TreeMap::new, Collectors.counting()));
    UnivariateFunction score =
        logSize -> {
          double size = Math.exp(logSize);
          double sum = 0;
          for (Map.Entry<Double, Long> count : patients.entrySet()) {
            sum += count.getValue() * (Gamma.digamma(count.getKey() + size) - Gamma.digamma(size));
          }
          for (int i = 0; i < y.length; i++) {
            sum += (means[i] - y[i]) / (means[i] + size) - Math.log1p(means[i] / size);
          }
          return sum;
        };
    if (!(score.value(GREATEST_LOG_SIZE) < 0)) {
      return GREATEST_LOG_SIZE;
    }
    return score.value(LEAST_LOG_SIZE) > 0
        ? new BrentSolver(TOLERANCE / 10)
            .solve(Integer.MAX_VALUE, score, LEAST_LOG_SIZE, GREATEST_LOG_SIZE)
        : LEAST_LOG_SIZE;
  }

  @Override
  public Likelihood likelihood(Outcome coded, double[] weights, int[] strata) {
    double[][] columns = coded.response().columns();
    return new LogisticLikelihood(
        Vectors.times(weights, columns[0]), Vectors.times(weights, columns[1]));
  }

  /** The patients who had any event. */
  @Override
  public int limitingCount(Outcome observed) {
    return (int) Arrays.stream(observed.y()).filter(count -> count > 0).count();
  }

  /** Each patient's rate. */
  @Override
  public double[] inOwnUnits(Patients patients, double horizon) {
    Outcome outcome = patients.outcome();
    return IntStream.range(0, patients.size())
        .mapToDouble(i -> outcome.y()[i] / outcome.time()[i])
        .toArray();
  }

  @Override
  public OutcomeTraits traits() {
    return new OutcomeTraits(
        "negative binomial regression", "rate ratio", true, OutcomeTraits.Plot.RATE);
  }

  /** The exposure is uniform from 0.5 to 1.5, and the count is the quantile of the normal draw. */
  @Override
  public LatentOutcome.Observed draw(LatentOutcome latent, double normal, double uniform) {
    double exposure = 0.5 + uniform;
    double expected = mean(latent) * exposure;
    double success = expected / (expected + SIMULATED_SIZE);
    double chance = StrictMath.pow(1 - success, SIMULATED_SIZE);
    double left = Math.min(1 - 1e-9, Normal.upperTail(-normal)) - chance;
    int count = 0;
    while (left > 0) {
      chance *= success * (count + SIMULATED_SIZE) / ++count;
      left -= chance;
    }
    return new LatentOutcome.Observed(count, exposure);
  }

  /** The rate, whose log is linear in the latent centre. */
  @Override
  public double mean(LatentOutcome latent) {
    return SIMULATED_RATE * StrictMath.exp(Math.min(GREATEST_LOG_RATIO, latent.standardised()));
  }
}
