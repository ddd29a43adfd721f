package odpscreen.stats.fdr;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import odpscreen.base.choice.Method;
import odpscreen.base.option.Options;
import odpscreen.data.result.Column;
import odpscreen.data.result.Selection;
import odpscreen.stats.scan.FittedStudy;

/** One way from the fitted biomarkers to q-values. */
public interface Procedure {
  /** Those that the options ask for, in the order in which they run. */
  static List<Procedure> of(Options options) {
    return Stream.of(new ProfileOdp(), new NormalOdp(), new Calibrated(), new TTest(), new STest())
        .filter(procedure -> Selection.of(options).computes(procedure.method()))
        .toList();
  }

  Method method();

  /** What the first pass must compute for it, beyond each biomarker's own fit. */
  default Set<Column> needs() {
    return Set.of();
  }

  /** The rows that it tests, rising. */
  default int[] rows(FittedStudy study) {
    return study.table().fittedRows();
  }

  /**
   * Fills its own columns of the study's table, but for the q-values, which it returns. Needs at
   * least one row.
   */
  Discoveries discover(FittedStudy study);
}
