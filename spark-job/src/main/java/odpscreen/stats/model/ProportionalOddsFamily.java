package odpscreen.stats.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Ldl;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Response;

/**
 * Ordered levels, by proportional odds: P(level > j) = logistic(η − θ_j). The cut points θ are
 * fitted once, and then move only together, through the intercept.
 */
record ProportionalOddsFamily() implements OutcomeFamily {
  private static final int MAX_STEPS = 100;
  private static final double TOLERANCE = 1e-9;

  /** Where a level is separated from its neighbours, the cut points stop here. */
  static final double FARTHEST_CUT = 30;

  /** Simulated grades run from 0 to 4, and are equally likely for an average patient. */
  private static final double[] SIMULATED_CUTS = {
    StrictMath.log(0.25), StrictMath.log(2.0 / 3), StrictMath.log(1.5), StrictMath.log(4)
  };

  /** The standard deviation of the standard logistic distribution. */
  private static final double LOGISTIC_SD = Math.PI / Math.sqrt(3);

  @Override
  public Response code(Outcome observed, NullModel model) {
    double[] present = Arrays.stream(observed.y()).distinct().sorted().toArray();
    int[] level =
        Arrays.stream(observed.y()).mapToInt(y -> Arrays.binarySearch(present, y)).toArray();
    int[] counts = new int[present.length];
    Arrays.stream(level).forEach(j -> counts[j]++);
    double[] cuts = new double[present.length - 1];
    for (int j = 0, below = 0; j < cuts.length; j++) {
      below += counts[j];
      cuts[j] = Math.log((double) below / (level.length - below));
    }
    for (int steps = 0; cuts.length > 1 && steps < MAX_STEPS; steps++) {
      double[] step = newtonStep(cuts, level, counts, model.fit(response(level, cuts)));
      double fraction = Math.min(1, 1 / Vectors.maxAbs(step, step.length));
      for (int j = 1; j < cuts.length; j++) {
        // No gap between two cut points shrinks by more than half, so they keep their order.
        fraction =
            Math.min(fraction, (cuts[j] - cuts[j - 1]) / 2 / Math.max(0, step[j - 1] - step[j]));
      }
      if (!(Vectors.maxAbs(step, step.length) > TOLERANCE)
          || !(fraction > 0)
          || Vectors.maxAbs(cuts, cuts.length) > FARTHEST_CUT - 1) {
        break;
      }
      Vectors.add(cuts, fraction, step);
    }
    return response(level, cuts);
  }

  /** The columns are each patient's level, and the cut points below and above it. */
  private static Response response(int[] level, double[] cuts) {
    return Response.of(
        Arrays.stream(level).asDoubleStream().toArray(),
        Arrays.stream(level)
            .mapToDouble(j -> j > 0 ? cuts[j - 1] : Double.NEGATIVE_INFINITY)
            .toArray(),
        Arrays.stream(level)
            .mapToDouble(j -> j < cuts.length ? cuts[j] : Double.POSITIVE_INFINITY)
            .toArray());
  }

  /**
   * A step on the cut points' profile likelihood. A patient's chance of their level is a success at
   * the cut below, times a failure at the cut above, times 1 − exp(−the gap between the two).
   */
  private static double[] newtonStep(double[] cuts, int[] level, int[] counts, BaseModel base) {
    int size = cuts.length;
    int[] indices = base.frame().indices();
    double[] score = new double[size];
    double[][] information = new double[size][size];
    double[][] explained = new double[size][base.fit().basis().size()];
    for (int j = 0; j < size; j++) {
      double[] curvatures = new double[level.length];
      for (int i = 0; i < level.length; i++) {
        int side = level[indices[i]] - j;
        if (side == 0 || side == 1) {
          double above = 1 / (1 + Math.exp(cuts[j] - base.fit().eta()[i]));
          score[j] += above - side;
          curvatures[i] = above * (1 - above);
        }
      }
      information[j][j] = Vectors.sum(curvatures, level.length);
      base.fit().basis().dots(curvatures, explained[j]);
    }
    for (int j = 1; j < size; j++) {
      double odds = 1 / Math.expm1(cuts[j] - cuts[j - 1]);
      double curvature = counts[j] * odds * (1 + odds);
      score[j] += counts[j] * odds;
      score[j - 1] -= counts[j] * odds;
      information[j][j] += curvature;
      information[j - 1][j - 1] += curvature;
      information[j][j - 1] -= curvature;
    }
    double[] scales = IntStream.range(0, size).mapToDouble(j -> information[j][j]).toArray();
    for (int j = 0; j < size; j++) {
      for (int k = 0; k <= j; k++) {
        information[j][k] -= Vectors.dot(explained[j], explained[k]);
      }
    }
    // The intercept can move all the cut points together, so the last is held still.
    Ldl system = new Ldl(size - 1);
    system.factor(information, scales);
    double[] step = new double[size];
    system.solve(score, step);
    return step;
  }

  @Override
  public Likelihood likelihood(Outcome coded, double[] weights, int[] strata) {
    double[][] columns = coded.response().columns();
    return new ProportionalOddsLikelihood(columns[1], columns[2], weights);
  }

  /** The patients outside the commonest level. */
  @Override
  public int limitingCount(Outcome observed) {
    Map<Double, Integer> counts = new HashMap<>();
    Arrays.stream(observed.y()).forEach(y -> counts.merge(y, 1, Integer::sum));
    return observed.y().length - counts.values().stream().max(Integer::compare).orElse(0);
  }

  /** Each patient's (mid-rank − ½) / n, among both arms. */
  @Override
  public double[] inOwnUnits(Patients patients, double horizon) {
    return Arrays.stream(patients.outcome().y()).map(midRanks(patients.outcome())).toArray();
  }

  private static DoubleUnaryOperator midRanks(Outcome outcome) {
    double[] sorted = Arrays.stream(outcome.y()).sorted().toArray();
    return y -> Order.midRank(sorted, y);
  }

  @Override
  public OutcomeTraits traits() {
    return new OutcomeTraits(
        "proportional-odds regression", "common odds ratio", true, OutcomeTraits.Plot.LEVELS);
  }

  /** The noise is logistic, so that the odds are proportional. */
  @Override
  public LatentOutcome.Observed draw(LatentOutcome latent, double normal, double uniform) {
    return new LatentOutcome.Observed(
        (double)
            Arrays.stream(SIMULATED_CUTS).filter(cut -> uniform < chanceAbove(cut, latent)).count(),
        Double.NaN);
  }

  private static double chanceAbove(double cut, LatentOutcome latent) {
    return 1 / (1 + StrictMath.exp(cut - LOGISTIC_SD * latent.standardised()));
  }

  /** The mean grade. */
  @Override
  public double mean(LatentOutcome latent) {
    return meanOf(grade -> grade, latent);
  }

  @Override
  public ToDoubleFunction<LatentOutcome> meanInOwnUnits(Outcome cohort, double horizon) {
    DoubleUnaryOperator ranks = midRanks(cohort);
    return latent -> meanOf(ranks, latent);
  }

  private static double meanOf(DoubleUnaryOperator ofGrade, LatentOutcome latent) {
    double mean = ofGrade.applyAsDouble(0);
    for (int j = 0; j < SIMULATED_CUTS.length; j++) {
      mean +=
          (ofGrade.applyAsDouble(j + 1) - ofGrade.applyAsDouble(j))
              * chanceAbove(SIMULATED_CUTS[j], latent);
    }
    return mean;
  }
}
