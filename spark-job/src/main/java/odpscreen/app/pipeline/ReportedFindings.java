package odpscreen.app.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import odpscreen.data.result.Column;
import odpscreen.data.result.Cutoff;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.Reported;
import odpscreen.report.ArmFigures;
import odpscreen.stats.model.Cutoffs;
import odpscreen.stats.scan.Scan;

/** Works out what a manuscript needs of each finding and candidate, from its values. */
final class ReportedFindings {
  private ReportedFindings() {}

  /** Fetches the values that are not yet held in batches, as the findings may be many. */
  static List<Reported> of(int[] rows, Scan scan, PlottedValues held, ArmFigures arms) {
    List<Reported> reported = new ArrayList<>();
    Map<Thread, Cutoffs> cutoffs = new ConcurrentHashMap<>();
    int batch = PlottedValues.mostHeld(scan.contrast().size());
    for (int from = 0; from < rows.length; from += batch) {
      int[] some = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + batch));
      Map<Integer, double[]> values = new HashMap<>(held.byRow());
      values.putAll(
          scan.valuesByRow(Arrays.stream(some).filter(row -> held.of(row) == null).toArray()));
      reported.addAll(
          scan.tiles()
              .engine()
              .threads()
              .map(
                  some.length,
                  k -> {
                    double[] own = Objects.requireNonNull(values.get(some[k]));
                    boolean estimated =
                        !Double.isNaN(scan.statistics().value(Column.EFFECT, some[k]));
                    return new Reported(
                        some[k],
                        estimated
                            ? cutoffs
                                .computeIfAbsent(
                                    Thread.currentThread(),
                                    thread -> new Cutoffs(scan.contrast(), scan.preprocessing()))
                                .of(own)
                            : Cutoff.NONE,
                        arms.subgroups(own, held.genotypes()));
                  }));
    }
    return List.copyOf(reported);
  }
}
