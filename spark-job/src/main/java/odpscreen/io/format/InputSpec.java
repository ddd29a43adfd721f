package odpscreen.io.format;

import java.util.ArrayList;
import java.util.List;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.error.InputException;
import odpscreen.io.text.CellText;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * A run's options, with the inputs that a program hands over instead of a path.
 *
 * @param patientIds the patients of an array or vector column, in its order
 * @param clinicalData is joined with the clinical files, if there are both
 * @param usedColumns the clinical columns that the options name, which are no biomarkers
 */
public record InputSpec(
    Options options,
    @Nullable Dataset<Row> biomarkerData,
    List<String> patientIds,
    @Nullable Dataset<Row> clinicalData,
    List<String> usedColumns) {
  private static final String DATASET = "(Dataset)";

  public static InputSpec of(Options options) {
    return new InputSpec(options, null, List.of(), null, options.clinicalColumns());
  }

  /** A matrix and its clinical files, with every default. */
  public static InputSpec of(@Nullable String biomarkers, String... clinical) {
    return of(
        Options.DEFAULTS
            .with(InputOptions.BIOMARKERS, biomarkers)
            .with(InputOptions.CLINICAL, List.of(clinical)));
  }

  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  public <T> @Nullable T find(Option<T> option) {
    return options.find(option);
  }

  /** Whether clinical data were given, as files or as a Dataset. */
  public boolean hasClinical() {
    return !get(InputOptions.CLINICAL).isEmpty() || clinicalData != null;
  }

  /** Whether no flag says what a row of the matrix is. */
  public boolean leavesLayoutOpen() {
    return find(InputOptions.INPUT_FORMAT) == null && find(InputOptions.NAME_COLUMN) == null;
  }

  /** The code page for text that is not UTF-8. */
  public String codePage() {
    return CellText.codePage(find(InputOptions.ENCODING));
  }

  /** Refuses a run that has neither a path nor a Dataset of biomarkers. */
  public InputSpec requireBiomarkers() {
    if (find(InputOptions.BIOMARKERS) == null && biomarkerData == null) {
      throw new InputException("No biomarkers were given: pass --biomarkers PATH.");
    }
    return this;
  }

  public InputSpec withAll(Options others) {
    Options all = options.withAll(others);
    return new InputSpec(all, biomarkerData, patientIds, clinicalData, all.clinicalColumns());
  }

  public InputSpec withData(
      @Nullable Dataset<Row> biomarkers, List<String> ids, @Nullable Dataset<Row> clinical) {
    return new InputSpec(options, biomarkers, ids, clinical, usedColumns);
  }

  public InputSpec withPatientIds(List<String> ids) {
    return withData(biomarkerData, ids, clinicalData);
  }

  /** The options as a run's summary records them, with the word "(Dataset)" for each Dataset. */
  public Options recorded() {
    List<String> clinical = new ArrayList<>(get(InputOptions.CLINICAL));
    if (clinicalData != null) {
      clinical.add(DATASET);
    }
    Options recorded = options.with(InputOptions.CLINICAL, List.copyOf(clinical));
    return biomarkerData == null ? recorded : recorded.with(InputOptions.BIOMARKERS, DATASET);
  }
}
