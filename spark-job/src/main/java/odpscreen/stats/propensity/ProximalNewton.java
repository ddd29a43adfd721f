package odpscreen.stats.propensity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;
import odpscreen.stats.model.ModelFrame;
import odpscreen.stats.model.OrthonormalBasis;

/**
 * The lasso's step for one λ: logistic regression of the treatment on some of the patients, by the
 * mean negative log-likelihood plus λ Σ|b_k|, with the strata's intercepts and the covariates
 * unpenalised, which is minimised by proximal Newton steps.
 */
final class ProximalNewton {
  /** Keeps a step finite where the arms are separated. */
  private static final double MIN_VARIANCE = 1e-10;

  private static final int MAX_STEPS = 40;
  private static final int MAX_HALVINGS = 30;

  /** How much closer than its first sweep a step is solved; the next step does the rest. */
  private static final double STEP_ACCURACY = 1e-4;

  private final boolean[] treated;
  private final double[] caseWeight;
  private final List<double[]> unpenalised = new ArrayList<>();

  ProximalNewton(Patients patients, IntPredicate fitted) {
    int n = patients.size();
    double size = (double) IntStream.range(0, n).filter(fitted).count();
    treated = patients.treated();
    caseWeight = IntStream.range(0, n).mapToDouble(i -> fitted.test(i) ? 1 / size : 0).toArray();
    IntStream.range(0, patients.strata())
        .forEach(
            stratum ->
                unpenalised.add(
                    Arrays.stream(patients.stratum())
                        .mapToDouble(own -> own == stratum ? 1 : 0)
                        .toArray()));
    unpenalised.addAll(ModelFrame.standardised(patients.covariates()));
  }

  /** A biomarker's product with this is the slope of the mean log-likelihood in its coefficient. */
  double[] residual(PropensityFit fit) {
    double[] residual = new double[caseWeight.length];
    for (int i = 0; i < residual.length; i++) {
      residual[i] = caseWeight[i] * ((treated[i] ? 1 : 0) - fit.probability(i));
    }
    return residual;
  }

  /** The mean negative log-likelihood. */
  double loss(PropensityFit fit) {
    double loss = 0;
    for (int i = 0; i < caseWeight.length; i++) {
      double signedEta = treated[i] ? -fit.eta()[i] : fit.eta()[i];
      loss +=
          caseWeight[i] * (Math.max(signedEta, 0) + Math.log(1 + Math.exp(-Math.abs(signedEta))));
    }
    return loss;
  }

  /**
   * Moves the base and the {@code free} biomarkers until no coordinate's curvature × change²
   * reaches the tolerance, which is how glmnet measures it.
   */
  PropensityFit minimise(
      PropensityFit start, List<Marker> markers, int[] free, double lambda, double tolerance) {
    PropensityFit fit = start;
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] weight = weight(fit);
      List<double[]> columns =
          new ArrayList<>(OrthonormalBasis.weighted(weight, new int[0], unpenalised).columns());
      int bases = columns.size();
      double[] from = new double[bases + free.length];
      for (int k = 0; k < free.length; k++) {
        columns.add(markers.get(free[k]).values);
        from[bases + k] = fit.coefficient(free[k]);
      }
      CoordinateDescent descent =
          new CoordinateDescent(columns, bases, lambda, weight, from, residual(fit));
      double distance = descent.sweep();
      if (distance < tolerance) {
        break;
      }
      descent.converge(Math.max(tolerance, STEP_ACCURACY * distance));
      double[] base = fit.base().clone();
      for (int k = 0; k < bases; k++) {
        Vectors.add(base, descent.coefficients()[k], columns.get(k));
      }
      double[] coefficients = Arrays.copyOf(fit.coefficients(), markers.size());
      for (int k = 0; k < free.length; k++) {
        coefficients[free[k]] = descent.coefficients()[bases + k];
      }
      fit = lineSearch(fit, PropensityFit.of(base, coefficients, markers), markers, lambda);
    }
    return fit;
  }

  private PropensityFit lineSearch(
      PropensityFit fit, PropensityFit proposal, List<Marker> markers, double lambda) {
    double ceiling = objective(fit, lambda) + 1e-13;
    PropensityFit next = proposal;
    for (int halving = 0; halving < MAX_HALVINGS; halving++) {
      if (objective(next, lambda) <= ceiling) {
        return next;
      }
      next =
          PropensityFit.of(
              midpoint(next.base(), fit.base()),
              midpoint(next.coefficients(), fit.coefficients()),
              markers);
    }
    return fit;
  }

  private static double[] midpoint(double[] longer, double[] shorter) {
    double[] middle = Vectors.times(0.5, longer);
    Vectors.add(middle, 0.5, Arrays.copyOf(shorter, longer.length));
    return middle;
  }

  private double objective(PropensityFit fit, double lambda) {
    double size = 0;
    for (double coefficient : fit.coefficients()) {
      size += Math.abs(coefficient);
    }
    return loss(fit) + lambda * size;
  }

  private double[] weight(PropensityFit fit) {
    double[] weight = new double[caseWeight.length];
    for (int i = 0; i < weight.length; i++) {
      double p = fit.probability(i);
      weight[i] = caseWeight[i] * Math.max(MIN_VARIANCE, p * (1 - p));
    }
    return weight;
  }
}
