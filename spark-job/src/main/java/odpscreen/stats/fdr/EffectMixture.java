package odpscreen.stats.fdr;

import static odpscreen.stats.fdr.DiscoveryStatistic.MEANS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.result.Prior;
import odpscreen.stats.test.ZBins;

/**
 * The normal mixture π·N(0, 1) + Σ mass(a)·N(a, 1) over the means a = ±1, ±1.25, …, ±6, fitted to a
 * histogram of z-values ({@link ZBins}) by exactly 300 EM steps.
 *
 * <p>Below, R = exp(a·z − a²/2) is the likelihood ratio of mean a to mean 0, p is the number of
 * z-values, and G = p·mass(a) + 20/42 is the expected number of biomarkers at a.
 */
public final class EffectMixture {
  private static final int STEPS = 300;
  private static final double INITIAL_NULL_PROPORTION = 0.9;

  /** The component N(0, 1) has the index after those of the non-zero means. */
  private static final int NULL = MEANS.length;

  private static final double MAX_Z = 8;

  /** G adds this many imaginary biomarkers, evenly over the means, so no effect is ruled out. */
  private static final double PSEUDO_COUNT = 20;

  private final int size;
  private final double[] masses;
  private final DiscoveryStatistic weightedByMass;
  private final DiscoveryStatistic weightedByCount;

  /** Fits the mixture to the count of z-values in each bin. */
  public EffectMixture(int[] histogram) {
    size = Arrays.stream(histogram).sum();
    masses = Arrays.stream(fit(List.of(histogram))).mapToDouble(mass -> mass[0]).toArray();
    weightedByMass = new DiscoveryStatistic(masses);
    weightedByCount =
        new DiscoveryStatistic(
            Arrays.stream(masses).map(mass -> size * mass + PSEUDO_COUNT / MEANS.length).toArray());
  }

  /** Fits a mixture to each histogram, and returns each one's π. */
  static double[] nullProportions(List<int[]> histograms) {
    return fit(histograms)[NULL];
  }

  /**
   * Returns the masses by component, then by histogram. One EM step is taken for all histograms at
   * once, in loops that vectorise.
   */
  private static double[][] fit(List<int[]> histograms) {
    int count = histograms.size();
    int[] bins =
        IntStream.range(0, ZBins.COUNT)
            .filter(bin -> histograms.stream().anyMatch(histogram -> histogram[bin] > 0))
            .toArray();
    int[] sizes = histograms.stream().mapToInt(counts -> Arrays.stream(counts).sum()).toArray();
    double[][] masses = new double[NULL + 1][count];
    double[][] frequencies = new double[bins.length][count];
    double[][] ratiosByBin = new double[bins.length][masses.length];
    double[][] ratiosByMean = new double[masses.length][bins.length];
    for (int c = 0; c < masses.length; c++) {
      Arrays.fill(
          masses[c],
          c == NULL ? INITIAL_NULL_PROPORTION : (1 - INITIAL_NULL_PROPORTION) / MEANS.length);
      double mean = c == NULL ? 0 : MEANS[c];
      for (int b = 0; b < bins.length; b++) {
        ratiosByBin[b][c] = Math.exp(mean * (ZBins.midpoint(bins[b]) - mean / 2));
        ratiosByMean[c][b] = ratiosByBin[b][c];
      }
    }
    for (int b = 0; b < bins.length; b++) {
      int bin = bins[b];
      Arrays.setAll(frequencies[b], h -> (double) histograms.get(h)[bin] / sizes[h]);
    }
    double[][] weights = new double[bins.length][count];
    double[] sums = new double[count];
    for (int step = 0; bins.length > 0 && step < STEPS; step++) {
      for (int b = 0; b < bins.length; b++) {
        Vectors.combine(masses, ratiosByBin[b], masses.length, count, sums);
        divide(frequencies[b], sums, weights[b]);
      }
      for (int c = 0; c < masses.length; c++) {
        Vectors.combine(weights, ratiosByMean[c], bins.length, count, sums);
        updateMasses(masses[c], sums);
      }
    }
    return masses;
  }

  private static void divide(double[] a, double[] b, double[] into) {
    for (int h = 0; h < into.length; h++) {
      into[h] = a[h] / b[h];
    }
  }

  /** Adding 1e-200 keeps a vanishing mass out of the subnormal numbers, which are slow. */
  private static void updateMasses(double[] masses, double[] factors) {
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

  /** Returns π, the estimated proportion of z-values whose mean is 0. */
  public double nullProportion() {
    return masses[NULL];
  }

  /** Returns the mixture as a prior, with the masses of the non-zero means scaled to sum to 1. */
  public Prior prior() {
    double[] nonNull = Arrays.copyOf(masses, MEANS.length);
    Vectors.scale(nonNull, 1 / Vectors.sum(nonNull, nonNull.length), nonNull.length, nonNull);
    return new Prior(nullProportion(), MEANS.clone(), nonNull, STEPS);
  }

  /** Returns the posterior expectation of z's mean, Σ a·G·R / (p·π + Σ G·R). */
  public double shrunkenZ(double z) {
    DiscoveryStatistic.Point point = weightedByCount.at(clamp(z));
    return point.derivative() / (size * nullProportion() + point.value());
  }

  /** Returns the posterior probability that z's mean is not 0, Σ mass·R / (π + Σ mass·R). */
  double probabilityOfEffect(double z) {
    double nonNull = weightedByMass.at(clamp(z)).value();
    return nonNull / (nonNull + nullProportion());
  }

  /** Returns D(z) = Σ G·R, the statistic by which the optimal discovery procedure ranks. */
  DiscoveryStatistic discoveryStatistic() {
    return weightedByCount;
  }

  private static double clamp(double z) {
    return Math.max(-MAX_Z, Math.min(MAX_Z, z));
  }
}
