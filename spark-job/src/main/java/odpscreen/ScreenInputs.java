package odpscreen;

import java.util.ArrayList;
import java.util.List;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Where a study's data are. Paths may be on any Hadoop file system; formats, orientation and the id
 * column are found from the content unless they are set here.
 *
 * <pre>{@code
 * ScreenInputs.builder().biomarkers("expression.tsv.gz").clinical("patients.csv").build();
 * }</pre>
 */
public final class ScreenInputs {
  private final InputSpec spec;

  private ScreenInputs(InputSpec spec) {
    this.spec = spec;
  }

  /** An empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  InputSpec spec() {
    return spec;
  }

  /** Each method does what the command line's flag of the same name does. */
  public static final class Builder {
    private Options options = Options.DEFAULTS;
    private @Nullable Dataset<Row> biomarkerData;
    private List<String> patientIds = List.of();

    private final List<String> clinical = new ArrayList<>();
    private @Nullable Dataset<Row> clinicalData;

    private Builder() {}

    public Builder biomarkers(String path) {
      biomarkerData = null;
      return set(InputOptions.BIOMARKERS, path);
    }

    /** The matrix, in any of the layouts of a Parquet input. */
    public Builder biomarkers(Dataset<Row> data) {
      options = options.with(InputOptions.BIOMARKERS, null);
      biomarkerData = data;
      return this;
    }

    /**
     * Takes a row for each biomarker, with an array or vector column that holds these patients in
     * this order.
     */
    public Builder biomarkers(Dataset<Row> data, List<String> patients) {
      patientIds = List.copyOf(patients);
      return biomarkers(data);
    }

    public Builder patientIds(String path) {
      return set(InputOptions.PATIENT_IDS, path);
    }

    /** Adds a clinical file. Several are joined. */
    public Builder clinical(String path) {
      clinical.add(path);
      return set(InputOptions.CLINICAL, clinical);
    }

    /** The clinical data, a row a patient. It is collected on the driver. */
    public Builder clinical(Dataset<Row> data) {
      clinicalData = data;
      return this;
    }

    public Builder id(String column) {
      return set(InputOptions.ID, column);
    }

    public Builder patient(String column) {
      return set(InputOptions.PATIENT, column);
    }

    public Builder inputFormat(String name) {
      return set(InputOptions.INPUT_FORMAT, name);
    }

    public Builder sheet(String name) {
      return set(InputOptions.SHEET, name);
    }

    public Builder annotation(String path) {
      return set(InputOptions.ANNOTATION, path);
    }

    public Builder annotationColumns(String... columns) {
      return set(InputOptions.ANNOTATION_COLUMNS, columns);
    }

    public Builder clinicalColumns(String... columns) {
      return set(InputOptions.CLINICAL_COLUMNS, columns);
    }

    public Builder excludeSamples(String... samples) {
      return set(InputOptions.EXCLUDE_SAMPLES, samples);
    }

    public Builder repeatedSamples(String choice) {
      return set(InputOptions.REPEATED_SAMPLES, choice);
    }

    public Builder decimalMark(String choice) {
      return set(InputOptions.DECIMAL_MARK, choice);
    }

    public Builder encoding(String name) {
      return set(InputOptions.ENCODING, name);
    }

    /**
     * Builds the inputs.
     *
     * @throws InputException if no biomarkers were given
     */
    public ScreenInputs build() {
      return new ScreenInputs(
          InputSpec.of(options)
              .withData(biomarkerData, patientIds, clinicalData)
              .requireBiomarkers());
    }

    private Builder set(Option<?> option, Object value) {
      options = options.withParsed(option, value);
      return this;
    }
  }
}
