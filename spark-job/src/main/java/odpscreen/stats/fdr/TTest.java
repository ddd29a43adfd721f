package odpscreen.stats.fdr;

import java.util.Arrays;
import odpscreen.base.choice.Method;
import odpscreen.base.option.Options;
import odpscreen.base.text.Citation;
import odpscreen.base.text.Paragraph;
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

  @Override
  public void describe(Options options, double kappa, Paragraph paragraph) {
    paragraph.add(
        "For comparison we computed Wald tests of the interaction (T) %s, with Storey's q-values %s.",
        paragraph.cite(Citation.SUGASAWA), paragraph.cite(Citation.Q_VALUES));
  }
}
