package odpscreen.app.pipeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.ValueType;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * One screen, as asked for.
 *
 * @param arguments the command line, where there was one
 */
public record ScreenRequest(InputSpec inputs, List<String> arguments) {
  public Options options() {
    return inputs.options();
  }

  /**
   * Reads options by the names of their flags. The matrix and the clinical data may be Datasets.
   */
  public static InputSpec inputs(Map<String, ?> given, List<Option<?>> known, Options defaults) {
    Map<String, Object> plain = new LinkedHashMap<>();
    Dataset<Row> biomarkers = null;
    Dataset<Row> clinical = null;
    List<String> patients = List.of();
    for (Map.Entry<String, ?> entry : given.entrySet()) {
      Option<?> option = Option.named(entry.getKey(), known);
      Object value = entry.getValue();
      if (value == null) {
        continue;
      }
      if (value instanceof Dataset<?> data) {
        if (option.equals(InputOptions.BIOMARKERS)) {
          biomarkers = data.toDF();
        } else if (option.equals(InputOptions.CLINICAL)) {
          clinical = data.toDF();
        } else {
          throw new InputException(option.flag() + " can't be a DataFrame.");
        }
      } else if (option.equals(InputOptions.PATIENT_IDS) && !(value instanceof String)) {
        patients = ValueType.texts(value);
      } else {
        plain.put(entry.getKey(), value);
      }
    }
    return InputSpec.of(defaults.withNamed(plain, known))
        .withData(biomarkers, patients, clinical)
        .requireBiomarkers();
  }
}
