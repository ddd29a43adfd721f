package odpscreen.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.stats.fdr.QValues;

/**
 * A way to make a list from a screen's table, which a repeated study gives rows of its own.
 *
 * @param qValues for each row, the least FDR at which it is on the list; NaN for never
 */
record Selector(String key, String title, Function<BiomarkerTable, double[]> qValues) {
  private static final Selector CONFIRMED =
      new Selector("confirmed", "confirmed", Selector::confirmed);

  private static final Selector BENJAMINI_HOCHBERG =
      new Selector("bh", "BH", table -> QValues.ofPValues(column(table, Column.P_CALIBRATED), 1));

  /** The methods that are computed, and then what else their columns allow. */
  static List<Selector> of(Options options) {
    List<Selector> selectors = new ArrayList<>();
    for (Method method : Method.values()) {
      if (MethodOptions.computes(options, method)) {
        Column q = Column.qValueOf(method);
        selectors.add(new Selector(method.spelling(), method.title(), table -> column(table, q)));
      }
    }
    if (MethodOptions.computes(options, Method.CALIBRATED)) {
      if (options.get(MethodOptions.METHOD) != Method.CALIBRATED) {
        selectors.add(CONFIRMED);
      }
      selectors.add(BENJAMINI_HOCHBERG);
    }
    return selectors;
  }

  private static double[] confirmed(BiomarkerTable table) {
    double[] q = column(table, Column.Q_VALUE);
    Arrays.setAll(q, row -> Math.max(q[row], table.value(Column.Q_CALIBRATED, row)));
    return q;
  }

  private static double[] column(BiomarkerTable table, Column column) {
    return IntStream.range(0, table.size()).mapToDouble(row -> table.value(column, row)).toArray();
  }
}
