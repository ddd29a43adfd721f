package odpscreen.data.result;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.tile.Status;
import org.jspecify.annotations.Nullable;

/**
 * All that the method found.
 *
 * @param nullShares the estimated share of null biomarkers, for each method that was computed
 * @param priors those of ODP-P and ODP-N, where computed
 * @param calibration null where the calibrated procedure was not run
 */
public record Findings(
    Options options,
    BiomarkerTable table,
    Map<Method, Double> nullShares,
    Map<Method, Prior> priors,
    @Nullable Calibration calibration) {
  /** The methods that were computed, in their usual order. */
  public List<Method> methods() {
    return Arrays.stream(Method.values())
        .filter(method -> MethodOptions.computes(options, method))
        .toList();
  }

  public boolean selected(int row) {
    return table.value(Column.Q_VALUE, row) <= options.get(MethodOptions.FDR);
  }

  /** Whether it is selected, and by the calibrated procedure too; null where that was not run. */
  public @Nullable Boolean confirmed(int row) {
    return calibration == null
        ? null
        : selected(row) && table.value(Column.Q_CALIBRATED, row) <= options.get(MethodOptions.FDR);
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
