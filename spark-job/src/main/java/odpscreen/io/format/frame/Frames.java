package odpscreen.io.format.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.LongColumns;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.match.KnownIds;
import odpscreen.io.storage.Limits;
import odpscreen.io.table.RawTable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.FractionalType;
import org.jspecify.annotations.Nullable;

/** A caller's Dataset, or a Parquet table, as biomarkers or as clinical data. */
public final class Frames {
  /** The value of {@code --input-format} which says that a row is a patient. */
  public static final String PATIENTS_AS_ROWS = "patients-as-rows";

  private static final int NAMES_TO_ORIENT_BY = 200;

  private Frames() {}

  public static MatrixSource matrix(Dataset<Row> data, InputSpec spec, KnownIds known) {
    return matrix("dataset", new Frame("The biomarker Dataset", data, null), spec, known);
  }

  static MatrixSource matrix(String format, Frame frame, InputSpec spec, KnownIds known) {
    Layouts layouts = new Layouts(frame, spec, known);
    if (PATIENTS_AS_ROWS.equals(spec.find(InputOptions.INPUT_FORMAT))) {
      return PatientRowsMatrix.open(format, frame, layouts.byPatient());
    }
    LongFrame asLong = new LongFrame(frame);
    // An array holds the values of a row, whatever the other columns are called.
    Optional<LongColumns> columns =
        layouts.hasArrays()
                && frame.find("value") < 0
                && spec.get(InputOptions.LONG_COLUMNS).isEmpty()
            ? Optional.empty()
            : LongColumns.find(asLong, spec, known);
    if (columns.isPresent()) {
      return asLong.open(format, columns.get());
    }
    Layout layout = layouts.byBiomarker();
    if (!known.isEmpty()
        && spec.patientIds().isEmpty()
        && layout.entries().stream().noneMatch(known::contains)) {
      Layout turned = layouts.byPatient();
      List<String> names = PatientRowsMatrix.ids(turned).take(NAMES_TO_ORIENT_BY);
      if (2 * names.stream().filter(known::contains).count() > names.size()) {
        return PatientRowsMatrix.open(format, frame, turned);
      }
    }
    if (layout.entries().isEmpty()) {
      throw new InputException(
          frame.source()
              + " doesn't say whose values its array holds, and patients are never matched by position."
              + " List their ids in its order with --patient-ids, or add an array column \"patients\".");
    }
    return new BiomarkerRowsMatrix(format, frame, layout);
  }

  /** The plain columns as text, under their names; arrays, vectors and the like are left out. */
  public static RawTable cells(Dataset<Row> data) {
    return cells(new Frame("The clinical Dataset", data, null));
  }

  static RawTable cells(Frame frame) {
    int[] plain =
        IntStream.range(0, frame.fields().size())
            .filter(column -> Layouts.isPlain(frame.fields().get(column).dataType()))
            .toArray();
    int mostRows = Limits.TABLE_CELLS / Math.max(1, plain.length);
    List<Row> rows =
        frame
            .select(
                Arrays.stream(plain).mapToObj(column -> cell(frame, column)).toArray(Column[]::new))
            .limit(mostRows + 1)
            .collectAsList();
    if (rows.size() > mostRows) {
      throw new InputException(
          "%s has more cells than the limit of %s. Select the columns that the analysis uses."
              .formatted(frame.source(), Words.number(Limits.TABLE_CELLS)));
    }
    List<RawTable.Line> lines = new ArrayList<>();
    lines.add(
        new RawTable.Line(
            0, Arrays.stream(plain).mapToObj(c -> frame.fields().get(c).name()).toList()));
    for (Row row : rows) {
      lines.add(
          new RawTable.Line(
              lines.size(),
              IntStream.range(0, plain.length).mapToObj(c -> text(row.get(c))).toList()));
    }
    return new RawTable(frame.source(), "row", lines);
  }

  private static Column cell(Frame frame, int column) {
    return frame.fields().get(column).dataType() instanceof FractionalType
        ? Frame.column(column)
        : Frame.text(column);
  }

  /** MLlib keeps labels as doubles, and the level 1.0 is the level 1. */
  private static String text(@Nullable Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new java.math.BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }
    return value == null ? "" : value.toString();
  }
}
