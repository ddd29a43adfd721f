package odpscreen.stats.test;

import odpscreen.base.numeric.Vectors;
import odpscreen.stats.model.BaseModel;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.OrthonormalBasis;

/**
 * The score test of a biomarker's own effect, z = Σ x°·r⁰ / sqrt(σ²·Σ v·x°²), where x° is its
 * residual on the base model's columns. That model leaves out the contrast's prognosis, which would
 * hide the very biomarkers that it is made of. Not thread-safe.
 */
final class PrognosticTest {
  private final BaseModel base;
  private final OrthonormalBasis basis;
  private final double dispersion;
  private final double[] residual;

  PrognosticTest(Contrast contrast) {
    residual = new double[contrast.size()];
    base = BaseModel.of(contrast.withPrognosis(new double[contrast.size()]));
    basis = base.basis(base.curvatures());
    dispersion = base.dispersion();
  }

  /** Tests a column that is in the order of the contrast's {@code ModelFrame}. */
  double z(double[] column) {
    basis.residual(column, residual);
    double variance =
        dispersion * Vectors.weightedSquares(base.curvatures(), residual, residual.length);
    return variance > 0 ? Vectors.dot(residual, base.residuals()) / Math.sqrt(variance) : 0;
  }
}
