package odpscreen.stats.meta;

import java.util.Collections;
import java.util.List;
import odpscreen.base.parallel.Threads;
import odpscreen.data.meta.Directions;
import odpscreen.data.meta.StoredRow;
import odpscreen.data.meta.StoredScreen;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.rule.Label;

/** Cohorts' results that are in memory, and in no file. */
final class Cohorts {
  private Cohorts() {}

  /** The scores are z_score, z_linear and z_prognostic. */
  static StoredRow row(
      Label label, double[] scores, double information, UsualEstimate estimate, boolean finding) {
    return new StoredRow(
        label,
        "",
        scores[0],
        scores[1],
        scores[2],
        information,
        1,
        estimate,
        Double.NaN,
        1,
        Double.NaN,
        Double.NaN,
        finding);
  }

  static MetaAnalysis combined(List<List<StoredRow>> cohorts) {
    return combined(cohorts, Collections.nCopies(cohorts.size(), Directions.SAME));
  }

  static MetaAnalysis combined(List<List<StoredRow>> cohorts, List<Directions> directions) {
    return new MetaAnalysis(
        cohorts.stream().map(rows -> new StoredScreen(null, false, rows::forEach)).toList(),
        directions,
        new Threads(1));
  }
}
