package odpscreen.stats.propensity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;

/**
 * Logistic regression of the treatment on some of the patients: the mean negative log-likelihood
 * plus λ Σ|b_k|, with the strata's intercepts and the covariates unpenalised, minimised by proximal
 * Newton steps.
 */
final class LogisticModel {
  /** Keeps a step finite where the arms are separated. */
  private static final double LEAST_VARIANCE = 1e-10;

  private static final double ALIASED = 1e-20;
  private static final double EXACT = 1e-22;
  private static final int MOST_STEPS = 40;
  private static final int MOST_HALVINGS = 30;

  /** How much closer than its first sweep a step is solved; the next step does the rest. */
  private static final double STEP_ACCURACY = 1e-4;

  private final boolean[] treated;
  private final double[] share;
  private final List<double[]> unpenalised = new ArrayList<>();

  LogisticModel(Patients patients, IntPredicate fitted) {
    int n = patients.size();
    double size = (double) IntStream.range(0, n).filter(fitted).count();
    treated = patients.treated();
    share = IntStream.range(0, n).mapToDouble(i -> fitted.test(i) ? 1 / size : 0).toArray();
    IntStream.range(0, patients.strata())
        .forEach(
            stratum ->
                unpenalised.add(
                    Arrays.stream(patients.stratum())
                        .mapToDouble(own -> own == stratum ? 1 : 0)
                        .toArray()));
    for (double[] covariate : patients.covariates()) {
      double mean = Arrays.stream(covariate).average().orElseThrow();
      double[] centred = Arrays.stream(covariate).map(value -> value - mean).toArray();
      unpenalised.add(Vectors.times(Math.sqrt(n / Vectors.dot(centred, centred)), centred));
    }
  }

  /** The fit with no biomarker. */
  LogisticFit baseFit() {
    return minimise(LogisticFit.zero(treated.length), List.of(), new int[0], 0, EXACT);
  }

  /**
   * The intercept and covariates, made orthonormal under these weights; aliased ones are left out.
   */
  List<double[]> orthonormalBase(double[] weight) {
    List<double[]> base = new ArrayList<>();
    for (double[] column : unpenalised) {
      double[] rest = column.clone();
      for (double[] earlier : base) {
        Vectors.add(rest, -Vectors.dot(Vectors.times(weight, rest), earlier), earlier);
      }
      double squares = Vectors.dot(Vectors.times(weight, rest), rest);
      if (squares > ALIASED) {
        base.add(Vectors.times(1 / Math.sqrt(squares), rest));
      }
    }
    return base;
  }

  /** A biomarker's product with this is the slope of the mean log-likelihood in its coefficient. */
  double[] residual(LogisticFit fit) {
    double[] residual = new double[share.length];
    for (int i = 0; i < residual.length; i++) {
      residual[i] = share[i] * ((treated[i] ? 1 : 0) - fit.probability(i));
    }
    return residual;
  }

  /** The mean negative log-likelihood. */
  double loss(LogisticFit fit) {
    double loss = 0;
    for (int i = 0; i < share.length; i++) {
      double against = treated[i] ? -fit.eta()[i] : fit.eta()[i];
      loss += share[i] * (Math.max(against, 0) + Math.log(1 + Math.exp(-Math.abs(against))));
    }
    return loss;
  }

  /**
   * Moves the base and the {@code free} biomarkers until no coordinate's curvature × change²
   * reaches the tolerance, which is how glmnet measures it.
   */
  LogisticFit minimise(
      LogisticFit start, List<Marker> markers, int[] free, double lambda, double tolerance) {
    LogisticFit fit = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] weight = weight(fit);
      List<double[]> columns = orthonormalBase(weight);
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
      fit = halvedUntilBetter(fit, LogisticFit.of(base, coefficients, markers), markers, lambda);
    }
    return fit;
  }

  private LogisticFit halvedUntilBetter(
      LogisticFit fit, LogisticFit proposal, List<Marker> markers, double lambda) {
    double bar = objective(fit, lambda) + 1e-13;
    LogisticFit next = proposal;
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      if (objective(next, lambda) <= bar) {
        return next;
      }
      next =
          LogisticFit.of(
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

  private double objective(LogisticFit fit, double lambda) {
    double size = 0;
    for (double coefficient : fit.coefficients()) {
      size += Math.abs(coefficient);
    }
    return loss(fit) + lambda * size;
  }

  private double[] weight(LogisticFit fit) {
    double[] weight = new double[share.length];
    for (int i = 0; i < weight.length; i++) {
      double p = fit.probability(i);
      weight[i] = share[i] * Math.max(LEAST_VARIANCE, p * (1 - p));
    }
    return weight;
  }
}
