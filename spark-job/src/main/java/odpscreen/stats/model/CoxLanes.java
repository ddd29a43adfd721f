package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.Point;
import odpscreen.stats.kernel.RiskTables;

/** Cox's likelihood in lanes. It writes its {@link RiskSets} into the kernel's tables. */
final class CoxLanes implements LaneLikelihood {
  private static final int SPARE_ROW = 2;

  private final Kernel kernel;
  private final RiskSets sets;
  private final double[] eventWeight;
  private final RiskTables tables;
  private int riskRows = SPARE_ROW;
  private int hazardRows = SPARE_ROW;

  /** {@code baseRisk} is each patient's weight times exp η⁰. */
  CoxLanes(Kernel kernel, RiskSets sets, double[] baseRisk, double[] eventWeight) {
    this.kernel = kernel;
    this.sets = sets;
    this.eventWeight = eventWeight;
    int n = baseRisk.length;
    int count = sets.events().length;
    RiskTables.ByPatient patients =
        new RiskTables.ByPatient(baseRisk, eventWeight, new double[n], spare(n), new int[n]);
    RiskTables.ByEvent events =
        new RiskTables.ByEvent(
            new double[count],
            new double[count],
            new int[count],
            new int[count],
            new double[count],
            new double[count],
            spare(count),
            spare(count));
    int[] strata = sets.strata();
    int later = 0;
    for (int s = 1; s < strata.length; s++) {
      later = tabulate(strata[s - 1], strata[s], later, patients, events);
    }
    int width = kernel.width();
    tables =
        new RiskTables(
            patients,
            events,
            new double[(riskRows + 2) * width],
            new double[(hazardRows + 2) * width],
            new double[count * width]);
  }

  private static int[] spare(int length) {
    int[] rows = new int[length];
    Arrays.fill(rows, SPARE_ROW);
    return rows;
  }

  /**
   * Fills in one stratum. The events are tabled in the reverse of the patients' order.
   *
   * @param eventsBefore in the earlier strata; it is returned with this one's added
   */
  private int tabulate(
      int from,
      int to,
      int eventsBefore,
      RiskTables.ByPatient patients,
      RiskTables.ByEvent events) {
    int e = events.meanWeight().length - eventsBefore;
    int firstCensored = from;
    Arrays.fill(patients.continues(), from + 1, to, 1);
    for (int first = from, end; first < to; first = end) {
      end = sets.next()[first];
      if (sets.meanWeight()[first] == 0) {
        continue;
      }
      boolean tied = end > first + 1;
      int withTies = riskRow(end - 1, patients);
      int withoutTies = !tied ? withTies : first == from ? 0 : riskRow(first - 1, patients);
      int tiedRow = hazardRows += 2;
      int survivorRow = tied ? hazardRows += 2 : tiedRow;
      Arrays.fill(patients.hazardRow(), firstCensored, first, survivorRow);
      Arrays.fill(patients.hazardRow(), first, end, tiedRow);
      events.tiedRow()[e - 1] = tiedRow;
      events.survivorRow()[e - 1] = tied ? survivorRow : SPARE_ROW;
      for (int i = first; i < end; i++) {
        e--;
        events.meanWeight()[e] = sets.meanWeight()[i];
        events.fraction()[e] = sets.fraction()[i];
        events.withTies()[e] = withTies;
        events.withoutTies()[e] = withoutTies;
        events.sameStratum()[e] = 1;
        events.sameTime()[e] = i < end - 1 ? 1 : 0;
      }
      firstCensored = end;
    }
    if (firstCensored > from) {
      events.sameStratum()[e] = 0;
    }
    return events.meanWeight().length - e;
  }

  private int riskRow(int patient, RiskTables.ByPatient patients) {
    if (patients.riskRow()[patient] == SPARE_ROW) {
      riskRows += 2;
      patients.riskRow()[patient] = riskRows;
    }
    return patients.riskRow()[patient];
  }

  @Override
  public void evaluate(Point point, int from, int to) {
    kernel.sumRisks(point, tables, from, to);
  }

  @Override
  public void complete(Point point) {
    kernel.sumHazards(tables);
    kernel.martingales(point, tables, 0, eventWeight.length);
  }

  /** Minus a score is H·d, less an event's distance from the mean of the risk sets at its time. */
  @Override
  public void scores(Point point, int numbers) {
    int width = kernel.width();
    int[] events = sets.events();
    double[] means = tables.means();
    double[] direction = point.direction();
    double[] into = point.informed();
    for (int k = 0, tied; k < events.length; k += tied) {
      int first = events[k];
      tied = sets.next()[first] - first;
      for (int lane = 0; lane < width; lane++) {
        int at = (events.length - 1 - k) * width + lane;
        double mean = means[at];
        if (tied > 1) {
          for (int j = 1; j < tied; j++) {
            mean += means[at - j * width];
          }
          mean /= tied;
        }
        for (int i = first; i < first + tied; i++) {
          into[i * width + lane] -= eventWeight[i] * (direction[i * width + lane] - mean);
        }
      }
    }
  }
}
