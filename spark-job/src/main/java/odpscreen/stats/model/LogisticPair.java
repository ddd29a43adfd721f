package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.base.numeric.Vectors;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.LogisticTerms;
import odpscreen.stats.kernel.Point;

/**
 * The sum of two logistic likelihoods of the same patients, in lanes. Each has its own sums until
 * the end, so that the stretches change no bit.
 */
final class LogisticPair implements LaneLikelihood {
  private final Kernel kernel;
  private final LogisticTerms first;
  private final LogisticTerms second;
  private final double[] residuals;
  private final double[] informed;
  private final double[] sums;

  LogisticPair(Kernel kernel, LogisticTerms first, LogisticTerms second) {
    this.kernel = kernel;
    this.first = first;
    this.second = second;
    residuals = new double[first.peak().length * kernel.width()];
    informed = new double[residuals.length];
    sums = new double[Point.SLOTS * kernel.width()];
  }

  @Override
  public void evaluate(Point point, int from, int to) {
    // The point's own residuals may overwrite its origin, so they come last.
    kernel.logistic(point.into(residuals, informed, sums), first, from, to);
    kernel.logistic(point, second, from, to);
  }

  @Override
  public void complete(Point point) {
    Vectors.addScaled(point.residuals(), 1, residuals, residuals.length, point.residuals());
    Vectors.addScaled(point.informed(), 1, informed, informed.length, point.informed());
    Vectors.add(point.sums(), 1, sums);
    Arrays.fill(sums, 0);
  }
}
