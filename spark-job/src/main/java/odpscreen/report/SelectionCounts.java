package odpscreen.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import odpscreen.base.choice.Method;
import odpscreen.base.json.Json;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Selection;

/** The discoveries at each level of the page's FDR control, counted over the whole table. */
public final class SelectionCounts {
  private static final int HIGHEST_PERCENT = 50;

  private SelectionCounts() {}

  static Json of(Findings findings) {
    BiomarkerTable table = findings.table();
    Selection selection = findings.selection();
    Calibration calibration = findings.calibration();
    double[] levels =
        DoubleStream.concat(
                IntStream.rangeClosed(1, HIGHEST_PERCENT).mapToDouble(percent -> percent / 100.0),
                DoubleStream.of(selection.fdr()))
            .sorted()
            .distinct()
            .toArray();
    List<Json> methods = new ArrayList<>();
    for (Method method : findings.selection().methods()) {
      Column q = Column.qValueOf(method);
      methods.add(
          new Json()
              .put("key", method.spelling())
              .put("title", method.title())
              .put("counts", atMost(levels, table.size(), row -> table.value(q, row))));
    }

    return new Json()
        .put("method", selection.method().spelling())
        .put("fdr", selection.fdr())
        .put("levels", levels)
        .put("methods", methods)
        .put(
            "confirmed",
            selection.hasSecondCheck()
                ? atMost(levels, table.size(), findings::confirmedFrom)
                : null)
        .put("signalP", calibration == null ? null : calibration.signalP());
  }

  /** A method's discoveries at each of some rising levels, in one pass. */
  public static int[] discoveries(Findings findings, Method method, List<Double> levels) {
    BiomarkerTable table = findings.table();
    Column q = Column.qValueOf(method);
    double[] rising = levels.stream().mapToDouble(level -> level).toArray();
    return atMost(rising, table.size(), row -> table.value(q, row));
  }

  private static int[] atMost(double[] levels, int rows, IntToDoubleFunction qValues) {
    int[] counts = new int[levels.length];
    for (int row = 0; row < rows; row++) {
      double q = qValues.applyAsDouble(row);
      if (q <= levels[levels.length - 1]) {
        int found = Arrays.binarySearch(levels, q);
        counts[found < 0 ? -found - 1 : found]++;
      }
    }
    for (int level = 1; level < levels.length; level++) {
      counts[level] += counts[level - 1];
    }
    return counts;
  }
}
