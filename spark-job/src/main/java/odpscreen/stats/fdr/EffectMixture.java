package odpscreen.stats.fdr;

import static odpscreen.stats.fdr.MeanRatios.MEANS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.result.Prior;
import odpscreen.stats.test.ZBins;

/**
 * A share π of N(0, 1), and masses that sum to 1 − π on N(a, 1) for a = ±1, ±1.25, …, ±6. It is
 * fitted to the {@link ZBins} of some z-values by exactly 300 EM steps.
 */
public final class EffectMixture {
  private static final int STEPS = 300;
  private static final double FIRST_NULL_SHARE = 0.9;
  private static final int NULL = MEANS.length;
  private static final double LIMIT = 8;

  /** So many biomarkers are spread evenly over the means, so that no effect is ruled out. */
  private static final double PRIOR_COUNT = 20;

  private final int size;
  private final double[] masses;
  private final MeanRatios fitted;
  private final MeanRatios padded;

  /** Fits it to counts in the bins. */
  public EffectMixture(int[] histogram) {
    size = Arrays.stream(histogram).sum();
    masses = Arrays.stream(fit(List.of(histogram))).mapToDouble(mass -> mass[0]).toArray();
    fitted = new MeanRatios(masses);
    padded =
        new MeanRatios(
            Arrays.stream(masses).map(mass -> size * mass + PRIOR_COUNT / MEANS.length).toArray());
  }

  /** The π of each of many histograms. */
  static double[] nullShares(List<int[]> histograms) {
    return fit(histograms)[NULL];
  }

  /** Each component's mass in each histogram. Side by side, their EM steps vectorise. */
  private static double[][] fit(List<int[]> histograms) {
    int count = histograms.size();
    int[] bins =
        IntStream.range(0, ZBins.COUNT)
            .filter(bin -> histograms.stream().anyMatch(histogram -> histogram[bin] > 0))
            .toArray();
    int[] sizes = histograms.stream().mapToInt(counts -> Arrays.stream(counts).sum()).toArray();
    double[][] masses = new double[NULL + 1][count];
    double[][] shares = new double[bins.length][count];
    double[][] byBin = new double[bins.length][masses.length];
    double[][] byMean = new double[masses.length][bins.length];
    for (int c = 0; c < masses.length; c++) {
      Arrays.fill(masses[c], c == NULL ? FIRST_NULL_SHARE : (1 - FIRST_NULL_SHARE) / MEANS.length);
      double mean = c == NULL ? 0 : MEANS[c];
      for (int b = 0; b < bins.length; b++) {
        byBin[b][c] = Math.exp(mean * (ZBins.midpoint(bins[b]) - mean / 2));
        byMean[c][b] = byBin[b][c];
      }
    }
    for (int b = 0; b < bins.length; b++) {
      int bin = bins[b];
      Arrays.setAll(shares[b], h -> (double) histograms.get(h)[bin] / sizes[h]);
    }
    double[][] weights = new double[bins.length][count];
    double[] sums = new double[count];
    for (int step = 0; bins.length > 0 && step < STEPS; step++) {
      for (int b = 0; b < bins.length; b++) {
        Vectors.combine(masses, byBin[b], masses.length, count, sums);
        divide(shares[b], sums, weights[b]);
      }
      for (int c = 0; c < masses.length; c++) {
        Vectors.combine(weights, byMean[c], bins.length, count, sums);
        reweigh(masses[c], sums);
      }
    }
    return masses;
  }

  private static void divide(double[] a, double[] b, double[] into) {
    for (int h = 0; h < into.length; h++) {
      into[h] = a[h] / b[h];
    }
  }

  /** The added trace keeps a dying mass out of the subnormal numbers, which are slow. */
  private static void reweigh(double[] masses, double[] factors) {
    for (int h = 0; h < masses.length; h++) {
      masses[h] = masses[h] * factors[h] + 1e-200;
    }
  }

  public static EffectMixture of(double[] z) {
    int[] histogram = new int[ZBins.COUNT];
    for (double value : z) {
      histogram[ZBins.of(value)]++;
    }
    return new EffectMixture(histogram);
  }

  /** π. */
  public double nullShare() {
    return masses[NULL];
  }

  /** The same as a prior, whose masses sum to 1. */
  public Prior prior() {
    double[] shares = Arrays.copyOf(masses, MEANS.length);
    Vectors.scale(shares, 1 / Vectors.sum(shares, shares.length), shares.length, shares);
    return new Prior(nullShare(), MEANS.clone(), shares, STEPS);
  }

  /** Σ a·G·R(z) / (p·π + Σ G·R(z)), with G = p·mass + 20/42: the posterior mean of z's own mean. */
  public double shrunkenZ(double z) {
    MeanRatios.Point point = padded.at(held(z));
    return point.slope() / (size * nullShare() + point.value());
  }

  /** The posterior chance that z's own mean is not 0. */
  double chanceOfEffect(double z) {
    double some = fitted.at(held(z)).value();
    return some / (some + nullShare());
  }

  /** D(z) = Σ G·R(z), by which the ODP ranks. */
  MeanRatios discoveryStatistic() {
    return padded;
  }

  private static double held(double z) {
    return Math.max(-LIMIT, Math.min(LIMIT, z));
  }
}
