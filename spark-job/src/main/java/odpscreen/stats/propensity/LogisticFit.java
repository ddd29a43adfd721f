package odpscreen.stats.propensity;

import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;

/**
 * A logistic model of the treatment, for all patients whether it was fitted to them or not.
 *
 * @param base the part of the linear predictor that the intercept and covariates make
 * @param coefficients of the first so many biomarkers that a fold has met; the later ones' are 0
 * @param eta the whole linear predictor
 */
record LogisticFit(double[] base, double[] coefficients, double[] eta) {
  static LogisticFit zero(int patients) {
    return new LogisticFit(new double[patients], new double[0], new double[patients]);
  }

  static LogisticFit of(double[] base, double[] coefficients, List<Marker> markers) {
    double[] eta = base.clone();
    for (int k = 0; k < coefficients.length; k++) {
      if (coefficients[k] != 0) {
        Vectors.add(eta, coefficients[k], markers.get(k).values);
      }
    }
    return new LogisticFit(base, coefficients, eta);
  }

  double coefficient(int k) {
    return k < coefficients.length ? coefficients[k] : 0;
  }

  double probability(int patient) {
    return 1 / (1 + Math.exp(-eta[patient]));
  }

  double[] probabilities() {
    return IntStream.range(0, eta.length).mapToDouble(this::probability).toArray();
  }

  /** A guess at a neighbouring fit: this one, moved as {@code from} moved to become {@code to}. */
  LogisticFit movedLike(LogisticFit from, LogisticFit to, List<Marker> markers) {
    double[] movedBase = base.clone();
    Vectors.add(movedBase, 1, to.base);
    Vectors.add(movedBase, -1, from.base);
    double[] moved = new double[markers.size()];
    for (int k = 0; k < moved.length; k++) {
      double guess = coefficient(k) + to.coefficient(k) - from.coefficient(k);
      moved[k] = guess * coefficient(k) > 0 || guess * to.coefficient(k) > 0 ? guess : 0;
    }
    return of(movedBase, moved, markers);
  }
}
