package odpscreen.stats.test;

import odpscreen.base.option.MethodOptions;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Status;
import odpscreen.stats.model.AddedVariableFit;
import odpscreen.stats.model.BaseFit;
import odpscreen.stats.model.Model;
import odpscreen.stats.model.ModelFrame;

/** The S test: each arm fitted alone and unweighted, and (β̂₁ − β̂₀) / sqrt(se₁² + se₀²). */
public final class ArmDifference {
  /** Only a z is wanted, which this leaves right to a four-thousandth of itself at worst. */
  private static final double STEP_TOLERANCE = 5e-4;

  private final Arm treated;
  private final Arm control;

  public ArmDifference(Model model) {
    treated = new Arm(model, true);
    control = new Arm(model, false);
  }

  /** NaN where an arm's fit has no finite maximum in x. */
  public double z(double[] x, double maxAbs) {
    if (!treated.fit(x, maxAbs) || !control.fit(x, maxAbs)) {
      return Double.NaN;
    }
    return (treated.biomarkerFit.estimate() - control.biomarkerFit.estimate())
        / Math.sqrt(treated.variance() + control.variance());
  }

  private static final class Arm {
    private final ModelFrame frame;
    private final double[] ordered;
    private final AddedVariableFit biomarkerFit;

    Arm(Model model, boolean treated) {
      Patients patients = model.patients();
      frame =
          new ModelFrame(
              patients,
              model.options().get(MethodOptions.TIES),
              i -> patients.treated()[i] == treated);
      ordered = new double[frame.size()];
      biomarkerFit =
          new AddedVariableFit(
              new BaseFit(frame.likelihood(), frame.intercepts(), frame.covariates()),
              frame.likelihood());
    }

    boolean fit(double[] x, double maxAbs) {
      return biomarkerFit.start(frame.reorder(x, ordered), maxAbs)
          && biomarkerFit.finish(STEP_TOLERANCE) == Status.OK;
    }

    double variance() {
      return biomarkerFit.dispersion() / biomarkerFit.information();
    }
  }
}
