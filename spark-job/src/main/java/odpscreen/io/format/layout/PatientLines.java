package odpscreen.io.format.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.engine.Partitioned.Task;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.PatientRows.PatientRow;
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

  /**
   * Files that hold some of a matrix's biomarkers for all of its patients.
   *
   * @param samples the id of each line
   * @param values makes a cursor that gives a number for each of {@code biomarkers}
   */
  public record Group(
      PatientLines lines, FileSamples samples, Labels biomarkers, Task<byte[], RowCursor> values) {}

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
    lines
        .readAll(labels, (chunk, rows) -> List.of(new ChunkIndex(chunk, rows, countLines)))
        .collect(1, lines.chunks::add);
    lines.chunks.sort(Comparator.comparingLong(chunk -> chunk.order));
    return lines;
  }

  /** Starts to describe a matrix whose biomarkers are those of each group in turn. */
  public static MatrixSource.Builder matrix(String format, List<Group> groups) {
    FileSamples.requireSame(groups.stream().map(Group::samples).toList());
    return MatrixSource.builder(
        format, groups.get(0).samples().ids(), columns -> tiles(groups, columns));
  }

  /** How many rows there are. */
  public long size() {
    return chunks.stream().mapToLong(chunk -> chunk.rowOrders.length).sum();
  }

  /** Each row's texts. */
  public List<String[]> rows() {
    return chunks.stream()
        .flatMap(chunk -> IntStream.range(0, chunk.rowOrders.length).mapToObj(chunk.texts::row))
        .toList();
  }

  /** Each file's rows of texts, with their line numbers. */
  public List<RawTable> tables() {
    List<RawTable> tables =
        texts.stream().map(text -> new RawTable(text.name(), "line", new ArrayList<>())).toList();
    long[] line =
        texts.stream().mapToLong(text -> text.lineAt(request.storage(), text.start())).toArray();
    for (ChunkIndex chunk : chunks) {
      List<RawTable.Line> lines = tables.get(chunk.file).lines();
      for (int row = 0; row < chunk.rowOrders.length; row++) {
        long number = line[chunk.file] + chunk.lineBreaks[row];
        lines.add(new RawTable.Line(number, List.of(chunk.texts.row(row))));
      }
      line[chunk.file] += chunk.lineBreaks[chunk.rowOrders.length];
    }
    return tables;
  }

  private static Partitioned<Tile> tiles(List<Group> groups, int[] columns) {
    List<Partitioned<Tile>> tiles = new ArrayList<>();
    long firstOrder = 0;
    for (Group group : groups) {
      int[] wanted = group.samples().indexesOf(groups.get(0).samples(), columns);
      Partitioned<PatientRow> rows = group.lines().values(group.values(), wanted);
      tiles.add(PatientRows.tiles(rows, columns.length, group.biomarkers(), firstOrder));
      firstOrder += group.biomarkers().rows();
    }
    return tiles.stream().reduce(Partitioned::union).orElseThrow();
  }

  /** The second pass, which knows each wanted row by where the first found it. */
  private Partitioned<PatientRow> values(Task<byte[], RowCursor> cursors, int[] wanted) {
    long[] orders =
        chunks.stream().flatMapToLong(chunk -> Arrays.stream(chunk.rowOrders)).toArray();
    int[] positions = FileSamples.positions(orders.length, wanted);
    return readAll(
        cursors,
        (chunk, rows) -> {
          List<PatientRow> found = new ArrayList<>();
          while (rows.nextRow()) {
            int patient = Arrays.binarySearch(orders, chunk.order(rows.rowStart()));
            if (patient >= 0 && positions[patient] >= 0) {
              rows.parse();
              found.add(new PatientRow(positions[patient], rows.numbers().clone()));
            } else {
              rows.skip();
            }
          }
          return found;
        });
  }

  private <R> Partitioned<R> readAll(Task<byte[], RowCursor> cursors, RowSource.ChunkTask<R> task) {
    return RowSource.readAll(
        request, texts.stream().map(text -> new RowSource(text, cursors)).toList(), task);
  }
}
