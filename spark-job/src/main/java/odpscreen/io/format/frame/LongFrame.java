package odpscreen.io.format.frame;

import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import odpscreen.base.text.Words;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.frame.SqlValues.Numbers;
import odpscreen.io.format.layout.LongColumns;
import odpscreen.io.format.layout.LongRows;
import odpscreen.io.format.layout.LongTable;
import odpscreen.io.format.layout.MeasurementFilter;
import odpscreen.io.format.layout.TablePreview;
import odpscreen.io.text.CellValues;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/** A Parquet table or a Dataset with a row a measurement. */
record LongFrame(Frame frame) implements TablePreview {
  private static final int ROWS_AT_A_TIME = 1 << 20;

  @Override
  public String source() {
    return frame.source();
  }

  @Override
  public List<String> names() {
    return frame.fields().stream()
        .map(field -> LayoutChoice.isPlain(field.dataType()) ? field.name() : "")
        .toList();
  }

  @Override
  public boolean holdsNumbers(int column) {
    return SqlValues.isNumber(frame.type(column));
  }

  @Override
  public List<String> cells(int column) {
    return List.of();
  }

  MatrixSource open(SparkEngine engine, String format, LongColumns columns, InputSpec spec) {
    StructField value = frame.fields().get(columns.value());
    if (!holdsNumbers(columns.value()) && !(value.dataType() instanceof StringType)) {
      throw new InputException(
          source()
              + ", column "
              + Words.quote(value.name())
              + ": its type is "
              + Words.printable(value.dataType().simpleString())
              + ", not a number. Cast it to double.");
    }
    MeasurementFilter filter = columns.filter(this, spec);
    Column[] chosen =
        Stream.concat(
                Stream.of(Frame.column(columns.value())),
                Stream.of(List.of(columns.patient()), columns.labels(), filter.columnsIn(this))
                    .flatMap(List::stream)
                    .map(Frame::text))
            .toArray(Column[]::new);
    String source = source();
    Numbers numbers =
        new TextValues(source, CellValues.of(spec.options()))
            .numbers(value.dataType(), value.name());
    int fields = 2 + columns.labels().size();
    JavaRDD<LongRows> table =
        SqlValues.rowsOf(frame.select(chosen))
            .mapPartitions(
                rows ->
                    batches(
                        source,
                        ParquetFaults.reportingDamage(source, rows),
                        numbers,
                        fields,
                        filter));
    return LongTable.scan(source, engine.of(table), filter)
        .matrix(format, columns.annotationNames(this), LongTable.Pairs.MEASURED);
  }

  /**
   * Cuts a partition's rows into batches, each of which must be read before the next is asked for.
   */
  private static Iterator<LongRows> batches(
      String source,
      Iterator<SqlValues> rows,
      Numbers numbers,
      int fields,
      MeasurementFilter filter) {
    LongRows batch =
        sink -> {
          for (int read = 0; read < ROWS_AT_A_TIME && rows.hasNext(); read++) {
            SqlValues row = rows.next();
            IntFunction<String> filtered = column -> text(row, fields + column);
            filter.tally(filtered, sink);
            if (!filter.keeps(filtered)) {
              continue;
            }
            StringBuilder biomarker = new StringBuilder(required(source, row, 2, "biomarker name"));
            for (int field = 3; field < fields; field++) {
              biomarker.append(LongRows.BETWEEN_LABELS).append(text(row, field));
            }
            sink.accept(
                biomarker.toString(),
                required(source, row, 1, "patient id"),
                row.number(numbers, 0));
          }
        };
    return Stream.iterate(batch, same -> rows.hasNext(), same -> same).iterator();
  }

  private static String required(String source, SqlValues row, int field, String what) {
    String text = text(row, field);
    if (text.isEmpty()) {
      throw new InputException(
          source + " has a value with no " + what + ". Give it one, or drop it.");
    }
    return text;
  }

  private static String text(SqlValues row, int field) {
    return row.isNull(field) ? "" : row.text(field).toString().replace(LongRows.BETWEEN_LABELS, "");
  }
}
