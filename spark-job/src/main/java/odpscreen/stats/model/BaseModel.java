package odpscreen.stats.model;

import java.util.Arrays;
import java.util.List;
import odpscreen.base.numeric.Vectors;

/**
 * The calibrated procedure's model with no biomarker, fitted unweighted. With e the propensity and
 * s = treated − e, it has an intercept for each stratum, Z, W, e, s and s·Z.
 *
 * @param columns in the frame's order, without the intercepts
 */
public record BaseModel(ModelFrame frame, List<double[]> columns, BaseFit fit) {
  public static BaseModel of(Contrast contrast) {
    ModelFrame frame = new ModelFrame(contrast);
    List<double[]> columns = columnsOf(contrast, frame);
    return new BaseModel(frame, columns, frame.fit(columns));
  }

  /** Its columns alone, in a list that may be added to. */
  static List<double[]> columnsOf(Contrast contrast, ModelFrame frame) {
    double[] e = frame.pick(contrast.propensity());
    double[] s = frame.pick(contrast.centredTreatment());
    List<double[]> columns = frame.plainTerms();
    // Shifted, so that how far it is collinear is judged against its variance and not its mean.
    columns.add(Arrays.stream(e).map(value -> value - e[0]).toArray());
    columns.add(s);
    frame.covariates().forEach(z -> columns.add(Vectors.times(s, z)));
    return columns;
  }

  /** The model of the strata, Z and W alone, which knows nothing of treatment. */
  public static BaseModel blind(Contrast contrast) {
    ModelFrame frame = new ModelFrame(contrast);
    List<double[]> columns = frame.plainTerms();
    return new BaseModel(frame, columns, frame.fit(columns));
  }

  /** The index of s among {@link #columnsOf}. */
  static int treatmentColumn(ModelFrame frame) {
    return frame.plainTerms().size() + 1;
  }

  /** The residuals r⁰, in the frame's order. */
  public double[] residuals() {
    return fit.likelihood().residuals();
  }

  /** The curvatures v, in the frame's order. */
  public double[] curvatures() {
    return fit.likelihood().curvatures();
  }

  public double dispersion() {
    return fit.likelihood().dispersion(fit.fullRank());
  }

  /** For weighted regression on the columns and, in every family, an intercept for each stratum. */
  public OrthonormalBasis basis(double[] weights) {
    return OrthonormalBasis.weighted(weights, frame.strata(), columns);
  }
}
