package odpscreen.stats.fdr;

import java.util.Arrays;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Quantile;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.parallel.Threads;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Prior;
import odpscreen.stats.test.RedrawCounts;

/**
 * The calibrated procedure's result for a family of biomarkers or gene sets: Benjamini and
 * Hochberg's q-values, weighted by a priority. Where the z-scores are more dispersed than redrawn
 * ones, in a family of at least {@link Prior#FEWEST_TESTS}, there are many effects to learn from,
 * and the ODP's ranking and null proportion take over.
 *
 * @param p each z-score's two-sided p-value
 * @param priority higher for those that look prognostic, with mean 1
 * @param weightedP the p-value behind q, over the priority
 */
public record CalibratedTests(
    double[] p, double[] priority, double[] weightedP, double[] q, Calibration calibration) {
  private static final double OVERDISPERSION_LEVEL = 0.05;
  private static final double PROGNOSTIC_BONUS = 20;
  private static final double MIN_NULL_PROPORTION = 0.5;

  /** Takes the scores of at least one test, and the counts of their redraws. */
  public static CalibratedTests of(
      double[] z, double[] zPrognostic, RedrawCounts counts, Threads threads) {
    double[] priority = priorities(zPrognostic, threads);
    double[] p = threads.map(z, Normal::twoSidedP);
    double[] weightedP = dividedBy(p, priority);
    double[] q = QValues.ofPValues(weightedP, 1);
    double overdispersionP = counts.overdispersionP();
    double signalP =
        Math.min(1, 2 * Math.min(overdispersionP, Arrays.stream(q).min().orElseThrow()));
    EffectMixture mixture = EffectMixture.of(z);
    double nullProportion = 1;
    if (overdispersionP <= OVERDISPERSION_LEVEL && z.length >= Prior.FEWEST_TESTS) {
      nullProportion = nullProportion(counts);
      weightedP =
          dividedBy(
              threads.map(z, new DiscoveryPValue(mixture.discoveryStatistic())::pValue), priority);
      q = QValues.ofPValues(weightedP, nullProportion);
    }
    int[][] redrawn =
        IntStream.range(0, counts.redraws()).mapToObj(counts::histogram).toArray(int[][]::new);
    return new CalibratedTests(
        p,
        priority,
        weightedP,
        q,
        new Calibration(redrawn, mixture.prior(), overdispersionP, nullProportion, signalP));
  }

  /** The tests, best first, which is also by q. Ties keep their order. */
  public int[] ranking() {
    return Order.ascending(weightedP);
  }

  /**
   * Most predictive biomarkers act in one arm only, and so look prognostic too. The prognostic
   * score says nothing of who was treated, so favouring them costs no validity.
   */
  public static double[] priorities(double[] zPrognostic, Threads threads) {
    EffectMixture mixture = EffectMixture.of(zPrognostic);
    double[] weights =
        threads.map(zPrognostic, z -> 1 + PROGNOSTIC_BONUS * mixture.probabilityOfEffect(z));
    return Vectors.times(weights.length / Vectors.sum(weights, weights.length), weights);
  }

  /** The observed draw's fitted null proportion, over the 10% quantile of the redraws'. */
  private static double nullProportion(RedrawCounts counts) {
    int redraws = counts.redraws();
    double[] nullProportions =
        EffectMixture.nullProportions(
            IntStream.rangeClosed(0, redraws).mapToObj(counts::histogram).toList());
    double ratio =
        nullProportions[redraws] / Quantile.of(Arrays.copyOf(nullProportions, redraws), 0.1);
    return Math.max(MIN_NULL_PROPORTION, Math.min(1, ratio));
  }

  private static double[] dividedBy(double[] p, double[] priority) {
    double[] weighted = new double[p.length];
    Arrays.setAll(weighted, k -> p[k] / priority[k]);
    return weighted;
  }
}
