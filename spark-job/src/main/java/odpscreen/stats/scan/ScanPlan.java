package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.EnumSet;
import java.util.Set;
import odpscreen.data.result.TestKind;
import odpscreen.stats.model.Contrast;

/**
 * What a scan is to compute.
 *
 * @param tests always with the Wald fit, whose status and estimates every result shows
 * @param redraws how often the score test draws treatment again
 */
public record ScanPlan(Contrast contrast, Set<TestKind> tests, int redraws, long seed)
    implements Serializable {
  public ScanPlan {
    Set<TestKind> all = EnumSet.of(TestKind.WALD);
    all.addAll(tests);
    tests = all;
    redraws = tests.contains(TestKind.SCORE) ? redraws : 0;
  }
}
