package odpscreen.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.base.choice.Method;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Selection;
import odpscreen.stats.fdr.QValues;

/**
 * A way to make a list from a screen's table, which a repeated study gives rows of its own.
 *
 * @param qValues for each row, the least FDR at which it is on the list; NaN for never
 */
record Selector(String key, String title, Function<Findings, double[]> qValues) {
  private static final Selector CONFIRMED =
      new Selector("confirmed", "confirmed", findings -> byRow(findings, findings::confirmedFrom));

  private static final Selector BENJAMINI_HOCHBERG =
      new Selector(
          "bh", "BH", findings -> QValues.ofPValues(column(findings, Column.P_CALIBRATED), 1));

  /** Lists the methods that are computed, and then the other selectors that their columns allow. */
  static List<Selector> of(Selection selection) {
    List<Selector> selectors = new ArrayList<>();
    for (Method method : selection.methods()) {
      selectors.add(
          new Selector(
              method.spelling(),
              method.title(),
              findings -> column(findings, Column.qValueOf(method))));
    }
    if (selection.hasSecondCheck()) {
      selectors.add(CONFIRMED);
    }
    if (selection.computes(Method.CALIBRATED)) {
      selectors.add(BENJAMINI_HOCHBERG);
    }
    return selectors;
  }

  private static double[] column(Findings findings, Column column) {
    return byRow(findings, row -> findings.table().value(column, row));
  }

  private static double[] byRow(Findings findings, IntToDoubleFunction value) {
    return IntStream.range(0, findings.table().size()).mapToDouble(value).toArray();
  }
}
