package odpscreen.io.format.delimited;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Labels;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.delimited.RowParser.RowEdit;
import odpscreen.io.format.layout.FileSamples;
import odpscreen.io.format.layout.PatientFiles;
import odpscreen.io.format.layout.PatientLines;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.TextFile;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.RawTable;
import odpscreen.io.table.TableJoin;
import odpscreen.io.table.Tables;
import odpscreen.io.text.CellValues;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.Delimiter;
import odpscreen.io.text.Dialect;
import odpscreen.io.text.TextRows;

/**
 * Delimited text with a row a patient and a column a biomarker, and perhaps clinical columns too.
 * Files with one header hold different patients; files with different headers hold the same ones.
 */
public final class PatientRowsFormat implements MatrixFormat {
  private static final String ADVICE =
      "If the column is no biomarker, name it with --clinical-columns.";
  private static final int CLINICAL_COLUMNS_SHOWN = 8;

  /** The AA and CA of such a column are no genotypes. */
  private static final Pattern ABBREVIATED =
      Pattern.compile("(?i)race|ethnic.*|ancestry|state|country|site|blood.*|abo");

  /** The files with one header: their biomarkers, and their clinical columns as a table. */
  private record FileGroup(PatientFiles files, InputTable clinical) {}

  @Override
  public String name() {
    return "patients-as-rows";
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    Map<List<String>, Grid> firsts = new LinkedHashMap<>();
    Map<List<String>, List<TextFile>> bodies = new HashMap<>();
    for (SourceFile file : request.files()) {
      Grid grid = Grid.of(request, file).withAnyLetters();
      if (!grid.rows().isEmpty()) {
        firsts.putIfAbsent(grid.names(), grid);
        bodies.computeIfAbsent(grid.names(), names -> new ArrayList<>()).add(grid.body());
      }
    }
    if (firsts.isEmpty()) {
      throw new InputException(request.files().get(0).name() + " has a header but no patients.");
    }
    requireListedColumns(request, firsts.keySet().stream().flatMap(List::stream).toList());
    List<FileGroup> groups =
        firsts.values().stream()
            .map(one -> scan(request, one, bodies.getOrDefault(one.names(), List.of())))
            .toList();
    InputTable clinical = join(groups, request.warnings());
    Labels first = groups.get(0).files().biomarkers();
    Grid leading = firsts.values().iterator().next();
    MatrixSource matrix =
        PatientFiles.matrix(name(), request, groups.stream().map(FileGroup::files).toList())
            .annotationColumns(List.copyOf(DescribedColumns.annotations(leading).keySet()))
            .noBiomarkers(leading.dialect().noBiomarkers())
            .clinical(Optional.of(clinical).filter(table -> table.columns().size() > 1))
            .someNames(
                () -> IntStream.range(0, first.rows()).mapToObj(row -> first.get(row, 0)).toList())
            .build();
    return firsts.values().stream().anyMatch(one -> one.values().letters())
        ? GenotypeLetters.counted(matrix, request)
        : matrix;
  }

  private static void requireListedColumns(MatrixRequest request, List<String> names) {
    for (String listed : request.spec().get(InputOptions.CLINICAL_COLUMNS)) {
      if (!ColumnNames.isAmong(listed.strip(), names)) {
        throw new InputException(
            "--clinical-columns %s: %s has no such column.%s"
                .formatted(
                    Words.quote(listed), request.source(), Nearest.suggestion(listed, names)));
      }
    }
  }

  /** Reads the ids and clinical cells of the files that have the header of {@code grid}. */
  private static FileGroup scan(MatrixRequest request, Grid grid, List<TextFile> texts) {
    int id = Orientation.idColumn(grid, request);
    Dialect dialect = grid.dialect();
    List<Integer> clinical = new ArrayList<>(List.of(id));
    List<Integer> biomarkers = new ArrayList<>();
    for (int column : grid.columns(other -> other != id && !grid.names().get(other).isEmpty())) {
      (!dialect.mayBeBiomarker(grid.names().get(column)) || isClinical(grid, column, request.spec())
              ? clinical
              : biomarkers)
          .add(column);
    }
    List<String> clinicalNames = clinical.stream().map(grid.names()::get).toList();
    List<String> biomarkerNames = biomarkers.stream().map(grid.names()::get).toList();
    checkGuess(
        request,
        grid,
        dialect.idColumn() == null ? clinicalNames.subList(1, clinical.size()) : List.of(),
        biomarkerNames);

    RowFormat format = grid.format(biomarkers);
    PatientLines lines =
        PatientLines.scan(
            request,
            texts,
            RowParser.of(format, List.of(), clinical, ADVICE, RowEdit.NONE, row -> true),
            true);
    Limits.checkPatients(grid.source(), lines.size());
    Limits.checkCells(grid.source(), lines.size() * clinical.size());
    DialectRows.apply(lines, clinicalNames, dialect, request);
    List<RawTable> cells = lines.tables();
    InputTable table = stack(cells, clinicalNames, format, request.spec());
    List<String> ids =
        cells.stream()
            .flatMap(file -> file.lines().stream())
            .map(line -> line.cells().get(0))
            .toList();
    return new FileGroup(
        lines.forValues(
            new FileSamples(table.source(), ids),
            labels(grid, biomarkers),
            RowParser.of(format, biomarkers, List.of(), ADVICE, RowEdit.NONE, row -> true)),
        table);
  }

  private static Labels labels(Grid grid, List<Integer> biomarkers) {
    Collection<TextRows.Row> annotations = DescribedColumns.annotations(grid).values();
    return Labels.of(
        biomarkers.stream()
            .map(
                column ->
                    Stream.concat(
                            Stream.of(grid.names().get(column)),
                            annotations.stream().map(row -> row.cell(column)))
                        .toArray(String[]::new))
            .toList());
  }

  private static boolean isClinical(Grid grid, int column, InputSpec spec) {
    String name = grid.names().get(column);
    return ColumnNames.isAmong(name, spec.usedColumns())
        || ColumnNames.isAmong(name, spec.get(InputOptions.CLINICAL_COLUMNS))
        || ColumnNames.isClinical(name)
        || ColumnNames.isId(name)
        || grid.holdsWords(column)
        || (grid.values().letters() && ABBREVIATED.matcher(name).matches());
  }

  /** Refuses a table with no biomarkers, and says which columns were guessed to be clinical. */
  private static void checkGuess(
      MatrixRequest request, Grid grid, List<String> clinical, List<String> biomarkers) {
    if (biomarkers.isEmpty()) {
      throw new InputException(
          grid.source()
              + " has a row a patient, but no column of numbers that could be a biomarker. If it is the clinical table, pass it as --clinical. "
              + CellValues.IF_LEVELS);
    }
    if (!clinical.isEmpty() && request.spec().get(InputOptions.CLINICAL_COLUMNS).isEmpty()) {
      request.warn(
          DiagnosticCode.CLINICAL_COLUMNS_GUESSED,
          clinical,
          "%s has a row a patient. Its clinical columns were taken to be %s, and its biomarkers %s. Name any other clinical column with --clinical-columns.%s"
              .formatted(
                  grid.source(),
                  Words.some(clinical, CLINICAL_COLUMNS_SHOWN),
                  Words.some(biomarkers, 3),
                  clinical.size() > biomarkers.size() ? " " + CellValues.IF_LEVELS : ""));
    }
  }

  private static InputTable stack(
      List<RawTable> files, List<String> names, RowFormat format, InputSpec spec) {
    List<String> columns = names.stream().map(name -> name.isEmpty() ? "id" : name).toList();
    boolean semicolons = format.delimiter() == Delimiter.SEMICOLON;
    return files.stream()
        .map(cells -> Tables.of(columns, cells, semicolons, spec.options()))
        .reduce(TableJoin::stack)
        .orElseThrow();
  }

  private static InputTable join(List<FileGroup> groups, Warnings warnings) {
    return groups.stream()
        .map(FileGroup::clinical)
        .reduce(
            (all, more) ->
                more.columns().equals(all.columns())
                    ? all
                    : TableJoin.of(all, more, warnings).orElse(all))
        .orElseThrow();
  }
}
