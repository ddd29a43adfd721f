package odpscreen.data.patient;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import odpscreen.base.choice.Loss;

/**
 * How each patient enters the fits.
 *
 * @param multiplier m in the linear predictor m(α + βx + Zω)
 * @param weight with mean 1
 * @param kappa the factor on every log-likelihood: Kish's n / Σw², or 1 as published
 */
public record Weights(double[] propensity, double[] multiplier, double[] weight, double kappa)
    implements Serializable {
  public static Weights of(boolean[] treated, double[] propensity, ModelForm form) {
    int n = treated.length;
    boolean weighting = form.loss() == Loss.WEIGHTING;
    double[] multiplier = new double[n];
    Arrays.setAll(
        multiplier,
        i -> weighting ? (treated[i] ? 1 : -1) : 2 * ((treated[i] ? 1 : 0) - propensity[i]));
    double[] weight =
        weighting
            ? inverseProbability(treated, propensity)
            : IntStream.range(0, n).mapToDouble(i -> 1).toArray();
    return new Weights(
        propensity, multiplier, weight, form.asPublished() ? 1 : effectiveSize(weight) / n);
  }

  /** One over the chance of the arm that each patient got, scaled to mean 1. */
  public static double[] inverseProbability(boolean[] treated, double[] propensity) {
    double[] weight = new double[treated.length];
    Arrays.setAll(weight, i -> 1 / (treated[i] ? propensity[i] : 1 - propensity[i]));
    double mean = Arrays.stream(weight).sum() / weight.length;
    Arrays.setAll(weight, i -> weight[i] / mean);
    return weight;
  }

  /** Kish's effective number of patients, (Σw)² / Σw². */
  public static double effectiveSize(double[] weight) {
    double sum = Arrays.stream(weight).sum();
    return sum * sum / Arrays.stream(weight).map(w -> w * w).sum();
  }
}
