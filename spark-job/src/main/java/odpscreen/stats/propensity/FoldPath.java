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
 * One fold's way along the path of λ. It fits ahead on the few biomarkers that it holds; a check of
 * all the others then says how many of those fits stand, and which biomarkers to try next.
 */
final class FoldPath {
  private static final double TOLERANCE = 1e-10;

  /** The path ends where less than this share of the intercept's deviance is left. */
  private static final double SATURATED = 1e-3;

  private static final double ENTRY = 1 + 1e-8;
  private static final int FEWEST_CANDIDATES = 500;

  private final LogisticModel model;
  private final LogisticFit baseFit;
  private final double saturatedLoss;

  /** Every biomarker that has entered a fit, in that order; a fit's coefficients follow it. */
  private final List<Marker> met = new ArrayList<>();

  private final List<LogisticFit> fits = new ArrayList<>();
  private List<Marker> candidates = new ArrayList<>();
  private int sound;

  FoldPath(Patients patients, IntPredicate fitted) {
    model = new LogisticModel(patients, fitted);
    baseFit = model.baseFit();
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
  int sound() {
    return sound;
  }

  boolean isSaturated() {
    return model.loss(fit(sound - 1)) < saturatedLoss;
  }

  /** The fit at a step; past the last sound one, that one. */
  LogisticFit fit(int step) {
    int last = Math.min(step, sound - 1);
    return last < 0 ? baseFit : fits.get(last);
  }

  List<Marker> met() {
    return met;
  }

  /** Checks the fit with no biomarker, so that scores are slopes and the best one is λmax. */
  PathResiduals opening() {
    return new PathResiduals(List.of(model.residual(baseFit)), List.of(), FEWEST_CANDIDATES);
  }

  /**
   * Fits the next steps after the sound ones, and returns what the executors need to check them.
   */
  PathResiduals fitAhead(double[] path, int steps) {
    List<LogisticFit> earlier = List.copyOf(fits);
    fits.subList(sound, fits.size()).clear();
    List<double[]> residuals = new ArrayList<>();
    for (int step = sound; step < Math.min(path.length, sound + steps); step++) {
      LogisticFit fit = solve(guess(step, earlier), path[step]);
      fits.add(fit);
      residuals.add(Vectors.times(1 / path[step], model.residual(fit)));
      if (model.loss(fit) < saturatedLoss) {
        break;
      }
    }
    return new PathResiduals(
        residuals,
        met.stream().map(marker -> marker.address).toList(),
        FEWEST_CANDIDATES + met.size());
  }

  void accept(int fitsThatHold) {
    sound += fitsThatHold;
  }

  void consider(List<Marker> markers) {
    candidates = markers;
  }

  private LogisticFit guess(int step, List<LogisticFit> earlier) {
    if (step < earlier.size()) {
      return step == sound
          ? earlier.get(step)
          : earlier.get(step).movedLike(earlier.get(step - 1), fits.get(step - 1), met);
    }
    if (step < 2) {
      return step == 0 ? baseFit : fits.get(0);
    }
    return fits.get(step - 1).movedLike(fits.get(step - 2), fits.get(step - 1), met);
  }

  private LogisticFit solve(LogisticFit guess, double lambda) {
    BitSet free = new BitSet();
    for (int k = 0; k < met.size(); k++) {
      free.set(k, guess.coefficient(k) != 0);
    }
    LogisticFit fit = guess;
    admit(fit, lambda, free);
    do {
      fit = model.minimise(fit, met, free.stream().toArray(), lambda, TOLERANCE);
    } while (admit(fit, lambda, free));
    return fit;
  }

  /** Frees the biomarkers whose slope exceeds λ, and says whether there were any. */
  private boolean admit(LogisticFit fit, double lambda, BitSet free) {
    double[] residual = model.residual(fit);
    Predicate<Marker> enters =
        marker -> Math.abs(Vectors.dot(marker.values, residual)) > ENTRY * lambda;
    int before = free.cardinality();
    for (int k = 0; k < met.size(); k++) {
      if (!free.get(k) && enters.test(met.get(k))) {
        free.set(k);
      }
    }
    List<Marker> waiting = new ArrayList<>(candidates.size());
    for (Marker candidate : candidates) {
      if (enters.test(candidate)) {
        free.set(met.size());
        met.add(candidate);
      } else {
        waiting.add(candidate);
      }
    }
    candidates = waiting;
    return free.cardinality() > before;
  }
}
