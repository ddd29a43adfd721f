package odpscreen.stats.fdr;

import java.util.Arrays;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.progress.Progress;
import odpscreen.data.result.Prior;

/**
 * Estimates the prior of the effects by EM. The prior has mass π at 0 and masses g on the knots,
 * and R is a biomarker's likelihood at a knot over that at 0. With f = π + (1 − π)·Σ g·R for each
 * biomarker, a step sets π ← mean(π / f) and g ← g·Σ R / f, normalised.
 *
 * <p>Stopping early is part of the method. Knots near 0 mimic the null, so π is barely identified,
 * and running to convergence inflates the discoveries. Don't accelerate it.
 */
final class Em {
  /** This floor lets any knot regain mass, and keeps every biomarker's statistic finite. */
  private static final double MIN_MASS = 1e-80;

  private Em() {}

  /** Iterates until (π, g) moves by less than {@code tolerance} times its Euclidean length. */
  static Prior fit(
      KnotMatrix matrix, double[] knots, double tolerance, int maxIterations, Progress progress) {

    Prior prior = start(knots);
    while (prior.iterations() < maxIterations) {
      Prior before = prior;
      prior = step(matrix, before);
      progress.advance(prior.iterations(), maxIterations);
      if (relativeChange(before, prior) < tolerance) {
        break;
      }
    }
    return prior;
  }

  static Prior start(double[] knots) {
    double[] masses = Vectors.filled(knots.length, 1.0 / knots.length);
    return new Prior(0.5, knots, masses, 0);
  }

  static Prior step(KnotMatrix matrix, Prior prior) {
    int count = prior.knots().length;
    double[] sums = matrix.sums(prior);
    double[] masses = new double[count];
    double total = Vectors.dot(prior.masses(), sums, count);
    Arrays.setAll(masses, l -> Math.max(MIN_MASS, prior.masses()[l] * (sums[l] / total)));
    return new Prior(
        Math.min(1, sums[count] / matrix.rows()), prior.knots(), masses, prior.iterations() + 1);
  }

  private static double relativeChange(Prior before, Prior after) {
    int count = before.masses().length;
    double[] change = new double[count];
    Vectors.addScaled(after.masses(), -1, before.masses(), count, change);
    double nullChange = after.nullProportion() - before.nullProportion();
    return Math.sqrt(
        (nullChange * nullChange + Vectors.dot(change, change, count))
            / (before.nullProportion() * before.nullProportion()
                + Vectors.dot(before.masses(), before.masses(), count)));
  }
}
