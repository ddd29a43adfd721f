package odpscreen.stats.model;

import java.io.Serializable;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Weights;

/** All that a fit needs but the biomarker. It is broadcast once. */
public record Model(Patients patients, Weights weights, Options options) implements Serializable {
  /** How many coefficients each biomarker's model has. */
  public static int coefficients(Patients patients, Options options) {
    int covariates = patients.covariates().length;
    int intercept = patients.outcome().type() == OutcomeType.SURVIVAL ? 0 : patients.strata();
    return 2
        + covariates
        + (options.get(MethodOptions.MAIN_EFFECTS) ? intercept + covariates + 1 : 0);
  }
}
