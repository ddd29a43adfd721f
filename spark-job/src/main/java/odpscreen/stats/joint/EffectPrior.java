package odpscreen.stats.joint;

import java.util.Arrays;
import java.util.List;
import odpscreen.base.numeric.Elementary;
import odpscreen.base.numeric.Vectors;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * The prior of a biomarker's effects, and its posterior given all other biomarkers. Most have none.
 * The others have a pattern times a size b ~ N(±sqrt(0.7·v), 0.3·v), with v one of 1/n, 6/n, 36/n
 * and 216/n. Each pattern, v and sign is a component, whose share is learnt. Not thread-safe.
 */
final class EffectPrior {
  /** The index of the component that has no effect. */
  static final int NONE = -1;

  private static final double[] SCALES = {1, 6, 36, 216};
  private static final double SPREAD = 0.3;

  /** A component's squared mean over its variance, which is the same for all. */
  private static final double SEPARATION = (1 - SPREAD) / SPREAD;

  /** The Dirichlet prior's count for each share. */
  private static final double PRIOR_COUNT = 0.05;

  private final int count;
  private final int biomarkers;
  private final double[] main;
  private final double[] interaction;
  private final double[] precision;
  private final double[] meanTimesPrecision;
  private final double[] share;
  private double shareOfNone = 1;

  // The posterior of the biomarker last conditioned on.
  private final double[] variance;
  private final double[] mean;
  private final double[] weight;
  private final double[] scratch;
  private double weightOfNone;
  private double totalWeight;

  /**
   * Starts with shares under which all biomarkers together explain at most a tenth of the variance.
   */
  EffectPrior(List<EffectPattern> patterns, int patients, int biomarkers) {
    this.biomarkers = biomarkers;
    count = patterns.size() * SCALES.length * 2;
    main = new double[count];
    interaction = new double[count];
    precision = new double[count];
    meanTimesPrecision = new double[count];
    share = new double[count];
    for (int k = 0; k < count; k++) {
      EffectPattern pattern = patterns.get(k / (2 * SCALES.length));
      double v = SCALES[k / 2 % SCALES.length] / patients;
      main[k] = pattern.main();
      interaction[k] = pattern.interaction();
      precision[k] = 1 / (SPREAD * v);
      meanTimesPrecision[k] = (k % 2 == 0 ? 1 : -1) * Math.sqrt((1 - SPREAD) * v) * precision[k];
      share[k] = Math.min(0.1 / (biomarkers * v), 0.5) / count;
      shareOfNone -= share[k];
    }
    variance = new double[count];
    mean = new double[count];
    weight = new double[count];
    scratch = new double[count];
  }

  int components() {
    return count;
  }

  /**
   * Finds the posterior of a biomarker x, from sums over the patients that are each divided by σ²:
   * of x², x²·s, x²·s², x·r and x·s·r. The residual r must not have x's own effects taken out.
   */
  void condition(double xx, double xxs, double xxss, double xr, double xsr) {
    // The loops are short and apart, so that the JIT vectorises each.
    for (int k = 0; k < count; k++) {
      double a = main[k];
      double c = interaction[k];
      variance[k] = 1 / (precision[k] + a * (a * xx + c * (2 * xxs)) + c * c * xxss);
    }
    for (int k = 0; k < count; k++) {
      double score = meanTimesPrecision[k] + main[k] * xr + interaction[k] * xsr;
      mean[k] = score * variance[k];
      weight[k] = 0.5 * (score * mean[k] - SEPARATION);
    }
    double largest = 0;
    for (int k = 0; k < count; k++) {
      if (weight[k] > largest) {
        largest = weight[k];
      }
    }
    Vectors.shift(weight, -largest, 0, count);
    Elementary.expOfNegative(weight, count);
    for (int k = 0; k < count; k++) {
      weight[k] *= share[k] * Math.sqrt(variance[k] * precision[k]);
    }
    weightOfNone = shareOfNone * StrictMath.exp(-largest);
    totalWeight = weightOfNone + Vectors.sum(weight, count);
    Vectors.multiply(weight, mean, count, scratch);
  }

  double expectedMain() {
    return Vectors.dot(scratch, main) / totalWeight;
  }

  double expectedInteraction() {
    return Vectors.dot(scratch, interaction) / totalWeight;
  }

  /** Draws a component from the posterior, or {@link #NONE}. */
  int drawComponent(RandomGenerator random) {
    double left = random.nextDouble() * totalWeight - weightOfNone;
    int component = NONE;
    while (left >= 0 && component < count - 1) {
      left -= weight[++component];
    }
    return component;
  }

  double drawSize(int component, RandomGenerator random) {
    return mean[component] + Math.sqrt(variance[component]) * random.nextGaussian();
  }

  double main(int component) {
    return main[component];
  }

  double interaction(int component) {
    return interaction[component];
  }

  /** Draws the shares, given how many biomarkers each component has. All others have no effect. */
  void drawShares(int[] members, RandomGenerator random) {
    double none = gamma(biomarkers - Arrays.stream(members).sum() + PRIOR_COUNT, random);
    Arrays.setAll(share, k -> gamma(members[k] + PRIOR_COUNT, random));
    double total = none + Vectors.sum(share, count);
    Vectors.scale(share, 1 / total, count, share);
    shareOfNone = none / total;
  }

  static double gamma(double shape, RandomGenerator random) {
    return new GammaDistribution(random, shape, 1).sample();
  }
}
