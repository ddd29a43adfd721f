package odpscreen.stats.model;

import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Outcome;
import odpscreen.data.tile.Status;

/**
 * The score test of whether the treatment's hazard ratio changes with time, in the {@link
 * BaseModel}. It is that of R's {@code cox.zph}: the term s·g(t) is offered to the model, with g
 * one less the Kaplan-Meier curve of all patients just before t.
 */
public final class ProportionalHazards {
  private ProportionalHazards() {}

  /** The p-value; NaN for a model that has no hazards, or where the data say nothing of it. */
  public static double p(Contrast contrast) {
    if (!contrast.family().hasRiskSets()) {
      return Double.NaN;
    }
    BaseModel base = BaseModel.of(contrast);
    CoxLikelihood likelihood = (CoxLikelihood) base.fit().likelihood();
    double[] s = base.frame().pick(contrast.centredTreatment());
    double[] g = base.frame().pick(failedBefore(contrast.patients().outcome()));
    double[] explained = new double[base.fit().basis().size()];
    base.fit().basis().dots(likelihood.timesByEvent(g, s), explained);
    double total = Vectors.dot(s, likelihood.timesByEvent(Vectors.times(g, g), s));
    double information = total - Vectors.dot(explained, explained);
    return base.fit().status() == Status.OK && information > 1e-8 * total
        ? Normal.twoSidedP(
            Vectors.dot(g, likelihood.schoenfeldResiduals(s)) / Math.sqrt(information))
        : Double.NaN;
  }

  private static double[] failedBefore(Outcome outcome) {
    double[] time = outcome.time();
    int[] order = Order.ascending(time);
    double[] failed = new double[order.length];
    double survival = 1;
    for (int first = 0, next = 0; first < order.length; first = next) {
      int events = 0;
      for (; next < order.length && time[order[next]] == time[order[first]]; next++) {
        failed[order[next]] = 1 - survival;
        events += outcome.y()[order[next]] == 1 ? 1 : 0;
      }
      survival *= 1 - (double) events / (order.length - first);
    }
    return failed;
  }
}
