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
  private final int[] eventsBeforeTies;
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
    eventsBeforeTies =
        Arrays.stream(sets.ties())
            .map(first -> Arrays.binarySearch(sets.events(), first))
            .toArray();
    int[] strata = sets.strata();
    int tabled = 0;
    for (int s = 1; s < strata.length; s++) {
      tabled = tabulate(strata[s - 1], strata[s], tabled, patients, events);
    }
    int width = kernel.width();
    tables =
        new RiskTables(
            patients,
            events,
            new double[(riskRows + 2) * width],
            new double[(hazardRows + 2) * width],
            new double[count * width],
            new double[count * width],
            new double[4 * width]);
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
  public boolean isDiagonal() {
    return false;
  }

  @Override
  public void evaluate(Point point, int from, int to) {
    kernel.sumRisks(point, tables, from, to);
  }

  @Override
  public void complete(Point point) {
    Arrays.fill(tables.running(), 0);
    kernel.inStretches(sets.events().length, (from, to) -> kernel.sumHazards(tables, from, to));
    kernel.inStretches(
        eventWeight.length, (from, to) -> kernel.martingales(point, tables, from, to));
  }

  /** Minus a score is H·d, less an event's distance from the mean of the risk sets at its time. */
  @Override
  public void scores(Point point, int numbers) {
    int width = kernel.width();
    int[] events = sets.events();
    double[] means = tables.means();
    double[] direction = point.direction();
    double[] into = point.informed();
    for (int lane = 0; lane < width; lane++) {
      // The events' means stand in reverse.
      int last = (events.length - 1) * width + lane;
      for (int tie = 0; tie < eventsBeforeTies.length; tie++) {
        int tied = sets.next()[sets.ties()[tie]] - sets.ties()[tie];
        int at = last - eventsBeforeTies[tie] * width;
        double sum = 0;
        for (int j = 0; j < tied; j++) {
          sum += means[at - j * width];
        }
        for (int j = 0; j < tied; j++) {
          means[at - j * width] = sum / tied;
        }
      }
      for (int k = 0; k < events.length; k++) {
        int at = events[k] * width + lane;
        into[at] -= eventWeight[events[k]] * (direction[at] - means[last - k * width]);
      }
    }
  }
}
