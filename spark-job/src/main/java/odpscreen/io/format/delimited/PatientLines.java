package odpscreen.io.format.delimited;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Tile;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.Transposer;
import odpscreen.io.format.Transposer.PatientRow;
import odpscreen.io.format.delimited.RowParser.Routes;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextChunk;
import odpscreen.io.storage.TextChunks;
import odpscreen.io.storage.TextFile;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.RawTable;
import odpscreen.io.table.TableJoin;
import odpscreen.io.table.Tables;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.Delimiter;
import odpscreen.io.text.LineCells;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/**
 * Files with one header and a row a patient. A first pass brings the ids and clinical cells to the
 * driver; the biomarkers' values never come there.
 *
 * @param orders each patient's {@link TextChunk#order}, rising
 */
record PatientLines(
    Storage storage,
    List<TextFile> texts,
    RowFormat format,
    List<Integer> biomarkerColumns,
    InputTable clinical,
    List<String> patients,
    List<Long> orders) {
  private static final String ADVICE =
      "If the column is no biomarker, name it with --clinical-columns.";
  private static final int SHOWN = 8;

  /** The ids and clinical cells of one chunk. */
  private static final class Found implements Serializable {
    private static final long serialVersionUID = 1L;

    final int file;
    final long start;
    final int lineBreaks;
    final long[] orders;
    final int[] lines;
    final Labels cells;

    Found(RowParser rows, TextChunk chunk) {
      List<String[]> texts = new ArrayList<>();
      List<Integer> starts = new ArrayList<>();
      while (rows.nextRow()) {
        rows.parse();
        texts.add(rows.texts().clone());
        starts.add(rows.rowStart());
      }
      file = chunk.file();
      start = chunk.order(0);
      orders = starts.stream().mapToLong(chunk::order).toArray();
      lines = new int[starts.size()];
      int breaks = 0;
      int counted = 0;
      for (int row = 0; row < lines.length; row++) {
        breaks += LineCells.lineBreaks(chunk.bytes(), counted, starts.get(row));
        counted = starts.get(row);
        lines[row] = breaks;
      }
      lineBreaks = breaks + LineCells.lineBreaks(chunk.bytes(), counted, chunk.bytes().length);
      cells = Labels.of(texts);
    }
  }

  static PatientLines read(Grid grid, List<TextFile> texts, MatrixRequest request) {
    List<String> names = grid.names();
    int id = Orientation.idColumn(grid, request);
    Map<Boolean, List<Integer>> byKind =
        IntStream.range(0, names.size())
            .filter(column -> column != id && !names.get(column).isEmpty())
            .boxed()
            .collect(Collectors.partitioningBy(column -> isClinical(grid, column, request.spec())));
    List<Integer> biomarkers = byKind.getOrDefault(false, List.of());
    List<Integer> clinical =
        Stream.concat(Stream.of(id), byKind.getOrDefault(true, List.of()).stream()).toList();
    if (biomarkers.isEmpty()) {
      throw new InputException(
          grid.source()
              + " has a row a patient, but no column of numbers that could be a biomarker. If it is the clinical table, pass it as --clinical.");
    }
    if (clinical.size() > 1 && request.spec().get(InputOptions.CLINICAL_COLUMNS).isEmpty()) {
      request
          .warnings()
          .add(
              DiagnosticCode.CLINICAL_COLUMNS_GUESSED,
              clinical.stream().skip(1).map(names::get).toList(),
              "%s has a row a patient. Its clinical columns were taken to be %s, and its biomarkers %s. Name any other clinical column with --clinical-columns."
                  .formatted(
                      grid.source(),
                      Words.some(clinical.stream().skip(1).map(names::get).toList(), SHOWN),
                      Words.some(biomarkers.stream().map(names::get).toList(), 3)));
    }
    RowFormat format = grid.format(biomarkers);
    Routes routes = new Routes(names.size(), new int[0], ints(clinical), ADVICE);
    Storage storage = request.storage();
    TextFile[] files = texts.toArray(new TextFile[0]);
    List<Found> found =
        TextChunks.read(request.spark(), storage, texts)
            .map(
                chunk ->
                    new Found(
                        new RowParser(storage, files[chunk.file()], chunk, format, routes), chunk))
            .collect()
            .stream()
            .sorted(Comparator.comparingLong(chunk -> chunk.start))
            .toList();
    List<Long> orders =
        found.stream()
            .flatMapToLong(chunk -> Arrays.stream(chunk.orders))
            .limit(Limits.PATIENTS + 1L)
            .boxed()
            .toList();
    long rows = found.stream().mapToLong(chunk -> chunk.orders.length).sum();
    Limits.checkPatients(grid.source(), rows);
    Limits.checkCells(grid.source(), rows * clinical.size());

    List<String> columns =
        clinical.stream()
            .map(column -> names.get(column).isEmpty() ? "id" : names.get(column))
            .toList();
    List<RawTable> parts = cells(storage, texts, found);
    InputTable table =
        parts.stream()
            .map(
                part ->
                    Tables.of(
                        columns,
                        part,
                        format.delimiter() == Delimiter.SEMICOLON,
                        request.spec().find(InputOptions.DECIMAL_MARK)))
            .reduce(TableJoin::stack)
            .orElseThrow();
    List<String> patients =
        parts.stream()
            .flatMap(part -> part.lines().stream())
            .map(line -> line.cells().get(0))
            .toList();
    return new PatientLines(storage, texts, format, biomarkers, table, patients, orders);
  }

  private static boolean isClinical(Grid grid, int column, InputSpec spec) {
    String name = grid.names().get(column);
    return ColumnNames.isAmong(name, spec.usedColumns())
        || ColumnNames.isAmong(name, spec.get(InputOptions.CLINICAL_COLUMNS))
        || ColumnNames.isClinical(name)
        || ColumnNames.isId(name)
        || grid.holdsWords(column);
  }

  /** Each file's rows, numbered by adding up the line breaks of the chunks before them. */
  private static List<RawTable> cells(Storage storage, List<TextFile> texts, List<Found> found) {
    List<RawTable> parts =
        texts.stream().map(text -> new RawTable(text.name(), "line", new ArrayList<>())).toList();
    long[] line = texts.stream().mapToLong(text -> text.lineAt(storage, text.start())).toArray();
    for (Found chunk : found) {
      for (int row = 0; row < chunk.lines.length; row++) {
        List<String> cells = List.of(chunk.cells.row(row));
        parts
            .get(chunk.file)
            .lines()
            .add(new RawTable.Line(line[chunk.file] + chunk.lines[row], cells));
      }
      line[chunk.file] += chunk.lineBreaks;
    }
    return parts;
  }

  List<String> biomarkers() {
    return biomarkerColumns.stream().map(format.columns()::get).toList();
  }

  /** The tiles, with these patients in this order. */
  JavaRDD<Tile> tiles(SparkSession spark, int[] wanted, long firstOrder) {
    int[] places = new int[patients.size()];
    Arrays.fill(places, -1);
    IntStream.range(0, wanted.length).forEach(place -> places[wanted[place]] = place);
    long[] starts = orders.stream().mapToLong(Long::longValue).toArray();
    Routes routes = new Routes(format.columns().size(), ints(biomarkerColumns), new int[0], ADVICE);
    Storage files = storage;
    RowFormat rowFormat = format;
    TextFile[] sources = texts.toArray(new TextFile[0]);
    JavaRDD<PatientRow> rows =
        TextChunks.read(spark, storage, texts)
            .flatMap(
                chunk ->
                    values(
                            new RowParser(files, sources[chunk.file()], chunk, rowFormat, routes),
                            chunk,
                            starts,
                            places)
                        .iterator());
    return Transposer.tiles(
            rows,
            wanted.length,
            Labels.of(biomarkers().stream().map(name -> new String[] {name}).toList()))
        .map(tile -> tile.movedTo(firstOrder + tile.order()));
  }

  private static List<PatientRow> values(
      RowParser rows, TextChunk chunk, long[] starts, int[] places) {
    List<PatientRow> values = new ArrayList<>();
    while (rows.nextRow()) {
      int patient = Arrays.binarySearch(starts, chunk.order(rows.rowStart()));
      if (patient >= 0 && places[patient] >= 0) {
        rows.parse();
        values.add(new PatientRow(places[patient], rows.numbers().clone()));
      } else {
        rows.skip();
      }
    }
    return values;
  }

  private static int[] ints(List<Integer> list) {
    return list.stream().mapToInt(Integer::intValue).toArray();
  }
}
