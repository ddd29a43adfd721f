package odpscreen.io.format.delimited;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.engine.Partitioned;
import odpscreen.engine.Partitioned.Task;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.delimited.RowParser.RowEdit;
import odpscreen.io.format.layout.LongRows;
import odpscreen.io.format.layout.LongTable;
import odpscreen.io.format.layout.MeasurementFilter;
import odpscreen.io.format.layout.RowCursor;
import odpscreen.io.format.layout.RowSource;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextChunk;
import odpscreen.io.storage.TextChunks;
import odpscreen.io.text.LineFault;

/** One delimited file whose rows are measurements. */
record LongText(RowSource source, Measurement measurement) implements Serializable {
  private static final String ADVICE =
      "If the values are in another column, name it with --long-columns.";

  /** Tells a sink what a parsed row measures. It runs inside tasks. */
  interface Measurement extends Serializable {
    void read(RowCursor row, LongRows.Sink sink);

    /** Tells the sink what a row that was not chosen still shows. */
    default void passOver(RowCursor row, LongRows.Sink sink) {}
  }

  /**
   * A file with these columns as each row's numbers and first texts, and with only the rows that a
   * filter keeps.
   */
  static LongText of(
      Grid grid,
      List<Integer> numbers,
      List<Integer> texts,
      MeasurementFilter filter,
      Measurement measurement) {
    List<Integer> filtered = filter.columnsIn(grid);
    List<Integer> all =
        Stream.concat(texts.stream(), filtered.stream().filter(column -> !texts.contains(column)))
            .toList();
    int[] places = filtered.stream().mapToInt(all::indexOf).toArray();
    Task<String[], Boolean> wanted = cells -> filter.keeps(column -> cells[places[column]]);
    Task<byte[], RowCursor> parser =
        RowParser.of(grid.format(numbers), numbers, all, ADVICE, RowEdit.NONE, wanted);
    return new LongText(
        new RowSource(grid.body(), parser),
        (row, sink) -> {
          filter.tally(column -> row.texts()[places[column]], sink);
          if (wanted.apply(row.texts())) {
            measurement.read(row, sink);
          } else {
            measurement.passOver(row, sink);
          }
        });
  }

  /** Makes the first pass over the files of one table. */
  static LongTable scan(MatrixRequest request, List<LongText> texts, MeasurementFilter filter) {
    Storage storage = request.storage();
    LongText[] files = texts.toArray(LongText[]::new);
    Partitioned<LongRows> rows =
        TextChunks.read(
            request.engine(),
            storage,
            texts.stream().map(text -> text.source.text()).toList(),
            chunk -> List.<LongRows>of(sink -> files[chunk.file()].read(storage, chunk, sink)));
    return LongTable.scan(request.source(), rows, filter);
  }

  private void read(Storage storage, TextChunk chunk, LongRows.Sink sink) {
    source.forEachRow(storage, chunk, row -> measurement.read(row, sink));
  }

  /** The key of the biomarker that a row's first texts name and describe. */
  static String biomarker(RowCursor row, int labels, String nameColumn) {
    String name = required(row.texts()[0], nameColumn, "biomarker name");
    return labels == 1
        ? name.replace(LongRows.BETWEEN_LABELS, "")
        : Arrays.stream(row.texts(), 0, labels)
            .map(text -> text.replace(LongRows.BETWEEN_LABELS, ""))
            .collect(Collectors.joining(LongRows.BETWEEN_LABELS));
  }

  /** Refuses an empty cell, which should have held {@code what}. */
  static String required(String cell, String column, String what) {
    if (cell.isEmpty()) {
      throw new LineFault(column, "the row has no " + what + ". Give it one, or remove it.");
    }
    return cell;
  }
}
