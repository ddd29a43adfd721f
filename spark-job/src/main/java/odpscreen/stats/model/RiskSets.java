package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.base.choice.Ties;
import odpscreen.base.numeric.Vectors;

/**
 * Who is at risk at each event. Within each stratum patients are sorted latest first, and at one
 * time the censored before the events, so that a risk set is a prefix of the stratum, and its total
 * a running sum. Only tied events need more: they share the prefix that holds them all, and Efron's
 * rule takes a fraction of their own total out of it.
 *
 * @param strata where each starts, and then n
 * @param events the patients who had one
 * @param ties where each group of two or more tied events starts
 * @param next for the first patient of such a group, where it ends; for the others, their index + 1
 * @param fraction Efron's fraction for each patient; 0 under Breslow's rule
 * @param meanWeight the mean weight of a patient's group of events; 0 for the censored
 */
record RiskSets(
    int[] strata, int[] events, int[] ties, int[] next, double[] fraction, double[] meanWeight) {

  static RiskSets of(double[] event, double[] time, double[] weight, int[] strata, Ties rule) {
    int n = event.length;
    int[] next = new int[n];
    int[] events = new int[n];
    int[] ties = new int[n];
    int eventCount = 0;
    int tieCount = 0;
    double[] fraction = new double[n];
    double[] meanWeight = new double[n];
    for (int s = 1; s < strata.length; s++) {
      for (int first = strata[s - 1]; first < strata[s]; first = next[first]) {
        next[first] = first + 1;
        while (event[first] == 1 && next[first] < strata[s] && time[next[first]] == time[first]) {
          next[first]++;
        }
        int tied = next[first] - first;
        double mean = event[first] * Vectors.sum(weight, first, next[first]) / tied;
        for (int i = first; i < next[first]; i++) {
          fraction[i] = rule == Ties.EFRON ? (double) (i - first) / tied : 0;
          meanWeight[i] = mean;
          next[i] = Math.max(next[i], i + 1);
          if (event[i] == 1) {
            events[eventCount++] = i;
          }
        }
        if (tied > 1) {
          ties[tieCount++] = first;
        }
      }
    }
    return new RiskSets(
        strata,
        Arrays.copyOf(events, eventCount),
        Arrays.copyOf(ties, tieCount),
        next,
        fraction,
        meanWeight);
  }

  /** The total of a·b over each patient's risk set, which matters only where they had an event. */
  void totals(double[] a, double[] b, double[] into) {
    for (int s = 1; s < strata.length; s++) {
      sumForwards(a, b, strata[s - 1], strata[s], into);
    }
    for (int first : ties) {
      int end = next[first];
      double all = into[end - 1];
      double tied = Vectors.dot(a, b, first, end);
      for (int i = first; i < end; i++) {
        into[i] = all - fraction[i] * tied;
      }
    }
  }

  /**
   * The transpose of {@link #totals}, which gives the cumulative hazard: for each patient, the sum
   * of the values of the events at which they are at risk, with Efron's fractions.
   *
   * @param values 0 for the censored
   */
  void accumulate(double[] values, double[] into) {
    for (int s = 1; s < strata.length; s++) {
      sumBackwards(values, strata[s - 1], strata[s], into);
    }
    for (int first : ties) {
      int end = next[first];
      Arrays.fill(into, first, end, into[first] - Vectors.dot(values, fraction, first, end));
    }
  }

  /** Gives tied events the mean of their values. */
  void averageOverTies(double[] values) {
    for (int first : ties) {
      int end = next[first];
      Arrays.fill(values, first, end, Vectors.sum(values, first, end) / (end - first));
    }
  }

  private static void sumForwards(double[] a, double[] b, int from, int to, double[] into) {
    double sum = 0;
    int i = from;
    // Two at a time, which halves the chain of additions that must wait for each other.
    for (; i < to - 1; i += 2) {
      double first = a[i] * b[i];
      double both = first + a[i + 1] * b[i + 1];
      into[i] = sum + first;
      sum += both;
      into[i + 1] = sum;
    }
    if (i < to) {
      into[i] = sum + a[i] * b[i];
    }
  }

  private static void sumBackwards(double[] values, int from, int to, double[] into) {
    double sum = 0;
    int i = to - 1;
    for (; i > from; i -= 2) {
      double first = values[i];
      double both = first + values[i - 1];
      into[i] = sum + first;
      sum += both;
      into[i - 1] = sum;
    }
    if (i == from) {
      into[from] = sum + values[from];
    }
  }
}
