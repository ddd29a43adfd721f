package odpscreen.stats.model;

import java.util.function.ToDoubleFunction;
import odpscreen.base.choice.Ties;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Response;

/** A time to an event, by Cox regression. A competing ending is a censoring. */
record CoxFamily(Ties ties) implements OutcomeFamily {
  /** A simulated patient is censored at a time that is uniform between these two. */
  private static final double SHORTEST_FOLLOW_UP = 20;

  private static final double LONGEST_FOLLOW_UP = 60;

  /** A survival curve is integrated over times that shrink by this factor, so many times. */
  private static final double SHRINK = 0.95;

  private static final int INTERVALS = 200;

  @Override
  public Response code(Outcome observed, NullModel model) {
    HorizonFamily.requireTimes(observed);
    return Response.of(observed.indicators());
  }

  @Override
  public Likelihood likelihood(Outcome coded, double[] weights, int[] strata) {
    return new CoxLikelihood(coded.response().values(), coded.time(), weights, strata, ties);
  }

  @Override
  public int limitingCount(Outcome observed) {
    return observed.ones();
  }

  @Override
  public boolean isInformative(Outcome arm) {
    return arm.ones() > 0;
  }

  @Override
  public boolean hasRiskSets() {
    return true;
  }

  /** The pseudo-values of the mean time free of the event. */
  @Override
  public double[] inOwnUnits(Patients patients, double horizon) {
    return new HorizonFamily(false, horizon).pseudoValues(patients.outcome(), patients.arms());
  }

  @Override
  public OutcomeTraits traits() {
    return new OutcomeTraits(
        "Cox regression (" + (ties == Ties.EFRON ? "Efron" : "Breslow") + " ties)",
        "hazard ratio",
        true,
        OutcomeTraits.Plot.SURVIVAL_CURVE);
  }

  /** The latent value is the log of the time to the event. */
  @Override
  public LatentOutcome.Observed draw(LatentOutcome latent, double normal, double uniform) {
    double time = StrictMath.exp(latent.value(normal));
    double censoring = SHORTEST_FOLLOW_UP + (LONGEST_FOLLOW_UP - SHORTEST_FOLLOW_UP) * uniform;
    return new LatentOutcome.Observed(time <= censoring ? 1 : 0, Math.min(time, censoring));
  }

  /** The probability of no event by the shortest follow-up. */
  @Override
  public double mean(LatentOutcome latent) {
    return latent.probabilityAbove(StrictMath.log(SHORTEST_FOLLOW_UP));
  }

  @Override
  public ToDoubleFunction<LatentOutcome> meanInOwnUnits(Outcome cohort, double horizon) {
    return latent -> meanTime(latent, horizon);
  }

  private static double meanTime(LatentOutcome latent, double horizon) {
    double area = 0;
    double end = horizon;
    for (int interval = 0; interval < INTERVALS; interval++) {
      area += end * (1 - SHRINK) * latent.probabilityAbove(StrictMath.log(end * (1 + SHRINK) / 2));
      end *= SHRINK;
    }
    return area;
  }
}
