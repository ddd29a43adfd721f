package odpscreen.stats.scan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Propensity;
import odpscreen.data.tile.PatientSubset;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.io.clinical.PropensityColumns;
import odpscreen.report.check.Checks;
import odpscreen.stats.components.Components;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.propensity.Propensities;

/**
 * The analysed patients with their propensities and biomarkers, on Spark or in memory. Every
 * analysis starts from one, whether the data were read or simulated.
 *
 * @param patients with the components as their last covariates
 * @param annotationColumns the names of the labels that follow each biomarker's own
 */
public record PreparedStudy(
    Options options,
    Patients patients,
    Propensity propensity,
    Components components,
    Partitioned<Tile> tiles,
    List<String> annotationColumns) {

  /**
   * Adds the components, checks that the patients can carry a model, and finds the propensities.
   */
  public static PreparedStudy of(
      Options options,
      Patients patients,
      List<String> covariateNames,
      PropensityColumns given,
      Partitioned<Tile> tiles,
      List<String> annotationColumns,
      Progress progress,
      Warnings warnings) {
    int count = options.get(MethodOptions.COMPONENTS);
    Partitioned<Tile> kept =
        count > 0 || Propensities.readsBiomarkers(options) ? tiles.cached("biomarkers") : tiles;
    Components components = Components.NONE;
    if (count > 0) {
      progress.start("components");
      components = Components.of(count, kept, patients, options);
    }
    Patients adjusted =
        patients.withCovariates(
            Stream.of(patients.covariates(), components.scores())
                .flatMap(Arrays::stream)
                .toArray(double[][]::new));
    Checks.enoughEvents(adjusted, options, warnings);

    progress.start("propensity");
    List<String> names =
        Stream.concat(covariateNames.stream(), components.names().stream()).toList();
    Propensity propensity =
        new Propensities(adjusted, names, options, warnings).estimate(given, kept, progress);
    return new PreparedStudy(options, adjusted, propensity, components, kept, annotationColumns);
  }

  /** The patients at some places, which rise. The propensity's diagnostics stay everybody's. */
  public PreparedStudy subset(int[] places) {
    int everybody = patients.size();
    return new PreparedStudy(
        options,
        patients.subset(places),
        new Propensity(Vectors.pick(propensity.values(), places), propensity.diagnostics()),
        components.subset(places),
        tiles.map(tile -> new PatientSubset(tile, everybody, places)),
        annotationColumns);
  }

  /** The same patients with other biomarkers, which have no annotations. */
  public PreparedStudy withBiomarkers(Partitioned<Tile> others) {
    return new PreparedStudy(options, patients, propensity, components, others, List.of());
  }

  /** For another analysis of the same data. The propensities and components stay. */
  public PreparedStudy withOptions(Options others) {
    return new PreparedStudy(others, patients, propensity, components, tiles, annotationColumns);
  }

  public Contrast model() {
    return Contrast.of(
        patients,
        OutcomeFamily.of(patients.outcome().type(), options.get(MethodOptions.TIES)),
        propensity.values(),
        ModelForm.of(options));
  }
}
