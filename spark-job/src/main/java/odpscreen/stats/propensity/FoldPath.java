package odpscreen.stats.propensity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;

/**
 * The path of λ for one fold. It fits ahead on the few biomarkers that it holds; a check of all the
 * others then says how many of those fits stand, and which biomarkers to try next.
 */
final class FoldPath {
  private static final double TOLERANCE = 1e-10;

  /** The path ends where less than this share of the intercept's deviance is left. */
  private static final double SATURATED = 1e-3;

  private static final double ENTRY = 1 + 1e-8;
  private static final int FEWEST_CANDIDATES = 500;

  private final ProximalNewton model;
  private final PropensityFit baseFit;
  private final double saturatedLoss;

  /** Every biomarker that has entered a fit, in that order; a fit's coefficients follow it. */
  private final List<Marker> entered = new ArrayList<>();

  private final List<PropensityFit> fits = new ArrayList<>();
  private List<Marker> candidates = new ArrayList<>();
  private int optimalFits;

  FoldPath(Patients patients, IntPredicate fitted) {
    model = new ProximalNewton(patients, fitted);
    baseFit = PropensityFit.unpenalised(patients, fitted);
    double treated =
        IntStream.range(0, patients.size())
            .filter(fitted)
            .map(i -> patients.treated()[i] ? 1 : 0)
            .average()
            .orElseThrow();
    saturatedLoss =
        -SATURATED * (treated * Math.log(treated) + (1 - treated) * Math.log(1 - treated));
  }

  /** The number of fits, from the path's start, that are known to be optimal. */
  int optimalFits() {
    return optimalFits;
  }

  boolean isSaturated() {
    return model.loss(fit(optimalFits - 1)) < saturatedLoss;
  }

  /** The fit at a step; for a step beyond the optimal fits, the last of those. */
  PropensityFit fit(int step) {
    int last = Math.min(step, optimalFits - 1);
    return last < 0 ? baseFit : fits.get(last);
  }

  List<Marker> entered() {
    return entered;
  }

  /** Checks the fit with no biomarker, so that scores are slopes and the best one is λmax. */
  PathResiduals initialCheck() {
    return new PathResiduals(List.of(model.residual(baseFit)), List.of(), FEWEST_CANDIDATES);
  }

  /**
   * Fits the next steps after the optimal ones, and returns what the executors need to check them.
   */
  PathResiduals fitAhead(double[] path, int steps) {
    List<PropensityFit> earlier = List.copyOf(fits);
    fits.subList(optimalFits, fits.size()).clear();
    List<double[]> residuals = new ArrayList<>();
    for (int step = optimalFits; step < Math.min(path.length, optimalFits + steps); step++) {
      PropensityFit fit = solve(guess(step, earlier), path[step]);
      fits.add(fit);
      residuals.add(Vectors.times(1 / path[step], model.residual(fit)));
      if (model.loss(fit) < saturatedLoss) {
        break;
      }
    }
    return new PathResiduals(
        residuals,
        entered.stream().map(marker -> marker.address).toList(),
        FEWEST_CANDIDATES + entered.size());
  }

  void accept(int fitsThatHold) {
    optimalFits += fitsThatHold;
  }

  void consider(List<Marker> markers) {
    candidates = markers;
  }

  private PropensityFit guess(int step, List<PropensityFit> earlier) {
    if (step < earlier.size()) {
      return step == optimalFits
          ? earlier.get(step)
          : earlier.get(step).movedLike(earlier.get(step - 1), fits.get(step - 1), entered);
    }
    if (step < 2) {
      return step == 0 ? baseFit : fits.get(0);
    }
    return fits.get(step - 1).movedLike(fits.get(step - 2), fits.get(step - 1), entered);
  }

  private PropensityFit solve(PropensityFit guess, double lambda) {
    BitSet free = new BitSet();
    for (int k = 0; k < entered.size(); k++) {
      free.set(k, guess.coefficient(k) != 0);
    }
    PropensityFit fit = guess;
    admit(fit, lambda, free);
    do {
      fit = model.minimise(fit, entered, free.stream().toArray(), lambda, TOLERANCE);
    } while (admit(fit, lambda, free));
    return fit;
  }

  /** Frees the biomarkers whose slope exceeds λ, and says whether there were any. */
  private boolean admit(PropensityFit fit, double lambda, BitSet free) {
    double[] residual = model.residual(fit);
    Predicate<Marker> enters =
        marker -> Math.abs(Vectors.dot(marker.values, residual)) > ENTRY * lambda;
    int before = free.cardinality();
    for (int k = 0; k < entered.size(); k++) {
      if (!free.get(k) && enters.test(entered.get(k))) {
        free.set(k);
      }
    }
    List<Marker> waiting = new ArrayList<>(candidates.size());
    for (Marker candidate : candidates) {
      if (enters.test(candidate)) {
        free.set(entered.size());
        entered.add(candidate);
      } else {
        waiting.add(candidate);
      }
    }
    candidates = waiting;
    return free.cardinality() > before;
  }
}
