package odpscreen.io.format.frame;

import java.util.List;
import java.util.Optional;
import odpscreen.base.option.InputOptions;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.LongColumns;
import odpscreen.io.match.KnownIds;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Opens a caller's Dataset or a Parquet table as a matrix, whichever way round it is. */
public final class Frames {
  /** The value of {@code --input-format} which says that a row is a patient. */
  public static final String PATIENTS_AS_ROWS = "patients-as-rows";

  private static final int NAMES_TO_ORIENT_BY = 200;

  private Frames() {}

  public static MatrixSource matrix(
      SparkEngine engine, Dataset<Row> data, InputSpec spec, KnownIds known) {
    return matrix(engine, "dataset", new Frame("The biomarker Dataset", data, null), spec, known);
  }

  static MatrixSource matrix(
      SparkEngine engine, String format, Frame frame, InputSpec spec, KnownIds known) {
    FrameMatrix matrix = new FrameMatrix(engine, format, frame);
    LayoutChoice layouts = new LayoutChoice(frame, spec, known);
    if (PATIENTS_AS_ROWS.equals(spec.find(InputOptions.INPUT_FORMAT))) {
      return matrix.byPatient(layouts.byPatient());
    }
    LongFrame asLong = new LongFrame(frame);
    // An array holds the values of a row, whatever the other columns are called.
    Optional<LongColumns> columns =
        ((layouts.hasArrays() && frame.find("value") < 0)
                    || spec.find(InputOptions.NAME_COLUMN) != null)
                && spec.get(InputOptions.LONG_COLUMNS).isEmpty()
            ? Optional.empty()
            : LongColumns.find(asLong, spec, known);
    if (columns.isPresent()) {
      return asLong.open(engine, format, columns.get(), spec);
    }
    FrameLayout layout = layouts.byBiomarker();
    if (!known.isEmpty()
        && spec.patientIds().isEmpty()
        && layout.entries().stream().noneMatch(known::contains)) {
      FrameLayout transposed = layouts.byPatient();
      List<String> names = transposed.rowNames().take(NAMES_TO_ORIENT_BY);
      if (2 * names.stream().filter(known::contains).count() > names.size()) {
        return matrix.byPatient(transposed);
      }
    }
    if (layout.entries().isEmpty()) {
      throw new InputException(
          frame.source()
              + " doesn't say whose values its array holds, and patients are never matched by position."
              + " List their ids in its order with --patient-ids, or add an array column \"patients\".");
    }
    return matrix.byBiomarker(layout);
  }
}
