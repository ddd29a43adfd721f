package odpscreen.stats.propensity;

import java.util.Arrays;
import java.util.List;
import odpscreen.base.choice.PropensitySource;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Propensity;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.io.clinical.PropensityColumns;

/**
 * Gives each analysed patient a probability of being treated, from the source that the user chose.
 */
public final class Propensities {
  /**
   * The lasso's biomarkers may fill a quarter of the heap, and their weighted copies as much again.
   */
  private static final int HEAP_BYTES_FOR_A_VALUE = 4 * Double.BYTES;

  private final Patients patients;
  private final Options options;
  private final Warnings warnings;
  private final Diagnosis diagnosis;

  public Propensities(
      Patients patients, List<String> covariateNames, Options options, Warnings warnings) {
    this.patients = patients;
    this.options = options;
    this.warnings = warnings;
    this.diagnosis = new Diagnosis(patients, covariateNames, options, warnings);
  }

  /** Whether {@link #estimate} reads the biomarkers, which it then does several times. */
  public static boolean readsBiomarkers(Options options) {
    return options.get(MethodOptions.PROPENSITY).kind() == PropensitySource.Kind.LASSO;
  }

  public Propensity estimate(PropensityColumns given, Partitioned<Tile> tiles, Progress progress) {
    return switch (options.get(MethodOptions.PROPENSITY).kind()) {
      case RANDOMIZED, NUMBER -> constant();
      case COLUMN -> diagnosis.ofKnown(given.known());
      case LOGISTIC -> logistic();
      case LASSO -> lasso(tiles, given.folds(), progress);
    };
  }

  private Propensity constant() {
    PropensitySource source = options.get(MethodOptions.PROPENSITY);
    int[] stratum = patients.stratum();
    double[] treated = new double[patients.strata()];
    double[] all = new double[treated.length];
    for (int i = 0; i < stratum.length; i++) {
      treated[stratum[i]] += patients.treated()[i] ? 1 : 0;
      all[stratum[i]]++;
    }
    double[] values =
        Arrays.stream(stratum)
            .mapToDouble(
                s ->
                    source.kind() == PropensitySource.Kind.NUMBER
                        ? source.number()
                        : treated[s] / all[s])
            .toArray();
    return diagnosis.ofKnown(values);
  }

  private Propensity logistic() {
    if (patients.covariates().length == 0) {
      warnings.add(
          DiagnosticCode.NO_CONFOUNDERS,
          "--propensity logistic has no covariate to work with, so the study was analysed as if randomised. Name the confounders with --covariates.");
      return constant();
    }
    return diagnosis.ofEstimated(
        new LogisticModel(patients, i -> true).baseFit().probabilities(), null);
  }

  private Propensity lasso(Partitioned<Tile> tiles, int[] given, Progress progress) {
    Folds folds =
        given.length > 0
            ? new Folds(given, 1 + Arrays.stream(given).max().orElseThrow())
            : Folds.stratified(patients.treated(), options.get(MethodOptions.SEED), warnings);
    long mostValues = Runtime.getRuntime().maxMemory() / HEAP_BYTES_FOR_A_VALUE;
    Lasso.Fit result =
        new Lasso(tiles, options, patients, folds, mostValues, warnings)
            .fit(options.get(MethodOptions.CROSS_FIT), progress);
    return diagnosis.ofEstimated(result.values(), result.chosen());
  }
}
