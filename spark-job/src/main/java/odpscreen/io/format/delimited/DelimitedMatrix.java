package odpscreen.io.format.delimited;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.NamePatterns;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.engine.Partitioned.Task;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.delimited.RowParser.RowEdit;
import odpscreen.io.format.layout.FileSamples;
import odpscreen.io.format.layout.RowCursor;
import odpscreen.io.format.layout.RowSource;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.CellValues;
import odpscreen.io.text.ColumnNames;

/**
 * Delimited files with a row a biomarker. A format adds each file with what its columns hold, and
 * then has the matrix described.
 */
final class DelimitedMatrix {
  private static final String ADVICE =
      "If the column is no patient, name it with --annotation-columns; if the row is no biomarker, with --exclude-biomarkers.";
  private static final int NAMES_KEPT = 200;

  /** How the rows of a file are written, and what its columns hold. */
  private record Schema(RowFormat format, Columns columns) {
    /** The annotations' names, made unique by their column numbers where they are not. */
    List<String> annotationNames() {
      Set<String> names = new LinkedHashSet<>();
      for (int column : columns.annotations()) {
        String name = format.columns().get(column);
        if (name.isEmpty() || !names.add(name)) {
          names.add((name.isEmpty() ? "column" : name + "#") + (column + 1));
        }
      }
      return List.copyOf(names);
    }
  }

  /** One file, with the names of its first biomarkers, of which it has none if it has no rows. */
  private record MatrixFile(TextFile body, Schema schema, List<String> firstNames) {
    FileSamples samples() {
      return new FileSamples(body.name(), schema.columns().patients());
    }
  }

  private final MatrixRequest request;
  private final List<MatrixFile> files = new ArrayList<>();

  /** Files that are laid out alike share one schema, as there may be thousands. */
  private final Map<Schema, Schema> schemas = new HashMap<>();

  DelimitedMatrix(MatrixRequest request) {
    this.request = request;
  }

  /** All the files of a request, each with its header under any titles and comments. */
  static DelimitedMatrix of(MatrixRequest request, Function<Grid, Columns> columns) {
    return of(request, Grid.of(request, request.files().get(0)), columns);
  }

  /** All the files of a request, where the first one's start has been read already. */
  static DelimitedMatrix of(MatrixRequest request, Grid first, Function<Grid, Columns> columns) {
    DelimitedMatrix matrix = new DelimitedMatrix(request);
    for (int file = 0; file < request.files().size(); file++) {
      Grid read = file == 0 ? first : Grid.of(request, request.files().get(file));
      Grid grid = LabelRows.skipped(first.values().letters() ? read.withLetters() : read, request);
      matrix.add(grid, columns.apply(grid));
    }
    return matrix;
  }

  void add(Grid grid, Columns found) {
    Columns columns = found.withChosenName(grid, request);
    if (columns.patients().isEmpty()) {
      throw new InputException(
          "%s: no column holds a patient's numbers; the header is %s. A matrix has a row a biomarker and a column a patient, parted by tabs, commas, semicolons or spaces; for a row a patient, pass --input-format patients-as-rows. %s"
              .formatted(grid.headerLocation(), Words.some(grid.names(), 5), CellValues.IF_LEVELS));
    }
    Limits.checkPatients(grid.source(), columns.patients().size());
    Schema schema = new Schema(grid.format(columns.patientColumns()), columns);
    files.add(
        new MatrixFile(
            grid.body(),
            schemas.computeIfAbsent(schema, first -> first),
            grid.rows().stream().limit(NAMES_KEPT).map(row -> row.cell(columns.name())).toList()));
  }

  /** The names of the first file's annotations. */
  List<String> firstAnnotations() {
    return files.get(0).schema().annotationNames();
  }

  /** What messages call the matrix: its first file that has rows. */
  String source() {
    return filesWithRows().get(0).body().name();
  }

  boolean isEmpty() {
    return files.stream().allMatch(file -> file.firstNames().isEmpty());
  }

  /** Checks that the files agree, and starts to describe their matrix. */
  MatrixSource.Builder describe(String format, RowEdit edit) {
    List<MatrixFile> withRows = filesWithRows();
    FileSamples.requireSame(withRows.stream().map(MatrixFile::samples).toList());
    List<String> patients = withRows.get(0).samples().ids();
    List<String> annotations =
        withRows.stream()
            .flatMap(file -> file.schema().annotationNames().stream())
            .distinct()
            .toList();
    for (String listed : request.spec().get(InputOptions.ANNOTATION_COLUMNS)) {
      if (!ColumnNames.isAmong(listed.strip(), annotations)) {
        throw new InputException(
            "--annotation-columns %s: %s has no such column after the biomarkers' names.%s"
                .formatted(Words.quote(listed), source(), Nearest.suggestion(listed, patients)));
      }
    }
    return MatrixSource.builder(format, patients, columns -> tiles(annotations, edit, columns))
        .annotationColumns(annotations)
        .heeding(InputOptions.NAME_COLUMN)
        .emptyIf(isEmpty(), source() + " has a header but no biomarkers.")
        .someNames(withRows.get(0)::firstNames);
  }

  /** The files that have rows, or all of them if none has. */
  private List<MatrixFile> filesWithRows() {
    return isEmpty() ? files : files.stream().filter(file -> !file.firstNames().isEmpty()).toList();
  }

  private Partitioned<Tile> tiles(List<String> annotations, RowEdit edit, int[] columns) {
    List<MatrixFile> withRows = filesWithRows();
    FileSamples first = withRows.get(0).samples();
    // Files of one schema share their parser, which is then sent to the tasks once.
    Map<Schema, Task<byte[], RowCursor>> parsers = new HashMap<>();
    List<RowSource> sources = new ArrayList<>();
    for (MatrixFile file : withRows) {
      Task<byte[], RowCursor> parser =
          parsers.computeIfAbsent(
              file.schema(),
              schema ->
                  parser(schema, file.samples().indexesOf(first, columns), annotations, edit));
      sources.add(new RowSource(file.body(), parser));
    }
    return RowSource.tiles(request, sources);
  }

  private Task<byte[], RowCursor> parser(
      Schema schema, int[] patients, List<String> annotations, RowEdit edit) {
    Columns columns = schema.columns();
    List<String> own = schema.annotationNames();
    List<Integer> texts = new ArrayList<>(List.of(columns.name()));
    for (String name : annotations) {
      texts.add(own.contains(name) ? columns.annotations().get(own.indexOf(name)) : -1);
    }
    List<Integer> numbers =
        Arrays.stream(patients).mapToObj(columns.patientColumns()::get).toList();
    NamePatterns excluded = new NamePatterns(request.spec().get(InputOptions.EXCLUDE_BIOMARKERS));
    return RowParser.of(
        schema.format(), numbers, texts, ADVICE, edit, labels -> !excluded.matches(labels[0]));
  }
}
