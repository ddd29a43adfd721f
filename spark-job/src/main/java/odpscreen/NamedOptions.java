package odpscreen;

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

/** Reads options that a program gave by the names of their flags. */
final class NamedOptions {
  private NamedOptions() {}

  static InputSpec read(Map<String, ?> given, List<Option<?>> known) {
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
    return InputSpec.of(Options.DEFAULTS.withNamed(plain, known))
        .withData(biomarkers, patients, clinical);
  }
}
