package odpscreen.io.format.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import odpscreen.data.tile.Labels;
import odpscreen.engine.Partitioned.Task;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.storage.TextChunk;
import odpscreen.io.storage.TextFile;
import odpscreen.io.table.RawTable;
import odpscreen.io.text.LineCells;

/**
 * The lines of text files with one header and a row a patient. A first pass brings each row's
 * texts, such as its id, to the driver. The biomarkers' values never come there.
 */
public final class PatientLines {
  private final MatrixRequest request;
  private final List<TextFile> texts;

  /** What the first pass found, in the order of the files, and within each by offset. */
  private final List<ChunkIndex> chunks = new ArrayList<>();

  /** What the first pass finds in one chunk. */
  private static final class ChunkIndex implements Serializable {
    private static final long serialVersionUID = 1L;

    final int file;
    final long order;
    final long[] rowOrders;
    final Labels texts;

    /** How many lines of the chunk end before each row, and last how many end in all of it. */
    final int[] lineBreaks;

    ChunkIndex(TextChunk chunk, RowCursor rows, boolean countLines) {
      List<String[]> found = new ArrayList<>();
      IntStream.Builder rowStarts = IntStream.builder();
      while (rows.nextRow()) {
        rows.parse();
        found.add(rows.texts().clone());
        rowStarts.add(rows.rowStart());
      }
      int[] starts = rowStarts.add(chunk.bytes().length).build().toArray();
      file = chunk.file();
      order = chunk.order(0);
      rowOrders = Arrays.stream(starts, 0, found.size()).mapToLong(chunk::order).toArray();
      texts = Labels.of(found);
      lineBreaks = new int[countLines ? starts.length : 0];
      for (int row = 0, counted = 0, breaks = 0; row < lineBreaks.length; row++) {
        breaks += LineCells.lineBreaks(chunk.bytes(), counted, starts[row]);
        counted = starts[row];
        lineBreaks[row] = breaks;
      }
    }
  }

  /** Tests a row by its texts. The others are passed over, as if they were not there. */
  private Predicate<String[]> wanted = row -> true;

  private PatientLines(MatrixRequest request, List<TextFile> texts) {
    this.request = request;
    this.texts = texts;
  }

  /**
   * Makes the first pass.
   *
   * @param labels makes a cursor that gives each row's texts
   * @param countLines whether {@link #tables} is wanted, which costs another look at every byte
   */
  public static PatientLines scan(
      MatrixRequest request,
      List<TextFile> texts,
      Task<byte[], RowCursor> labels,
      boolean countLines) {
    PatientLines lines = new PatientLines(request, texts);
    RowSource.readAll(
            request,
            RowSource.ofEach(texts, labels),
            (chunk, rows) -> List.of(new ChunkIndex(chunk, rows, countLines)))
        .collect(1, lines.chunks::add);
    lines.chunks.sort(Comparator.comparingLong(chunk -> chunk.order));
    return lines;
  }

  /**
   * What the second pass needs of these files, which is without the rows' texts.
   *
   * @param samples the id of each row
   * @param values makes a cursor that gives a number for each of {@code biomarkers}
   */
  public PatientFiles forValues(
      FileSamples samples, Labels biomarkers, Task<byte[], RowCursor> values) {
    long[] orders =
        chunks.stream()
            .flatMapToLong(chunk -> rowsOf(chunk).mapToLong(row -> chunk.rowOrders[row]))
            .toArray();
    return new PatientFiles(RowSource.ofEach(texts, values), orders, samples, biomarkers);
  }

  /** Goes on with only the rows whose texts pass a test. */
  public void keep(Predicate<String[]> test) {
    wanted = test;
  }

  private IntStream rowsOf(ChunkIndex chunk) {
    return IntStream.range(0, chunk.rowOrders.length)
        .filter(row -> wanted.test(chunk.texts.row(row)));
  }

  /** How many rows there are. */
  public long size() {
    return chunks.stream().mapToLong(chunk -> rowsOf(chunk).count()).sum();
  }

  /** Each row's texts. */
  public List<String[]> rows() {
    return chunks.stream().flatMap(chunk -> rowsOf(chunk).mapToObj(chunk.texts::row)).toList();
  }

  /** Each file's rows of texts, with their line numbers. */
  public List<RawTable> tables() {
    List<RawTable> tables =
        texts.stream().map(text -> new RawTable(text.name(), "line", new ArrayList<>())).toList();
    long[] line =
        texts.stream().mapToLong(text -> text.lineAt(request.storage(), text.start())).toArray();
    for (ChunkIndex chunk : chunks) {
      List<RawTable.Line> lines = tables.get(chunk.file).lines();
      for (int row : rowsOf(chunk).toArray()) {
        long number = line[chunk.file] + chunk.lineBreaks[row];
        lines.add(new RawTable.Line(number, List.of(chunk.texts.row(row))));
      }
      line[chunk.file] += chunk.lineBreaks[chunk.rowOrders.length];
    }
    return tables;
  }
}
