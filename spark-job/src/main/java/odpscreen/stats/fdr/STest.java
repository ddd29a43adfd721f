package odpscreen.stats.fdr;

import java.util.Set;
import odpscreen.base.choice.Method;
import odpscreen.data.result.Column;
import odpscreen.stats.scan.FittedStudy;

/** The Wald test of the difference between the arms' separate fits. */
final class STest implements Procedure {
  @Override
  public Method method() {
    return Method.S;
  }

  @Override
  public Set<Column> needs() {
    return Set.of(Column.Z_S);
  }

  @Override
  public Discoveries discover(FittedStudy study) {
    return Discoveries.ofZ(study.table().ofFitted(Column.Z_S));
  }
}
