package odpscreen.io.format.frame;

import java.util.Arrays;
import java.util.List;
import odpscreen.io.format.frame.SqlValues.Numbers;
import org.apache.spark.api.java.JavaRDD;

/** A table with a column for each entry. */
record ColumnLayout(Frame frame, List<Integer> labels, List<Integer> numeric, TextValues texts)
    implements FrameLayout {
  @Override
  public List<String> entries() {
    return numeric.stream().map(frame::name).toList();
  }

  @Override
  public JavaRDD<NumberRow> rows(int[] entries, boolean ordered) {
    List<Integer> wanted = Arrays.stream(entries).mapToObj(numeric::get).toList();
    return frame
        .wideFiles()
        .flatMap(files -> WideParquet.rows(files, frame.fields(), labels, wanted))
        .orElseGet(() -> throughSql(wanted, ordered));
  }

  private JavaRDD<NumberRow> throughSql(List<Integer> wanted, boolean ordered) {
    Numbers[] numbers =
        wanted.stream()
            .map(column -> texts.numbers(frame.type(column), frame.name(column)))
            .toArray(Numbers[]::new);
    return frame.rows(
        labels,
        wanted.stream().map(Frame::column).toList(),
        ordered,
        (row, first, name) -> {
          double[] values = new double[numbers.length];
          for (int i = 0; i < values.length; i++) {
            values[i] = row.number(numbers[i], first + i);
          }
          return values;
        });
  }
}
