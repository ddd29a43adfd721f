package odpscreen.stats.fdr;

import java.util.Set;
import odpscreen.base.choice.Method;
import odpscreen.data.result.Discoveries;
import odpscreen.data.result.SummaryStatistics;
import odpscreen.data.result.TestKind;

/**
 * One way from summary statistics to q-values. It reads no biomarker, changes nothing, and returns
 * its own columns.
 */
public interface Procedure {
  /** The tests that a scan must make for a method. */
  static Set<TestKind> testsFor(Method method) {
    return switch (method) {
      case ODP_P -> Set.of(TestKind.WALD, TestKind.PROFILE_LIKELIHOOD);
      case ODP_N, T -> Set.of(TestKind.WALD);
      case CALIBRATED -> Set.of(TestKind.SCORE, TestKind.ARM_BALANCE);
      case S -> Set.of(TestKind.WALD, TestKind.ARM_DIFFERENCE);
    };
  }

  Discoveries apply(SummaryStatistics statistics);
}
