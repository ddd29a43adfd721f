package odpscreen.stats.test;

import odpscreen.base.option.MethodOptions;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Status;
import odpscreen.stats.model.BaseFit;
import odpscreen.stats.model.Model;
import odpscreen.stats.model.Regression;
import odpscreen.stats.model.Sample;

/** The S test: each arm fitted alone and unweighted, and (β̂₁ − β̂₀) / sqrt(se₁² + se₀²). */
public final class ArmContrast {
  /** Only a z is wanted, which this leaves right to a four-thousandth of itself at worst. */
  private static final double SETTLED_CHANGE = 5e-4;

  private final Arm treated;
  private final Arm control;

  public ArmContrast(Model model) {
    treated = new Arm(model, true);
    control = new Arm(model, false);
  }

  /** NaN where an arm's fit has no finite maximum in x. */
  public double z(double[] x, double largest) {
    if (!treated.fit(x, largest) || !control.fit(x, largest)) {
      return Double.NaN;
    }
    return (treated.regression.estimate() - control.regression.estimate())
        / Math.sqrt(treated.variance() + control.variance());
  }

  private static final class Arm {
    private final Sample sample;
    private final double[] ordered;
    private final Regression regression;

    Arm(Model model, boolean treated) {
      Patients patients = model.patients();
      sample =
          new Sample(
              patients,
              model.options().get(MethodOptions.TIES),
              i -> patients.treated()[i] == treated);
      ordered = new double[sample.size()];
      regression =
          new Regression(
              new BaseFit(sample.likelihood(), sample.intercepts(), sample.covariates()),
              sample.likelihood());
    }

    boolean fit(double[] x, double largest) {
      return regression.start(sample.inOrder(x, ordered), largest)
          && regression.finish(SETTLED_CHANGE) == Status.OK;
    }

    double variance() {
      return regression.dispersion() / regression.information();
    }
  }
}
