package odpscreen.stats.fdr;

import java.util.Set;
import odpscreen.base.choice.Method;
import odpscreen.base.option.Options;
import odpscreen.base.text.Paragraph;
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

  @Override
  public void describe(Options options, double kappa, Paragraph paragraph) {
    paragraph.add("The difference between the arms' separate fits (S) was tested in the same way.");
  }
}
