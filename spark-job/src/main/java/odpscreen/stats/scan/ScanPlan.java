package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.EnumSet;
import java.util.Set;
import odpscreen.data.result.TestKind;
import odpscreen.data.survey.AuditPlan;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.stats.model.Contrast;
import org.jspecify.annotations.Nullable;

/**
 * What a scan is to compute.
 *
 * @param tests always with the Wald fit, whose status and estimates every result shows
 * @param redraws how often the score test draws treatment again
 * @param audit null unless its survey is to look at the samples too
 */
public record ScanPlan(
    Contrast contrast, Set<TestKind> tests, int redraws, long seed, @Nullable AuditPlan audit)
    implements Serializable {

  /** For values that were simulated or computed, whose samples need no look. */
  public ScanPlan(Contrast contrast, Set<TestKind> tests, int redraws, long seed) {
    this(contrast, tests, redraws, seed, null);
  }

  public ScanPlan {
    Set<TestKind> all = EnumSet.of(TestKind.WALD);
    all.addAll(tests);
    tests = all;
    redraws = tests.contains(TestKind.SCORE) ? redraws : 0;
  }

  /** An empty survey for the pass. */
  ValueSurvey survey() {
    return new ValueSurvey(contrast.size(), audit);
  }
}
