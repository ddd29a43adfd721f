package odpscreen.app.pipeline;

import java.util.List;
import odpscreen.base.choice.PropensitySource;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Propensity;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.engine.Matrix;
import odpscreen.report.check.PropensityChecks;
import odpscreen.stats.propensity.Folds;
import odpscreen.stats.propensity.Lasso;
import odpscreen.stats.propensity.Propensities;

/**
 * Gives each analysed patient a propensity, from the source that the user chose, and checks the
 * weights.
 */
public final class PropensityStep {
  /**
   * The lasso's biomarkers may fill a quarter of the heap, and their weighted copies as much again.
   */
  private static final int HEAP_BYTES_FOR_A_VALUE = 4 * Double.BYTES;

  private final Analysis analysis;
  private final Patients patients;
  private final Propensities propensities;
  private final PropensityChecks checks;

  public PropensityStep(Analysis analysis, Patients patients, List<String> covariateNames) {
    this.analysis = analysis;
    this.patients = patients;
    propensities = new Propensities(patients, covariateNames);
    checks = new PropensityChecks(patients, analysis.options(), analysis.warnings());
  }

  /** Only the lasso reads the matrix, and it does so several times. */
  public Propensity run(PropensityColumns given, Matrix matrix) {
    PropensitySource source = analysis.options().get(MethodOptions.PROPENSITY);
    Propensity propensity =
        switch (source.kind()) {
          case RANDOMIZED -> propensities.randomised();
          case NUMBER -> propensities.known(Vectors.filled(patients.size(), source.number()));
          case COLUMN -> propensities.known(given.known());
          case LOGISTIC -> logistic();
          case LASSO ->
              lasso(matrix, given.folds().length > 0 ? new Folds(given.folds()) : drawnFolds());
        };
    checks.weights(propensity);
    return propensity;
  }

  private Propensity logistic() {
    if (patients.covariates().length > 0) {
      return propensities.logistic();
    }
    checks.noConfounders();
    return propensities.randomised();
  }

  private Folds drawnFolds() {
    Folds folds = Folds.stratified(patients, analysis.options().get(MethodOptions.SEED));
    checks.drawnFolds(folds);
    return folds;
  }

  private Propensity lasso(Matrix matrix, Folds folds) {
    long maxValues = Runtime.getRuntime().maxMemory() / HEAP_BYTES_FOR_A_VALUE;
    Lasso.Fit fit =
        new Lasso(matrix, patients, folds, maxValues)
            .fit(analysis.options().get(MethodOptions.CROSS_FIT), analysis.progress());
    checks.lassoPath(fit);
    return propensities.estimated(fit.values(), fit.chosen());
  }
}
