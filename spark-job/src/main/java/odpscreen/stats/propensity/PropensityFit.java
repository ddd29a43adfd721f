package odpscreen.stats.propensity;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.ModelFrame;
import odpscreen.stats.model.OutcomeFamily;

/**
 * A logistic model of the treatment, for all patients whether it was fitted to them or not.
 *
 * @param base the part of the linear predictor that the intercept and covariates make
 * @param coefficients of the first so many biomarkers that have entered a fold; the later ones' are
 *     0
 * @param eta the whole linear predictor
 */
record PropensityFit(double[] base, double[] coefficients, double[] eta) {

  /** The maximum-likelihood fit on the strata and covariates alone, to some of the patients. */
  static PropensityFit unpenalised(Patients patients, IntPredicate fitted) {
    int n = patients.size();
    double[] treated =
        IntStream.range(0, n).mapToDouble(i -> patients.treated()[i] ? 1 : 0).toArray();
    Outcome response = new Outcome(OutcomeType.BINARY, treated, new double[0]);
    // The treatment is the response here, so the contrast's own propensities play no part.
    ModelFrame frame =
        new ModelFrame(
            Contrast.of(
                patients.withOutcome(response),
                OutcomeFamily.of(response.type()),
                Vectors.filled(n, 0.5),
                ModelForm.DEFAULT));
    double[] weights = IntStream.range(0, n).mapToDouble(i -> fitted.test(i) ? 1 : 0).toArray();
    double[] sorted = frame.fit(weights, true, frame.covariates()).eta();
    double[] eta = new double[n];
    IntStream.range(0, n).forEach(i -> eta[frame.indices()[i]] = sorted[i]);
    return new PropensityFit(eta, new double[0], eta);
  }

  static PropensityFit of(double[] base, double[] coefficients, List<Marker> markers) {
    double[] eta = base.clone();
    for (int k = 0; k < coefficients.length; k++) {
      if (coefficients[k] != 0) {
        Vectors.add(eta, coefficients[k], markers.get(k).values);
      }
    }
    return new PropensityFit(base, coefficients, eta);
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
  PropensityFit movedLike(PropensityFit from, PropensityFit to, List<Marker> markers) {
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
