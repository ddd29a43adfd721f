package odpscreen.stats.fdr;

import java.io.Serializable;

/**
 * Summaries of the posterior of β for consecutive fitted biomarkers, from index {@code first} on.
 */
public final class Posteriors implements Serializable {
  private static final long serialVersionUID = 1L;

  public final int first;

  /** This is log Σ g·R, the logarithm of the optimal discovery statistic. */
  public final double[] logStatistic;

  public final double[] probabilityNull;
  public final double[] mean;
  public final double[] sd;
  public final double[] probabilityPositive;

  Posteriors(
      int first,
      double[] logStatistic,
      double[] probabilityNull,
      double[] mean,
      double[] sd,
      double[] probabilityPositive) {
    this.first = first;
    this.logStatistic = logStatistic;
    this.probabilityNull = probabilityNull;
    this.mean = mean;
    this.sd = sd;
    this.probabilityPositive = probabilityPositive;
  }
}
