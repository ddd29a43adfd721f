package odpscreen.stats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import odpscreen.base.numeric.Vectors;

/**
 * The treatment's effect on the linear predictor as a line in a score, δ₀ + δ₁·score: the
 * coefficients of s and s·score in an unweighted fit that also has intercepts, Z, W, e and the
 * score. Here e is the propensity, and s = treated − e.
 */
public record EffectLine(double intercept, double slope) {
  /** Under separation the coefficients are large, but their ratio still divides the patients. */
  public static EffectLine of(Contrast contrast, double[] score) {
    ModelFrame frame = new ModelFrame(contrast);
    double[] propensity = contrast.propensity();
    double[] centredTreatment = contrast.centredTreatment();
    List<double[]> columns = frame.plainTerms();
    columns.add(frame.pick(Arrays.stream(propensity).map(e -> e - propensity[0]).toArray()));
    columns.add(frame.pick(score));
    columns.add(frame.pick(centredTreatment));
    columns.add(frame.pick(Vectors.times(centredTreatment, score)));
    double[] eta = frame.fit(columns).fittedTerms();
    return new EffectLine(
        coefficient(eta, columns, columns.size() - 2, frame),
        coefficient(eta, columns, columns.size() - 1, frame));
  }

  /** The effect at a score. A coefficient that the data can't estimate counts as 0. */
  public double at(double score) {
    return (Double.isNaN(intercept) ? 0 : intercept) + (Double.isNaN(slope) ? 0 : slope * score);
  }

  /**
   * η is a sum of the columns, so its regression on one column, adjusted for the others, is exact.
   */
  private static double coefficient(double[] eta, List<double[]> all, int index, ModelFrame frame) {
    List<double[]> others = new ArrayList<>(all);
    double[] column = others.remove(index);
    double[] ones = Vectors.filled(eta.length, 1);
    double[] own = new double[eta.length];
    OrthonormalBasis.weighted(ones, frame.strata(), others).residual(column, own);
    double size = Vectors.dot(own, own);
    return size > 1e-10 * Vectors.dot(column, column) ? Vectors.dot(own, eta) / size : Double.NaN;
  }
}
