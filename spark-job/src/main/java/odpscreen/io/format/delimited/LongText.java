package odpscreen.io.format.delimited;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import odpscreen.io.format.LongRows;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.delimited.RowParser.Routes;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextChunk;
import odpscreen.io.storage.TextChunks;
import odpscreen.io.storage.TextFile;
import org.apache.spark.api.java.JavaRDD;

/** One delimited file whose rows are measurements. */
record LongText(TextFile text, RowFormat format, Routes routes, Meaning meaning)
    implements Serializable {
  private static final String ADVICE =
      "If the values are in another column, name it with --long-columns.";

  /** Hands on a parsed row. Runs on the executors. */
  interface Meaning extends Serializable {
    void read(RowParser row, LongRows.Sink sink);
  }

  /** With these columns as each row's numbers and texts. */
  static LongText of(Grid grid, List<Integer> numbers, List<Integer> texts, Meaning meaning) {
    return new LongText(
        grid.body(),
        grid.format(numbers),
        new Routes(grid.names().size(), ints(numbers), ints(texts), ADVICE),
        meaning);
  }

  static JavaRDD<LongRows> read(MatrixRequest request, List<LongText> files) {
    Storage storage = request.storage();
    LongText[] all = files.toArray(LongText[]::new);
    return TextChunks.read(request.spark(), storage, files.stream().map(LongText::text).toList())
        .map(chunk -> sink -> all[chunk.file()].read(storage, chunk, sink));
  }

  private void read(Storage storage, TextChunk chunk, LongRows.Sink sink) {
    RowParser rows = new RowParser(storage, text, chunk, format, routes);
    while (rows.nextRow()) {
      rows.parse();
      meaning.read(rows, sink);
    }
  }

  /** A row's first texts, as one biomarker's name and annotations. */
  static String biomarker(RowParser row, int labels, int nameColumn) {
    String name = filled(row, 0, nameColumn, "biomarker name");
    return labels == 1
        ? name.replace(LongRows.BETWEEN_LABELS, "")
        : Arrays.stream(row.texts(), 0, labels)
            .map(text -> text.replace(LongRows.BETWEEN_LABELS, ""))
            .collect(Collectors.joining(LongRows.BETWEEN_LABELS));
  }

  static String filled(RowParser row, int text, int column, String what) {
    if (row.texts()[text].isEmpty()) {
      throw row.fault(column, "the row has no " + what + ". Give it one, or remove it.");
    }
    return row.texts()[text];
  }

  private static int[] ints(List<Integer> list) {
    return list.stream().mapToInt(Integer::intValue).toArray();
  }
}
