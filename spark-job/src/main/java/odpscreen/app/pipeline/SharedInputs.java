package odpscreen.app.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.open.Sources;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Opens each study's files once for all the analyses of a plan, and says which of them have the
 * same matrix.
 */
final class SharedInputs {
  /** These are applied to files that are open already. */
  private static final List<Option<?>> AFTER_OPENING =
      List.of(
          InputOptions.WHERE,
          InputOptions.PATIENT,
          InputOptions.CLINICAL_MISSING,
          InputOptions.EXCLUDE_SAMPLES,
          InputOptions.REPEATED_SAMPLES);

  /** These can change how a matrix is read only by changing which of its columns are samples. */
  private static final List<Option<?>> OF_CLINICAL_FILES =
      List.of(InputOptions.CLINICAL, InputOptions.ID, InputOptions.SHEET);

  private final StudyRun run;
  private final Map<List<Object>, StudyRun.OpenedFiles> opened = new HashMap<>();

  SharedInputs(StudyRun run) {
    this.run = run;
  }

  StudyRun.OpenedFiles open(InputSpec spec) {
    List<Object> files = List.of(reading(spec, List.of()), identityOf(spec.clinicalData()));
    List<Object> filtered = List.of(files, spec.get(InputOptions.WHERE));
    StudyRun.OpenedFiles known = opened.getOrDefault(files, opened.get(filtered));
    if (known == null) {
      known = run.open(spec);
      // Several clinical tables may have been filtered before they were joined.
      boolean joined =
          known.sources().files().stream().filter(file -> file.role().equals("clinical")).count()
              > 1;
      opened.put(joined ? filtered : files, known);
    }
    return known.suiting(spec);
  }

  /** Equal for two analyses whose matrices have the same values in the same places. */
  static Object matrixKey(InputSpec spec, Sources sources) {
    MatrixSource matrix = Objects.requireNonNull(sources.matrix());
    return List.of(
        reading(spec, OF_CLINICAL_FILES),
        matrix.format(),
        matrix.patients(),
        matrix.annotationColumns());
  }

  private static List<Object> reading(InputSpec spec, List<Option<?>> ignored) {
    return List.of(
        InputOptions.GROUP.options().stream()
            .filter(option -> !AFTER_OPENING.contains(option) && !ignored.contains(option))
            .map(spec.options()::texts)
            .toList(),
        identityOf(spec.biomarkerData()),
        spec.patientIds());
  }

  /** Two DataFrames of one Dataset are different objects with the same query. */
  private static Object identityOf(@Nullable Dataset<Row> data) {
    return data == null ? "" : data.queryExecution();
  }
}
