package odpscreen.io.format.delimited;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import odpscreen.engine.Partitioned;
import odpscreen.engine.Partitioned.Task;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.delimited.RowParser.RowEdit;
import odpscreen.io.format.layout.LongRows;
import odpscreen.io.format.layout.LongTable;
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
  }

  /** A file with these columns as each row's numbers and texts. */
  static LongText of(
      Grid grid, List<Integer> numbers, List<Integer> texts, Measurement measurement) {
    Task<byte[], RowCursor> parser =
        RowParser.of(grid.format(numbers), numbers, texts, ADVICE, RowEdit.NONE);
    return new LongText(new RowSource(grid.body(), parser), measurement);
  }

  /** Makes the first pass over the files of one table. */
  static LongTable scan(MatrixRequest request, List<LongText> texts) {
    Storage storage = request.storage();
    LongText[] files = texts.toArray(LongText[]::new);
    Partitioned<LongRows> rows =
        TextChunks.read(
            request.engine(),
            storage,
            texts.stream().map(text -> text.source.text()).toList(),
            chunk -> List.<LongRows>of(sink -> files[chunk.file()].read(storage, chunk, sink)));
    return LongTable.scan(request.source(), rows);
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
