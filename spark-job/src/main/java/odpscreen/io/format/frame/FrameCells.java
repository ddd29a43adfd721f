package odpscreen.io.format.frame;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.Limits;
import odpscreen.io.table.RawTable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.FractionalType;
import org.jspecify.annotations.Nullable;

/** Brings a small Dataset or Parquet table to the driver, as clinical data or annotations. */
public final class FrameCells {
  private FrameCells() {}

  /** The plain columns as text, under their names; arrays, vectors and the like are left out. */
  public static RawTable of(Dataset<Row> data) {
    return of(new Frame("The clinical Dataset", data, null));
  }

  static RawTable of(Frame frame) {
    int[] plain =
        IntStream.range(0, frame.fields().size())
            .filter(column -> LayoutChoice.isPlain(frame.type(column)))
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
    lines.add(new RawTable.Line(0, Arrays.stream(plain).mapToObj(frame::name).toList()));
    for (Row row : rows) {
      lines.add(
          new RawTable.Line(
              lines.size(),
              IntStream.range(0, plain.length).mapToObj(c -> text(row.get(c))).toList()));
    }
    return new RawTable(frame.source(), "row", lines);
  }

  private static Column cell(Frame frame, int column) {
    return frame.type(column) instanceof FractionalType
            || frame.type(column) instanceof DayTimeIntervalType
        ? Frame.column(column)
        : Frame.text(column);
  }

  /**
   * A cell as text. MLlib keeps labels as doubles, so the level 1.0 is written as 1. A length of
   * time is its days.
   */
  private static String text(@Nullable Object value) {
    if (value instanceof Duration length) {
      return text(length.toMillis() / (double) Duration.ofDays(1).toMillis());
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }
    return value == null ? "" : value.toString();
  }
}
