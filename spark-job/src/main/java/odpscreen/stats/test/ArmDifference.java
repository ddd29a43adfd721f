package odpscreen.stats.test;

import java.util.List;
import odpscreen.data.tile.Status;
import odpscreen.stats.model.AddedVariableFit;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.ModelFrame;

/**
 * The S test. Each arm is fitted alone and unweighted, on x, Z and W, and z = (β̂₁ − β̂₀) /
 * sqrt(se₁² + se₀²). Not thread-safe.
 */
public final class ArmDifference {
  /** Only z is wanted, and this tolerance leaves it a relative error of at most 1/4,000. */
  private static final double STEP_TOLERANCE = 5e-4;

  private final Arm treated;
  private final Arm control;

  public ArmDifference(Contrast contrast) {
    treated = new Arm(contrast, true);
    control = new Arm(contrast, false);
  }

  /** Fits a standardised biomarker in both arms, and returns the status of the first that fails. */
  public Status fit(double[] x, double maxAbs) {
    Status status = treated.fit(x, maxAbs);
    return status == Status.OK ? control.fit(x, maxAbs) : status;
  }

  /** The statistic of the last biomarker, whose status must have been {@code OK}. */
  public double z() {
    return (treated.fit.estimate() - control.fit.estimate())
        / Math.sqrt(treated.variance() + control.variance());
  }

  private static final class Arm {
    private final ModelFrame frame;
    private final double[] ordered;
    private final AddedVariableFit fit;

    Arm(Contrast contrast, boolean treated) {
      frame = new ModelFrame(contrast, contrast.patients().arm(treated));
      ordered = new double[frame.size()];
      List<double[]> columns = frame.plainTerms();
      fit = new AddedVariableFit(frame.fit(columns));
    }

    Status fit(double[] x, double maxAbs) {
      return fit.start(frame.reorder(x, ordered), maxAbs)
          ? fit.finish(STEP_TOLERANCE)
          : Status.SINGULAR;
    }

    double variance() {
      return fit.dispersion() / fit.information();
    }
  }
}
