package odpscreen.io.format.delimited;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.LongColumns;
import odpscreen.io.format.layout.LongTable;
import odpscreen.io.format.layout.MeasurementFilter;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.text.CellValues;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.Comments;
import odpscreen.io.text.Header;
import odpscreen.io.text.Notation;
import odpscreen.io.text.TextRows;

/**
 * A file for each sample, as HTSeq, STAR, salmon and their like write them. A sample is named after
 * its file's path.
 */
public final class SampleFilesFormat implements MatrixFormat {
  /** Stands for the patient's column in {@code --long-columns}. */
  private static final String FILE = "file";

  /**
   * The names of known tools' result files, with the preferred first. Where one kind is present,
   * all other files are taken for logs and the like.
   */
  private static final List<String> RESULTS =
      List.of(
          "ReadsPerGene.out.tab",
          "star_gene_counts.tsv",
          "quant.genes.sf",
          "quant.sf",
          "abundance.tsv",
          "genes.results");

  /** A batch scheduler's logs. Among other files, these endings might be those of data. */
  private static final Pattern JOB_LOG = Pattern.compile("(?i).*\\.(out|err)");

  private static final Pattern COUNTS =
      Pattern.compile("numreads|unstranded|estcounts|expectedcount|(raw|read)?counts?");
  private static final int STAR_COLUMNS = 4;

  @Override
  public String name() {
    return "sample-files";
  }

  /**
   * Whether there are several files, and the first holds one sample and doesn't name it in its
   * rows.
   */
  static boolean fits(MatrixRequest request) {
    List<String> given = request.spec().get(InputOptions.LONG_COLUMNS);
    if (!given.isEmpty()) {
      return given.get(1).equalsIgnoreCase(FILE)
          && !ColumnNames.isAmong(FILE, grid(request, dataFiles(request).get(0)).names());
    }
    List<SourceFile> files = dataFiles(request);
    if (files.size() < 2) {
      return files.size() == 1 && RESULTS.stream().anyMatch(files.get(0).fileName()::contains);
    }
    Grid first = grid(request, files.get(0));
    if (first.header().row() < 0) {
      return true;
    }
    List<Integer> values = values(first);
    return values.size() == 1
        && LongColumns.find(first, request.spec(), request.known()).isEmpty()
        && request.known().count(first.cells(0)) == 0
        && !ColumnNames.namesPerson(first.names().get(0))
        && !Collections.disjoint(first.cells(0), grid(request, files.get(1)).cells(0));
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    List<SourceFile> files = dataFiles(request);
    boolean namedByFolder =
        files.size() == 1 && RESULTS.stream().anyMatch(files.get(0).fileName()::startsWith);
    List<String> samples = new ArrayList<>(SampleNames.of(files, namedByFolder, request.known()));
    MeasurementFilter filter =
        new MeasurementFilter(grid(request, files.get(0)), request.spec(), List.of());
    List<LongText> texts = new ArrayList<>();
    List<String> layout = List.of();
    String valueName = "";
    for (int file = 0; file < files.size(); file++) {
      Grid grid = grid(request, files.get(file));
      int value = valueColumn(grid, request.spec());
      List<Integer> labels = labelColumns(grid, request.spec(), value);
      List<String> own = labels.stream().map(grid.names()::get).toList();
      String header = grid.names().get(value);
      if (file == 0) {
        layout = own;
        valueName = header;
      } else if (!own.equals(layout)
          || (!header.equals(valueName)
              && COUNTS.matcher(ColumnNames.plain(valueName)).matches())) {
        throw new InputException(
            grid.source()
                + " has other columns than "
                + files.get(0).name()
                + ". With a file a sample, all must be laid out alike; a glob such as '*.counts.txt' leaves other files out.");
      }
      if (request.known().contains(header)) {
        samples.set(file, header);
      }
      String sample = samples.get(file);
      int count = labels.size();
      String name = own.get(0);
      texts.add(
          LongText.of(
              grid,
              List.of(value),
              labels,
              filter,
              (row, sink) ->
                  sink.accept(LongText.biomarker(row, count, name), sample, row.numbers()[0])));
    }

    request.warn(
        DiagnosticCode.VALUE_COLUMN_GUESSED,
        List.of(valueName),
        request.source()
            + " has a file a sample, named by its path. The values were taken from the column "
            + Words.quote(valueName)
            + "; --long-columns "
            + Words.printable(layout.get(0))
            + ","
            + FILE
            + ",COLUMN names another.");
    LongTable table = LongText.scan(request, texts, filter);
    table.warnOfAbsent(request.warnings());
    return table.matrix(name(), layout.subList(1, layout.size()), LongTable.Pairs.MEASURED);
  }

  private static List<SourceFile> dataFiles(MatrixRequest request) {
    return Stream.concat(
            RESULTS.stream().<Predicate<String>>map(kind -> name -> name.contains(kind)),
            Stream.of(JOB_LOG.asMatchPredicate().negate()))
        .map(kind -> request.files().stream().filter(file -> kind.test(file.fileName())).toList())
        .filter(files -> !files.isEmpty())
        .findFirst()
        .orElse(request.files());
  }

  /** HTSeq and STAR write no header, so their columns are called column1, column2 and so on. */
  private static Grid grid(MatrixRequest request, SourceFile file) {
    TextRows preview = Grid.preview(request, file);
    List<TextRows.Row> rows =
        preview.rows().stream().filter(row -> !Comments.above(row.cell(0))).toList();
    int width = rows.isEmpty() ? 0 : rows.get(0).cells().size();
    if (width < 2
        || width > STAR_COLUMNS
        || !Notation.isNumber(rows.get(0).cell(width - 1))
        || ColumnNames.namesBiomarker(rows.get(0).cell(0))
        || rows.get(0).cell(0).isEmpty()) {
      return Grid.of(preview, request.spec());
    }
    List<String> names =
        IntStream.rangeClosed(1, width).mapToObj(column -> "column" + column).toList();
    return new Grid(
        preview,
        new Header(-1, names, Set.of(width), false),
        rows,
        preview.text(),
        request.spec(),
        CellValues.of(request.spec().options()));
  }

  /** The columns that could be the sample's values. STAR's first is its unstranded count. */
  private static List<Integer> values(Grid grid) {
    List<Integer> numeric =
        grid.columns(
            column ->
                column > 0
                    && !ColumnNames.isAnnotation(grid.names().get(column))
                    && grid.holdsNumbers(column));
    List<Integer> counts = grid.columnsNamed(COUNTS.asMatchPredicate());
    return !counts.isEmpty()
        ? counts
        : grid.header().row() < 0 && grid.cells(0).contains("N_unmapped") ? List.of(1) : numeric;
  }

  private static int valueColumn(Grid grid, InputSpec spec) {
    List<String> given = spec.get(InputOptions.LONG_COLUMNS);
    List<Integer> values =
        given.isEmpty()
            ? values(grid)
            : List.of(grid.column(InputOptions.LONG_COLUMNS, given.get(2)));
    if (values.size() != 1) {
      throw new InputException(
          grid.source()
              + " was taken for one sample's file, but doesn't show which of "
              + Words.some(grid.names(), 8)
              + " holds the values. Name it with --long-columns "
              + Words.printable(grid.names().get(0))
              + ","
              + FILE
              + ",COLUMN, or leave the file out with a glob.");
    }
    return values.get(0);
  }

  private static List<Integer> labelColumns(Grid grid, InputSpec spec, int value) {
    List<String> given = spec.get(InputOptions.LONG_COLUMNS);
    int name = given.isEmpty() ? 0 : grid.column(InputOptions.LONG_COLUMNS, given.get(0));
    List<Integer> describing =
        grid.columns(
            column ->
                grid.header().row() < 0
                    ? grid.holdsWords(column)
                    : grid.plainName(column).matches("(gene)?(id|name|symbol|type)"));
    return Stream.of(List.of(name), describing, grid.givenAnnotations(spec))
        .flatMap(List::stream)
        .filter(column -> column != value)
        .distinct()
        .toList();
  }
}
