package odpscreen.stats.test;

import odpscreen.stats.kernel.Moments;
import odpscreen.stats.model.BaseModel;
import odpscreen.stats.model.Batch;
import odpscreen.stats.model.LaneBasis;
import odpscreen.stats.model.OrthonormalBasis;

/**
 * The score test of each biomarker's own effect, z = Σ x°·r⁰ / sqrt(σ²·Σ v·x°²), where x° is its
 * residual on a base model's columns. Not thread-safe.
 */
final class PrognosticTest {
  private final BaseModel base;
  private final OrthonormalBasis columns;
  private final LaneBasis basis;
  private final double dispersion;
  private final double[] x;
  private final double[] beyondBase;
  private final Moments moments;

  PrognosticTest(BaseModel base, Batch batch) {
    this.base = base;
    columns = base.basis(base.curvatures());
    basis = new LaneBasis(batch.kernel(), columns);
    dispersion = base.dispersion();
    x = batch.lanesIn(base.frame());
    beyondBase = new double[x.length];
    moments = new Moments(batch.kernel());
  }

  /** The patients' leverages in the base model. */
  double[] leverages() {
    return columns.leverages();
  }

  /** Tests the batch. */
  void run() {
    basis.residual(x, beyondBase);
    moments.of(beyondBase, base.residuals(), base.curvatures());
  }

  /** The lane array of x°. */
  double[] beyondBase() {
    return beyondBase;
  }

  /** Σ v·x°². */
  double information(int lane) {
    return moments.weightedSquares(lane);
  }

  double z(int lane) {
    double variance = dispersion * information(lane);
    return variance > 0 ? moments.linear(lane) / Math.sqrt(variance) : 0;
  }
}
