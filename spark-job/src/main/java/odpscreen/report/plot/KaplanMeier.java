package odpscreen.report.plot;

import java.util.Arrays;
import java.util.Comparator;
import odpscreen.data.patient.Outcome;

/**
 * A weighted Kaplan-Meier curve, S(t) = Π (1 - weighted events / weighted risk set) over the event
 * times up to t, read at given times. Those whose ending is {@link Outcome#COMPETING} stay free of
 * the event, so it is then one less Aalen and Johansen's cumulative incidence.
 *
 * @param atRisk the patients, unweighted, whose time is at least the given one
 */
public record KaplanMeier(double[] survival, int[] atRisk) {
  /**
   * The curve of some patients at rising times.
   *
   * @param members their indices in the other arrays
   */
  public static KaplanMeier at(
      double[] times, int[] members, double[] time, double[] event, double[] weight) {
    int[] order =
        Arrays.stream(members)
            .boxed()
            .sorted(Comparator.comparingDouble(patient -> time[patient]))
            .mapToInt(Integer::intValue)
            .toArray();
    // The risk sets are summed from the end, so that the last risk set is exact and a curve can
    // reach 0.
    double[] riskSet = new double[order.length + 1];
    for (int i = order.length - 1; i >= 0; i--) {
      riskSet[i] = riskSet[i + 1] + weight[order[i]];
    }
    double[] survival = new double[times.length];
    int[] atRisk = new int[times.length];
    double surviving = 1;
    double endedOtherwise = 0;
    int passed = 0;
    int gone = 0;
    for (int step = 0; step < times.length; step++) {
      while (passed < order.length && time[order[passed]] <= times[step]) {
        int first = passed;
        double censored = 0;
        while (passed < order.length && time[order[passed]] == time[order[first]]) {
          int patient = order[passed];
          censored += event[patient] == 0 ? weight[patient] : 0;
          endedOtherwise +=
              event[patient] == Outcome.COMPETING
                  ? surviving * weight[patient] / riskSet[first]
                  : 0;
          passed++;
        }
        surviving *= Math.min(1, (riskSet[passed] + censored) / riskSet[first]);
      }
      while (gone < order.length && time[order[gone]] < times[step]) {
        gone++;
      }
      survival[step] = surviving + endedOtherwise;
      atRisk[step] = order.length - gone;
    }
    return new KaplanMeier(survival, atRisk);
  }
}
