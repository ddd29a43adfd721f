package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.HashSet;
import java.util.Set;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.stats.test.RedrawCounts;
import odpscreen.stats.test.ZBins;

/** What a scan sums over the biomarkers. The order in which parts are added changes nothing. */
final class ScanTotals implements Serializable {
  private static final long serialVersionUID = 1L;

  final RedrawCounts redraws;
  final ValueSurvey survey;

  /** The names of the kernels that ran. */
  final Set<String> kernels = new HashSet<>();

  ScanTotals(RedrawCounts redraws, ValueSurvey survey) {
    this.redraws = redraws;
    this.survey = survey;
  }

  long bytes() {
    return (redraws.redraws() + 1L) * ZBins.COUNT * Integer.BYTES + survey.bytes();
  }

  void add(ScanTotals other) {
    redraws.addAll(other.redraws);
    survey.merge(other.survey);
    kernels.addAll(other.kernels);
  }
}
