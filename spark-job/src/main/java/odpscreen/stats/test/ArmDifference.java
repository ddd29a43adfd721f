package odpscreen.stats.test;

import odpscreen.data.tile.Status;
import odpscreen.stats.model.Batch;
import odpscreen.stats.model.BiomarkerFits;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.ModelFrame;
import odpscreen.stats.model.Precision;

/**
 * The S test. Each arm is fitted alone and unweighted, on x, Z and W, and z = (β̂₁ − β̂₀) /
 * sqrt(se₁² + se₀²). Not thread-safe.
 */
public final class ArmDifference {
  private final BiomarkerFits treated;
  private final BiomarkerFits control;

  public ArmDifference(Contrast contrast, Batch batch) {
    treated = inArm(contrast, true, batch);
    control = inArm(contrast, false, batch);
  }

  private static BiomarkerFits inArm(Contrast contrast, boolean treated, Batch batch) {
    ModelFrame frame = new ModelFrame(contrast, contrast.patients().arm(treated));
    return BiomarkerFits.ofBiomarker(
        batch, frame, frame.fit(frame.plainTerms()), Precision.ESTIMATE);
  }

  /** Fits the batch in both arms. */
  public void fit() {
    treated.fit(false, false);
    control.fit(false, false);
  }

  /** That of the first arm that fails. */
  public Status status(int lane) {
    Status status = treated.of(lane).status();
    return status == Status.OK ? control.of(lane).status() : status;
  }

  public double z(int lane) {
    BiomarkerFits.Fit first = treated.of(lane);
    BiomarkerFits.Fit second = control.of(lane);
    return (first.estimate() - second.estimate()) / Math.sqrt(first.variance() + second.variance());
  }
}
