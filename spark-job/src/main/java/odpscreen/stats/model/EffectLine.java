package odpscreen.stats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import odpscreen.base.choice.Ties;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;

/**
 * The treatment's effect on the linear predictor as a line in a score, δ₀ + δ₁·score: the
 * coefficients of s and s·score in an unweighted fit that also has intercepts, Z, e and the score.
 * Here e is the propensity, and s = treated − e.
 */
public record EffectLine(double intercept, double slope) {
  /** Under separation the coefficients are large, but their ratio still parts the patients. */
  public static EffectLine of(Patients patients, double[] propensity, double[] score, Ties ties) {
    int n = patients.size();
    Sample sample = new Sample(patients, ties, patient -> true);
    double[] surprise = new double[n];
    Arrays.setAll(surprise, i -> (patients.treated()[i] ? 1 : 0) - propensity[i]);
    List<double[]> columns = new ArrayList<>(sample.covariates());
    columns.add(sample.pick(Arrays.stream(propensity).map(e -> e - propensity[0]).toArray()));
    columns.add(sample.pick(score));
    columns.add(sample.pick(surprise));
    columns.add(sample.pick(Vectors.times(surprise, score)));
    double[] eta = new BaseFit(sample.likelihood(), sample.intercepts(), columns).eta();
    return new EffectLine(
        coefficient(eta, columns, columns.size() - 2, sample),
        coefficient(eta, columns, columns.size() - 1, sample));
  }

  /** η is a sum of the columns, so its regression on what is one column's alone is exact. */
  private static double coefficient(double[] eta, List<double[]> all, int place, Sample sample) {
    List<double[]> others = new ArrayList<>(all);
    double[] column = others.remove(place);
    double[] ones = Vectors.filled(eta.length, 1);
    double[] own = new double[eta.length];
    Basis.weighted(ones, sample.strata(), others).residual(column, own);
    double size = Vectors.dot(own, own);
    return size > 1e-10 * Vectors.dot(column, column) ? Vectors.dot(own, eta) / size : Double.NaN;
  }
}
