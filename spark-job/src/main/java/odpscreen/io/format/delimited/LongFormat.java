package odpscreen.io.format.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.LongColumns;
import odpscreen.io.format.layout.LongTable;
import odpscreen.io.format.layout.MeasurementFilter;
import odpscreen.io.match.KnownIds;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.Missing;

/**
 * Delimited text with a row a measurement: Olink's, cBioPortal's long copy number, any tidy table.
 */
public final class LongFormat implements MatrixFormat {
  private static final String NAME = "long";

  /** Olink's control wells, whose names stand again on every plate. */
  private static final Pattern CONTROL_WELL =
      Pattern.compile("(CONTROL_SAMPLE|NEG(ATIVE)?_C(ON)?TRO?L|PLATE_C(ON)?TRO?L).*");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    return find(request).orElseThrow(() -> notLong(request.source()));
  }

  /** The matrix, if the files have a row a measurement and no other format was asked for. */
  static Optional<MatrixSource> ifLong(MatrixRequest request) {
    return request.spec().leavesLayoutOpen() ? find(request) : Optional.empty();
  }

  private static Optional<MatrixSource> find(MatrixRequest request) {
    if (SampleFilesFormat.fits(request)) {
      return Optional.of(new SampleFilesFormat().open(request));
    }
    Grid first = Grid.of(request, request.files().get(0));
    return LongColumns.find(first, request.spec(), request.known())
        .map(
            columns ->
                first.values().levels().isEmpty()
                        && GenotypeLetters.holdsCalls(first, columns.value())
                    ? GenotypeLetters.counted(open(request, first.withLetters(), columns), request)
                    : open(request, first, columns));
  }

  private static MatrixSource open(MatrixRequest request, Grid first, LongColumns columns) {
    MeasurementFilter filter = columns.filter(first, request.spec());
    List<LongText> files = new ArrayList<>();
    for (SourceFile file : request.files()) {
      Grid grid = files.isEmpty() ? first : Grid.of(request, file);
      files.add(text(first.values().letters() ? grid.withLetters() : grid, first, columns, filter));
    }
    String source = request.source();
    List<String> names =
        Stream.of(columns.labels().get(0), columns.patient(), columns.value())
            .map(first.names()::get)
            .toList();
    if (request.spec().get(InputOptions.LONG_COLUMNS).isEmpty()) {
      request.warn(
          DiagnosticCode.LONG_COLUMNS_GUESSED,
          names,
          source
              + " has a row a measurement. Its columns of biomarker, patient and value were taken to be "
              + Words.some(names, 3)
              + "; --long-columns names others.");
    }
    LongTable table = LongText.scan(request, files, filter);
    if (LongColumns.isOlink(first)) {
      removeControlWells(table, request.known());
    }
    boolean alterations =
        table.onlyGainsAndLosses()
            && ColumnNames.plain(names.get(0)).matches("hugosymbol|entrezgeneid");
    if (alterations) {
      request.warn(
          DiagnosticCode.ABSENT_COPY_NUMBERS,
          source
              + " lists only gains and losses, so a gene with no row for a patient was taken to be 0. A patient with no row at all can't be told from one who wasn't profiled, and is left out; a row with the value 0 for every other pair settles both.");
    } else {
      table.warnOfAbsent(request.warnings());
    }
    return table.matrix(
        NAME,
        columns.annotationNames(first),
        alterations ? LongTable.Pairs.ZERO_IF_ABSENT : LongTable.Pairs.MEASURED);
  }

  /**
   * One file of the table, whose columns are found by the names that they have in the first file.
   */
  private static LongText text(
      Grid grid, Grid first, LongColumns columns, MeasurementFilter filter) {
    List<Integer> wanted = new ArrayList<>(columns.labels());
    wanted.addAll(List.of(columns.patient(), columns.value()));
    List<Integer> texts = new ArrayList<>();
    for (int column : wanted) {
      String name = first.names().get(column);
      if (!grid.names().contains(name)) {
        throw new InputException(
            grid.headerLocation()
                + ": there is no column "
                + Words.quote(name)
                + ", which "
                + first.source()
                + " has. The files of one long table need the same columns.");
      }
      texts.add(grid.names().indexOf(name));
    }
    int labels = columns.labels().size();
    int value = texts.remove(labels + 1);
    String nameColumn = grid.names().get(texts.get(0));
    String patientColumn = grid.names().get(texts.get(labels));
    // As in cBioPortal's wide files, a gene with no symbol goes by its Entrez id.
    grid.columnsNamed("entrezgeneid"::equals).stream()
        .filter(column -> !texts.contains(column) && column != value)
        .limit(1)
        .forEach(texts::add);
    boolean hasEntrez = texts.size() > labels + 1;
    return LongText.of(
        grid,
        List.of(value),
        texts,
        filter,
        (row, sink) -> {
          String[] cells = row.texts();
          if (hasEntrez && Missing.is(cells[0])) {
            cells[0] = cells[labels + 1];
          }
          // A spreadsheet may end in a row "Total", with either the biomarker or the patient empty.
          if ((cells[0] + cells[labels]).equalsIgnoreCase("total")) {
            return;
          }
          sink.accept(
              LongText.biomarker(row, labels, nameColumn),
              LongText.required(cells[labels], patientColumn, "patient id"),
              row.numbers()[0]);
        });
  }

  static void removeControlWells(LongTable table, KnownIds known) {
    table.removePatients(id -> CONTROL_WELL.matcher(id).matches() && !known.contains(id));
  }

  private static InputException notLong(String source) {
    return new InputException(
        source
            + " doesn't show which of its columns are the biomarker, the patient and the value. Name them with --long-columns.");
  }
}
