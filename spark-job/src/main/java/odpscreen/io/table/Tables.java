package odpscreen.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.NameLimit;
import odpscreen.error.InputException;
import odpscreen.io.clinical.Coding;
import odpscreen.io.clinical.MissingValues;
import odpscreen.io.storage.Limits;
import odpscreen.io.text.CellText;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.Comments;
import odpscreen.io.text.Delimiter;
import odpscreen.io.text.Dialect;
import odpscreen.io.text.Header;
import odpscreen.io.text.LineCells;
import odpscreen.io.text.MarkEvidence;
import odpscreen.io.text.Missing;
import odpscreen.io.text.Notation;
import odpscreen.io.text.TextRows;

/**
 * Makes tables of raw cells: finds the header, trims, and settles what is missing and the decimal
 * mark.
 */
public final class Tables {
  private static final Pattern PLINK_MISSING = Pattern.compile("-9(\\.0+)?");

  private Tables() {}

  /** Makes a table from delimited text, whose rows must be as long as its header. */
  public static InputTable ofText(TextRows text, Options options) {
    String source = text.text().name();
    Header header =
        plinkWithoutHeader(text).orElseGet(() -> Header.find(source, text.cells(), false));
    int width = header.names().size();
    Dialect dialect = Dialect.of(text.cells());
    List<RawTable.Line> body = new ArrayList<>();
    for (TextRows.Row row : text.rows().subList(header.row() + 1, text.rows().size())) {
      int length = row.cells().size();
      boolean full =
          header.lengths().contains(length)
              && row.cells().stream().skip(width).allMatch(String::isEmpty);
      if (Header.isAnother(header.names(), row.cells())) {
        throw Header.another(source + ", line " + row.line());
      }
      if (Comments.among(row.cell(0), full)
          || dialect.skips(row.cell(0))
          || Header.repeats(header.names(), row.cells())) {
        continue;
      }
      if (!full) {
        throw Header.wrongLength(source + ", line " + row.line(), row.cell(0), length, width);
      }
      if (row.cells().stream()
          .anyMatch(cell -> LineCells.holdsRows(cell, text.delimiter(), length))) {
        throw Header.strayQuote(source + ", line " + row.line());
      }
      body.add(new RawTable.Line(row.line(), row.cells()));
    }
    return of(
        header.names(),
        new RawTable(source, "line", body),
        text.delimiter() == Delimiter.SEMICOLON,
        QiimeDirectives.among(text.cells()),
        options);
  }

  /**
   * Recognises PLINK's headerless file of two ids and some numbers, which it calls PHENO1 and so
   * on.
   */
  private static Optional<Header> plinkWithoutHeader(TextRows text) {
    List<String> first = text.rows().isEmpty() ? List.of() : text.rows().get(0).cells();
    boolean plink =
        first.size() > 2
            && (text.delimiter() == Delimiter.SPACES || text.delimiter() == Delimiter.TAB)
            && first.get(1).matches("\\S*\\d\\S*")
            && !ColumnNames.isId(first.get(0))
            && text.cells().stream().allMatch(row -> row.size() == first.size())
            && text.cells().stream()
                .flatMap(row -> row.stream().skip(2))
                .allMatch(cell -> Notation.isNumber(cell) || Missing.is(cell));
    if (!plink) {
      return Optional.empty();
    }
    List<String> names = new ArrayList<>(List.of("FID", "IID"));
    IntStream.range(1, first.size() - 1).forEach(number -> names.add("PHENO" + number));
    return Optional.of(new Header(-1, names, Set.of(names.size()), false));
  }

  /** Makes a table from a sheet, whose header may stand below titles. */
  public static InputTable ofSheet(RawTable sheet, Options options) {
    List<RawTable.Line> lines =
        sheet.lines().stream()
            .map(
                line ->
                    new RawTable.Line(
                        line.number(), line.cells().stream().map(CellText::trim).toList()))
            .filter(line -> !line.cells().stream().allMatch(String::isEmpty))
            .toList();
    List<List<String>> rows = lines.stream().map(RawTable.Line::cells).toList();
    Header header = Header.find(sheet.source(), rows, true);
    List<RawTable.Line> body =
        lines.stream()
            .skip(header.row() + 1L)
            .filter(line -> !Comments.among(line.cells().get(0), line.cells().size() > 1))
            .filter(line -> !Header.repeats(header.names(), line.cells()))
            .toList();
    return of(
        header.names(),
        new RawTable(sheet.source(), sheet.unit(), body),
        false,
        QiimeDirectives.among(rows),
        options);
  }

  /**
   * Makes a table from rows whose columns' names are known.
   *
   * @param semicolons whether semicolons part the cells, which suggests decimal commas
   * @param options give any decimal mark, and the values that are not missing
   */
  public static InputTable of(
      List<String> names, RawTable body, boolean semicolons, Options options) {
    return of(names, body, semicolons, QiimeDirectives.NONE, options);
  }

  private static InputTable of(
      List<String> names,
      RawTable body,
      boolean semicolons,
      QiimeDirectives directives,
      Options options) {
    if (body.lines().isEmpty()) {
      throw new InputException(body.source() + " has a header but no rows.");
    }
    Limits.checkCells(body.source(), (long) names.size() * body.lines().size());
    List<Origin> origins =
        body.lines().stream()
            .map(line -> new Origin(body.source(), body.unit(), line.number()))
            .toList();
    List<TableColumn> raw = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      int index = column;
      List<String> cells =
          body.lines().stream()
              .map(
                  line -> index < line.cells().size() ? CellText.trim(line.cells().get(index)) : "")
              .map(cell -> directives.read(cell, index))
              .toList();
      String name = CellText.trim(names.get(column));
      NameLimit.check(body.source(), name);
      if (!name.isEmpty() || !cells.stream().allMatch(String::isEmpty)) {
        raw.add(
            new TableColumn(
                name.isEmpty() ? "column" + (column + 1) : name,
                cells,
                origins,
                null,
                Set.of(),
                directives.isCategorical(column)));
      }
    }
    List<TableColumn> columns = GeoColumns.expand(raw);
    if (columns.isEmpty()) {
      throw new InputException(body.source() + " has no columns with anything in them.");
    }
    MarkEvidence file =
        MarkEvidence.of(
            columns.stream()
                .filter(Tables::isMeasurement)
                .flatMap(column -> column.cells().stream()));
    boolean plink = Coding.isPlink(names);
    return new InputTable(
        body.source(),
        columns.stream()
            .map(
                column ->
                    settle(plink ? withoutPlinkMissing(column) : column, file, semicolons, options))
            .toList());
  }

  private static TableColumn withoutPlinkMissing(TableColumn column) {
    return column.withCells(
        column.cells().stream()
            .map(cell -> PLINK_MISSING.matcher(cell).matches() ? "" : cell)
            .toList());
  }

  private static boolean isMeasurement(TableColumn column) {
    return !ColumnNames.isId(column.name()) && !Notation.mostlyWords(column.cells().stream());
  }

  /**
   * Empties the missing cells, and infers the column's notation with the evidence of the whole
   * file.
   */
  private static TableColumn settle(
      TableColumn column, MarkEvidence file, boolean semicolons, Options options) {
    // Among numbers NA is always missing, and it must not take a flag for each column to say so.
    boolean words = Notation.mostlyWords(column.cells().stream());
    Predicate<String> real = MissingValues.realIn(column.name(), options);
    Predicate<String> missing = cell -> Missing.is(cell) && !(words && real.test(cell));
    List<String> cells =
        column.cells().stream().map(cell -> missing.test(cell) ? "" : cell).toList();
    Set<String> blanked =
        words
            ? column.cells().stream()
                .filter(
                    cell ->
                        missing.test(cell) && !cell.isEmpty() && Character.isLetter(cell.charAt(0)))
                .collect(Collectors.toSet())
            : Set.of();
    Notation notation =
        words
            ? Notation.POINT
            : MarkEvidence.of(cells.stream())
                .notation(file, semicolons, options.find(InputOptions.DECIMAL_MARK))
                .orElse(null);
    return new TableColumn(
        column.name(), cells, column.origins(), notation, blanked, column.categorical());
  }
}
