package odpscreen.data.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Order;
import odpscreen.data.tile.Status;
import org.jspecify.annotations.Nullable;

/**
 * What the procedures found. Whether a biomarker is selected, confirmed or a finding is decided
 * here, and nowhere else.
 *
 * @param nullProportions the estimated proportion of null biomarkers, for each method that was
 *     computed
 * @param priors those of ODP-P and ODP-N, where computed
 * @param calibration null where the calibrated procedure was not run
 * @param candidates each one's row, with its q-value among them; that is NaN where it was not
 *     tested
 */
public record Findings(
    Selection selection,
    BiomarkerTable table,
    Map<Method, Double> nullProportions,
    Map<Method, Prior> priors,
    @Nullable Calibration calibration,
    Map<Integer, Double> candidates) {
  private static final double CLEARLY_PROGNOSTIC = 3;

  /**
   * Joins what each method finds. They are asked one at a time, so that their working arrays are
   * never all in memory.
   */
  public static Findings of(
      Selection selection, SummaryStatistics statistics, Function<Method, Discoveries> discover) {
    ColumnValues columns = statistics.newColumns();
    Map<Method, Double> nullProportions = new EnumMap<>(Method.class);
    Map<Method, Prior> priors = new EnumMap<>(Method.class);
    Calibration calibration = null;
    int[] ranking = {};
    for (Method method : selection.methods()) {
      Discoveries found = discover.apply(method);
      columns.addAll(found.columns());
      nullProportions.put(method, found.nullProportion());
      if (found.prior() != null) {
        priors.put(method, found.prior());
      }
      if (found.calibration() != null) {
        calibration = found.calibration();
      }
      if (method == selection.method()) {
        columns.alias(Column.Q_VALUE, Column.qValueOf(method));
        ranking = ranking(found, statistics.size());
      }
    }
    return new Findings(
        selection,
        new RankedTable(statistics, columns, ranking),
        nullProportions,
        priors,
        calibration,
        Map.of());
  }

  public Findings withCandidates(Map<Integer, Double> qValues) {
    return new Findings(selection, table, nullProportions, priors, calibration, qValues);
  }

  /** The rows that were tested, best first, and then the others in input order. */
  private static int[] ranking(Discoveries found, int size) {
    int[] tested = found.rows();
    int[] ranking = Arrays.copyOf(found.ranking().get(), size);
    int position = 0;
    for (; position < tested.length; position++) {
      ranking[position] = tested[ranking[position]];
    }
    for (int row = 0, next = 0; row < size; row++) {
      if (next < tested.length && tested[next] == row) {
        next++;
      } else {
        ranking[position++] = row;
      }
    }
    return ranking;
  }

  /** Whether the chosen method selects the biomarker. */
  public boolean selected(int row) {
    return table.value(Column.Q_VALUE, row) <= selection.fdr();
  }

  /** Whether the calibrated procedure selects the biomarker. */
  public boolean passesCheck(int row) {
    return table.value(Column.Q_CALIBRATED, row) <= selection.fdr();
  }

  /**
   * The least false discovery rate at which both select the biomarker; NaN where one has not tested
   * it.
   */
  public double confirmedFrom(int row) {
    return Math.max(table.value(Column.Q_VALUE, row), table.value(Column.Q_CALIBRATED, row));
  }

  public boolean confirmed(int row) {
    return confirmedFrom(row) <= selection.fdr();
  }

  /** NaN for a biomarker that is no candidate, or was not tested. */
  public double qCandidate(int row) {
    return candidates.isEmpty() ? Double.NaN : candidates.getOrDefault(row, Double.NaN);
  }

  /** Whether the calibrated procedure selects it, among all biomarkers or among the candidates. */
  public boolean isFinding(int row) {
    return passesCheck(row) || qCandidate(row) <= selection.fdr();
  }

  /** The least false discovery rate at which it is a finding; NaN where it was not tested. */
  public double findingFrom(int row) {
    double amongAll = table.value(Column.Q_CALIBRATED, row);
    return qCandidate(row) < amongAll ? qCandidate(row) : amongAll;
  }

  /** The ODP's q-value, by which further leads are ranked; NaN where it was not computed. */
  public double leadFrom(int row) {
    return table.value(
        selection.method() == Method.CALIBRATED ? Column.Q_ODP_P : Column.Q_VALUE, row);
  }

  /** Whether the ODP selects it, though it is no finding. */
  public boolean isLead(int row) {
    return leadFrom(row) <= selection.fdr() && !isFinding(row);
  }

  /** Some rows, best first. They are tested in input order, which is how they lie in memory. */
  public int[] byRank(IntPredicate wanted) {
    BitSet rows = new BitSet(table.size());
    for (int row = 0; row < table.size(); row++) {
      if (wanted.test(row)) {
        rows.set(row);
      }
    }
    int[] ranked = new int[rows.cardinality()];
    for (int position = 0, found = 0; found < ranked.length; position++) {
      if (rows.get(table.rowAt(position))) {
        ranked[found++] = table.rowAt(position);
      }
    }
    return ranked;
  }

  /** The leads, best first. */
  public int[] leadRows() {
    int[] rows = byRank(this::isLead);
    return Arrays.stream(Order.ascending(Arrays.stream(rows).mapToDouble(this::leadFrom).toArray()))
        .map(k -> rows[k])
        .toArray();
  }

  /**
   * So many rows by rising calibrated p-value, and then by rank. Those that no method tested come
   * last.
   */
  public int[] strongestRows(int most) {
    // Among the first by rank, so many have a p-value at most this. Few others do.
    int[] first = IntStream.range(0, Math.min(most, table.size())).map(table::rowAt).toArray();
    double limit = Arrays.stream(table.values(Column.P_CALIBRATED, first)).max().orElse(0);
    int[] ranked =
        byRank(row -> Double.isNaN(limit) || table.value(Column.P_CALIBRATED, row) <= limit);
    return Arrays.stream(Order.ascending(table.values(Column.P_CALIBRATED, ranked)))
        .limit(most)
        .map(k -> ranked[k])
        .toArray();
  }

  /**
   * Whether a finding is clearly prognostic, on a measure of absolute benefit. When a drug works,
   * sicker patients have more to gain on such a measure.
   */
  public boolean mayBeOnlyPrognostic(OutcomeType type, int row) {
    return type.hasHorizon()
        && isFinding(row)
        && Math.abs(table.value(Column.Z_PROGNOSTIC, row)) > CLEARLY_PROGNOSTIC;
  }

  /** The findings and then the other candidates, each by rising p-value and then by rank. */
  public int[] reportedRows() {
    return Arrays.stream(
            byRank(
                row -> passesCheck(row) || (!candidates.isEmpty() && candidates.containsKey(row))))
        .boxed()
        .sorted(
            Comparator.comparing((Integer row) -> !isFinding(row))
                .thenComparingDouble(row -> table.value(Column.P_CALIBRATED, row)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  public Standing standing(int row) {
    if (!selection.hasSecondCheck()) {
      return selected(row) ? Standing.SELECTED : Standing.NOT_SELECTED;
    }
    if (selected(row)) {
      return confirmed(row) ? Standing.CONFIRMED : Standing.LEAD;
    }
    return passesCheck(row) ? Standing.CHECK_ONLY : Standing.NOT_SELECTED;
  }

  public int discoveries(Method method, double fdr) {
    Column q = Column.qValueOf(method);
    return count(row -> table.value(q, row) <= fdr);
  }

  /** A count for every status, also where it is 0. */
  public Map<Status, Integer> statusCounts() {
    int[] tally = new int[Status.values().length];
    for (int row = 0; row < table.size(); row++) {
      tally[table.status(row).ordinal()]++;
    }
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    for (Status status : Status.values()) {
      counts.put(status, tally[status.ordinal()]);
    }
    return counts;
  }

  public int count(IntPredicate rows) {
    int count = 0;
    for (int row = 0; row < table.size(); row++) {
      count += rows.test(row) ? 1 : 0;
    }
    return count;
  }
}
