package odpscreen.stats.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Response;

/**
 * The risk of an event by a horizon, or the mean time free of it up to then. The {@link
 * PseudoValues} are a continuous outcome, so nothing assumes proportional hazards.
 *
 * @param risk which of the two is measured
 */
record HorizonFamily(boolean risk, double horizon) implements OutcomeFamily {
  /** A simulated ending comes at a time that is uniform up to this. */
  private static final double LATEST_ENDING = 30;

  private static final double SHORTEST_FOLLOW_UP = 10;
  private static final double LONGEST_FOLLOW_UP = 60;
  private static final double COMPETING_SHARE = 0.2;

  static void requireTimes(Outcome observed) {
    if (observed.time().length != observed.y().length
        || !Arrays.stream(observed.time()).allMatch(time -> time >= 0)
        || !Arrays.stream(observed.y()).allMatch(y -> y == 0 || y == 1 || y == Outcome.COMPETING)) {
      throw new IllegalArgumentException("Each patient needs a time of 0 or more, and an ending");
    }
  }

  @Override
  public Response code(Outcome observed, NullModel model) {
    requireTimes(observed);
    return Response.of(pseudoValues(observed, model.groups()));
  }

  /** Makes each patient's from the curve of their own group. */
  double[] pseudoValues(Outcome observed, List<int[]> groups) {
    double[] values = new double[observed.y().length];
    for (int[] group : groups) {
      double[] time = Vectors.pick(observed.time(), group);
      PseudoValues.Ending[] endings =
          Arrays.stream(group)
              .mapToObj(i -> ending(observed.y()[i]))
              .toArray(PseudoValues.Ending[]::new);
      double[] own =
          risk
              ? PseudoValues.risk(time, endings, horizon)
              : PseudoValues.meanTime(time, endings, horizon);
      IntStream.range(0, group.length).forEach(i -> values[group[i]] = own[i]);
    }
    return values;
  }

  private static PseudoValues.Ending ending(double y) {
    if (y == Outcome.COMPETING) {
      return PseudoValues.Ending.COMPETING;
    }
    return y == 1 ? PseudoValues.Ending.EVENT : PseudoValues.Ending.CENSORED;
  }

  @Override
  public Likelihood likelihood(Outcome coded, double[] weights, int[] strata) {
    return new LinearLikelihood(coded.response().values(), weights, strata);
  }

  @Override
  public int limitingCount(Outcome observed) {
    return observed.y().length;
  }

  /** Where every patient has the event, their pseudo-values are all 1 but for rounding. */
  @Override
  public boolean isInformative(Outcome arm) {
    DoubleSummaryStatistics values = Arrays.stream(arm.response().values()).summaryStatistics();
    return values.getMax() - values.getMin() > 1e-9 * Math.abs(values.getMax());
  }

  @Override
  public boolean estimatesDispersion() {
    return true;
  }

  @Override
  public OutcomeTraits traits() {
    String model = "linear regression of pseudo-values";
    return risk
        ? new OutcomeTraits(model, "risk difference", false, OutcomeTraits.Plot.INCIDENCE_CURVE)
        : new OutcomeTraits(
            model, "mean-time difference", false, OutcomeTraits.Plot.AREA_UNDER_CURVE);
  }

  /**
   * The cumulative incidence is linear in the latent centre at every time. So a biomarker that acts
   * alike in both arms changes neither measure's difference, whatever the horizon.
   */
  @Override
  public LatentOutcome.Observed draw(LatentOutcome latent, double normal, double uniform) {
    double fate = Normal.upperTail(-normal);
    double chance = chance(latent);
    boolean event = fate < chance;
    double time = LATEST_ENDING * (event ? fate / chance : (1 - fate) / COMPETING_SHARE);
    double censoring = SHORTEST_FOLLOW_UP + (LONGEST_FOLLOW_UP - SHORTEST_FOLLOW_UP) * uniform;
    return time > Math.min(LATEST_ENDING, censoring)
        ? new LatentOutcome.Observed(0, censoring)
        : new LatentOutcome.Observed(event ? 1 : Outcome.COMPETING, time);
  }

  /** The chance of ever having the event. It reaches its bounds two deviations of the noise out. */
  private static double chance(LatentOutcome latent) {
    return (1 - COMPETING_SHARE) * Math.max(0, Math.min(1, 0.5 - latent.standardised() / 4));
  }

  /** The chance of no event by the horizon, or the mean time free of it. */
  @Override
  public double mean(LatentOutcome latent) {
    double end = Math.min(horizon, LATEST_ENDING);
    double incidence = chance(latent) * end / LATEST_ENDING;
    return risk ? 1 - incidence : horizon - incidence * (horizon - end / 2);
  }
}
