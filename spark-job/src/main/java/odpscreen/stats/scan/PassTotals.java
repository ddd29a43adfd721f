package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.stats.test.RedrawCounts;
import odpscreen.stats.test.ZBins;

/** What the first pass sums over biomarkers. No order of merging may change it. */
public final class PassTotals implements Serializable {
  private static final long serialVersionUID = 1L;

  private final RedrawCounts redraws;
  private final ValueSurvey survey;
  private double[] imbalances;

  /** Of all that the fitter has seen. */
  PassTotals(BlockFitter fitter, ValueSurvey survey) {
    this.survey = survey;
    redraws = fitter.redrawCounts();
    imbalances = fitter.imbalances();
  }

  public RedrawCounts redraws() {
    return redraws;
  }

  /** The small p-values of a difference between the arms, in no fixed order. */
  public double[] imbalances() {
    return imbalances;
  }

  ValueSurvey survey() {
    return survey;
  }

  long bytes() {
    return (redraws.redraws() + 1L) * ZBins.COUNT * Integer.BYTES + survey.bytes();
  }

  void add(PassTotals other) {
    redraws.addAll(other.redraws);
    survey.merge(other.survey);
    imbalances =
        DoubleStream.concat(Arrays.stream(imbalances), Arrays.stream(other.imbalances)).toArray();
  }
}
