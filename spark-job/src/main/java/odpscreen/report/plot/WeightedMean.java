package odpscreen.report.plot;

import java.util.Arrays;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Weights;
import org.apache.commons.math3.distribution.TDistribution;

/** A weighted mean of some patients' outcomes, with its 95% interval. */
public record WeightedMean(double mean, double low, double high) {
  private static final double Z = Normal.Z_95;

  /** Estimates a proportion, with Wilson's interval at Kish's effective sample size. */
  public static WeightedMean proportion(int[] members, double[] y, double[] weight) {
    double p = mean(members, y, weight);
    double n = effectiveSize(members, weight);
    double centre = p + Z * Z / (2 * n);
    double half = Z * Math.sqrt(p * (1 - p) / n + Z * Z / (4 * n * n));
    double shrink = 1 + Z * Z / n;
    return new WeightedMean(
        p, Math.max(0, (centre - half) / shrink), Math.min(1, (centre + half) / shrink));
  }

  /**
   * Estimates a mean, with a t interval from the sandwich variance n/(n - 1) · Σw²(y - mean)² /
   * (Σw)².
   */
  public static WeightedMean of(int[] members, double[] y, double[] weight) {
    double mean = mean(members, y, weight);
    double total = 0;
    double squares = 0;
    for (int i : members) {
      total += weight[i];
      squares += Math.pow(weight[i] * (y[i] - mean), 2);
    }
    double se = Math.sqrt(squares * members.length / (members.length - 1)) / total;
    double freedom = Math.max(1, effectiveSize(members, weight) - 1);
    double half = se * new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
    return new WeightedMean(mean, mean - half, mean + half);
  }

  /**
   * Estimates the events for each unit of exposure. The sandwich interval is taken on the log
   * scale, so that it stays above 0.
   */
  public static WeightedMean rate(
      int[] members, double[] counts, double[] exposure, double[] weight) {
    double[] rates =
        IntStream.range(0, counts.length).mapToDouble(i -> counts[i] / exposure[i]).toArray();
    WeightedMean plain = of(members, rates, Vectors.times(weight, exposure));
    double factor = plain.mean == 0 ? 1 : Math.exp(plain.high / plain.mean - 1);
    return new WeightedMean(plain.mean, plain.mean / factor, plain.mean * factor);
  }

  private static double mean(int[] members, double[] y, double[] weight) {
    double sum = 0;
    double total = 0;
    for (int i : members) {
      sum += weight[i] * y[i];
      total += weight[i];
    }
    return sum / total;
  }

  private static double effectiveSize(int[] members, double[] weight) {
    return Weights.effectiveSize(Arrays.stream(members).mapToDouble(i -> weight[i]).toArray());
  }
}
