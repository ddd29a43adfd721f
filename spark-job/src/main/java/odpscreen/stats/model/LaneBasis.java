package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.stats.kernel.Combination;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.SharedColumns;

/** The columns Q that an {@link OrthonormalBasis} has now, for use in lanes. Not thread-safe. */
public final class LaneBasis {
  private final int width;
  private final SharedColumns columns;
  private final SharedColumns informed;
  private final double[] zeros;
  private final double[] coefficients;
  private final double[] unused;

  public LaneBasis(Kernel kernel, OrthonormalBasis basis) {
    width = kernel.width();
    columns = basis.inLanes(kernel, false);
    informed = basis.inLanes(kernel, true);
    zeros = new double[basis.patients()];
    coefficients = columns.newSlots();
    unused = columns.newSlots();
    Arrays.fill(coefficients, columns.xSlot() * width, columns.productSlot() * width, 1);
  }

  /** Q. */
  SharedColumns columns() {
    return columns;
  }

  /** H·Q, whose products with a column are its coordinates. */
  SharedColumns informed() {
    return informed;
  }

  /** Writes the residuals of each lane's regression on the basis. */
  public void residual(double[] x, double[] into) {
    informed.dots(x, x, coefficients, unused);
    for (int k = 0; k < columns.size() * width; k++) {
      coefficients[k] = -coefficients[k];
    }
    Combination residual = new Combination(x, coefficients, into);
    columns.combine(zeros, residual, residual);
  }
}
