package odpscreen.stats.joint;

import java.util.Arrays;
import java.util.List;
import odpscreen.base.numeric.Floats;
import odpscreen.base.numeric.Vectors;
import odpscreen.stats.model.OrthonormalBasis;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Samples the model r = a + a′·s + Σ x·(main + interaction·s) + N(0, σ²), one biomarker at a time.
 * The estimate is the mean of each one's conditional means, which vary less than its draws.
 *
 * <p>Values and residuals are in single precision, which halves the memory that each sweep reads.
 * Its rounding is far below the sampler's own error, and the same on every machine.
 */
final class GibbsSampler {
  /** The posterior means of each biomarker's two effects. */
  record Estimates(double[] main, double[] interaction) {}

  private static final double LEAST_VARIANCE = 0.01;

  private final int n;
  private final float[][] x;
  private final float[] s;
  private final boolean seesArms;
  private final EffectPrior prior;
  private final RandomGenerator random;
  private final OrthonormalBasis unpenalised;

  /** Each biomarker's sums of x², x²·s and x²·s². */
  private final double[][] squares;

  private final double[] main;
  private final double[] interaction;
  private final float[] residual;
  private final float[] residualTimesS;
  private final float[] partialSums;
  private double variance = 1;

  /**
   * Starts with no effects.
   *
   * @param x a row for each biomarker, which starts with its values in the n patients
   * @param r the n outcomes, with standard deviation 1
   */
  GibbsSampler(float[][] x, double[] r, double[] s, EffectPrior prior, long seed) {
    n = r.length;
    this.x = x;
    this.s = Floats.of(s);
    this.prior = prior;
    seesArms = Vectors.maxAbs(s, n) > 0;
    random = new MersenneTwister(seed);
    unpenalised = OrthonormalBasis.weighted(Vectors.filled(n, 1), new int[] {0, n}, List.of(s));
    squares = Arrays.stream(x).map(this::squaresOf).toArray(double[][]::new);
    main = new double[x.length];
    interaction = new double[x.length];
    residual = Floats.of(r);
    residualTimesS = new float[n];
    partialSums = Floats.partialSums(n);
  }

  private double[] squaresOf(float[] values) {
    double[] sums = new double[3];
    for (int i = 0; i < n; i++) {
      double square = (double) values[i] * values[i];
      sums[0] += square;
      sums[1] += square * s[i];
      sums[2] += square * s[i] * s[i];
    }
    return sums;
  }

  /** Makes so many sweeps, and averages over all but the first quarter. */
  Estimates run(int sweeps) {
    Estimates estimates = new Estimates(new double[x.length], new double[x.length]);
    int burnIn = sweeps / 4;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double fraction = sweep < burnIn ? 0 : 1.0 / (sweeps - burnIn);
      takeOutUnpenalised();
      int[] members = new int[prior.components()];
      for (int k = 0; k < x.length; k++) {
        condition(k);
        estimates.main[k] += fraction * prior.expectedMain();
        estimates.interaction[k] += fraction * prior.expectedInteraction();
        int component = prior.drawComponent(random);
        if (component == EffectPrior.NONE) {
          move(k, 0, 0);
        } else {
          members[component]++;
          double size = prior.drawSize(component, random);
          move(k, size * prior.main(component), size * prior.interaction(component));
        }
      }
      prior.drawShares(members, random);
      double chiSquared = 2 * EffectPrior.gamma(n / 2.0, random);
      variance = Math.max(LEAST_VARIANCE, Math.min(1, dot(residual, residual) / chiSquared));
    }
    return estimates;
  }

  private void takeOutUnpenalised() {
    double[] left = new double[n];
    Arrays.setAll(left, i -> residual[i]);
    unpenalised.residual(left, left);
    for (int i = 0; i < n; i++) {
      residual[i] = (float) left[i];
      residualTimesS[i] = residual[i] * s[i];
    }
  }

  private void condition(int k) {
    double[] own = squares[k];
    double xr = dot(x[k], residual) + main[k] * own[0] + interaction[k] * own[1];
    double xsr =
        seesArms ? dot(x[k], residualTimesS) + main[k] * own[1] + interaction[k] * own[2] : 0;
    double precision = 1 / variance;
    prior.condition(
        own[0] * precision,
        own[1] * precision,
        own[2] * precision,
        xr * precision,
        xsr * precision);
  }

  private void move(int k, double newMain, double newInteraction) {
    if (newMain == main[k] && newInteraction == interaction[k]) {
      return;
    }
    float mainChange = (float) (newMain - main[k]);
    float interactionChange = (float) (newInteraction - interaction[k]);
    float[] values = x[k];
    for (int i = 0; i < n; i++) {
      float left = residual[i] - values[i] * (mainChange + interactionChange * s[i]);
      residual[i] = left;
      residualTimesS[i] = left * s[i];
    }
    main[k] = newMain;
    interaction[k] = newInteraction;
  }

  private double dot(float[] a, float[] b) {
    return Floats.dot(a, b, n, partialSums);
  }
}
