package odpscreen.stats.fdr;

import java.util.Arrays;
import odpscreen.base.choice.Method;
import odpscreen.data.result.Column;
import odpscreen.stats.scan.FittedStudy;

/** The Wald test of the interaction, β̂ / se. */
final class TTest implements Procedure {
  @Override
  public Method method() {
    return Method.T;
  }

  @Override
  public Discoveries discover(FittedStudy study) {
    double[] z = study.table().ofFitted(Column.BETA);
    double[] se = study.table().ofFitted(Column.SE);
    Arrays.setAll(z, k -> z[k] / se[k]);
    study.table().set(Column.Z_T, 0, z);
    return Discoveries.ofZ(z);
  }
}
