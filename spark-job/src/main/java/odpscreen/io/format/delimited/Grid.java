package odpscreen.io.format.delimited;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.layout.TablePreview;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.CellValues;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.Comments;
import odpscreen.io.text.Delimiter;
import odpscreen.io.text.Dialect;
import odpscreen.io.text.Header;
import odpscreen.io.text.MarkEvidence;
import odpscreen.io.text.Notation;
import odpscreen.io.text.TextRows;
import odpscreen.io.text.TextRows.Row;

/**
 * The start of a delimited matrix: its header, and some rows to judge the columns by.
 *
 * @param body the text under the header
 * @param values reads the cells that are no plain numbers
 */
record Grid(
    TextRows preview,
    Header header,
    List<Row> rows,
    TextFile body,
    InputSpec spec,
    CellValues values)
    implements TablePreview {
  private static final int CELLS_FOR_THE_MARK = 20_000;

  /** Reads a file's start, and finds the header under any titles and comments. */
  static Grid of(MatrixRequest request, SourceFile file) {
    TextRows preview = preview(request, file);
    Dialect dialect = Dialect.of(preview.cells());
    return dialect.tableStart() == null
        ? of(preview, request.spec())
        : DescribedColumns.grid(request, preview.text(), dialect);
  }

  static Grid of(TextRows preview, InputSpec spec) {
    return of(preview, Header.find(preview.text().name(), preview.cells(), false), 0, spec);
  }

  static TextRows preview(MatrixRequest request, SourceFile file) {
    TextRows preview =
        TextRows.preview(
            request.storage(),
            TextFile.checked(request.storage(), file),
            request.spec().codePage());
    preview.warnOfCodePage(request.spec().find(InputOptions.ENCODING), request.warnings());
    return preview;
  }

  /**
   * A grid whose header is known, and whose first {@code rowsSkipped} rows under it are no data.
   */
  static Grid of(TextRows preview, Header header, int rowsSkipped, InputSpec spec) {
    int last = header.row() + rowsSkipped;
    List<Row> rows =
        preview.rows().stream()
            .skip(last + 1L)
            .filter(
                row -> !Comments.among(row.cell(0), header.lengths().contains(row.cells().size())))
            .filter(row -> !Header.repeats(header.names(), row.cells()))
            .toList();
    return new Grid(
        preview,
        header,
        rows,
        preview.text().from(preview.rows().get(last).end()),
        spec,
        CellValues.of(spec.options()));
  }

  Dialect dialect() {
    return Dialect.of(preview.cells());
  }

  /**
   * This grid, reading genotypes such as CA if it has them. The matrix then needs {@link
   * GenotypeLetters#counted}.
   */
  Grid withAnyLetters() {
    return GenotypeLetters.areIn(this) ? withLetters() : this;
  }

  Grid withLetters() {
    return new Grid(preview, header, rows, body, spec, values.withLetters());
  }

  /** This grid without its first rows. */
  Grid below(int skipped) {
    return new Grid(
        preview,
        header,
        rows.subList(skipped, rows.size()),
        preview.text().from(rows.get(skipped - 1).end()),
        spec,
        values);
  }

  @Override
  public List<String> names() {
    return header.names();
  }

  @Override
  public String source() {
    return body.name();
  }

  /** The file and line of the header, with which a message about it starts. */
  String headerLocation() {
    return source() + ", line " + preview.rows().get(header.row()).line();
  }

  /**
   * A column's cells in the rows of the right length. Other rows are reported when they are read.
   */
  @Override
  public List<String> cells(int column) {
    return rows.stream()
        .filter(row -> header.lengths().contains(row.cells().size()))
        .map(row -> row.cell(column))
        .toList();
  }

  @Override
  public boolean holdsNumbers(int column) {
    return !holdsWords(column) && cells(column).stream().anyMatch(values::isValue);
  }

  boolean holdsWords(int column) {

    return cells(column).stream()
            .mapToInt(cell -> values.isValue(cell) ? -1 : values.standsIn(cell) ? 0 : 1)
            .sum()
        > 0;
  }

  boolean isUnique(int column) {
    List<String> cells = cells(column);
    return Set.copyOf(cells).size() == cells.size();
  }

  /** Whether a column could hold numbers that are ids. */
  boolean isUniqueAndWhole(int column) {
    return isUnique(column)
        && cells(column).stream().allMatch(cell -> cell.chars().allMatch(Character::isDigit));
  }

  /** Whether the first column only numbers the rows, as R and pandas write it. */
  boolean startsWithRowNumbers() {
    return names().size() > 2 && names().get(0).isEmpty() && ColumnNames.countsRows(cells(0));
  }

  /** How rows are to be parsed, given the columns that hold the numbers. */
  RowFormat format(List<Integer> numeric) {
    int stride = 1 + (int) ((long) rows.size() * numeric.size() / CELLS_FOR_THE_MARK);
    MarkEvidence evidence =
        MarkEvidence.of(
            IntStream.range(0, numeric.size())
                .filter(i -> i % stride == 0)
                .mapToObj(numeric::get)
                .flatMap(column -> cells(column).stream()));
    Notation notation =
        evidence
            .notation(
                evidence,
                preview.delimiter() == Delimiter.SEMICOLON,
                spec.find(InputOptions.DECIMAL_MARK))
            .orElseThrow(() -> doubt(numeric));
    return new RowFormat(
        preview.delimiter(), preview.codePage(), notation, values, names(), header.lengths());
  }

  private InputException doubt(List<Integer> numeric) {
    for (Row row : rows) {
      for (int column : numeric) {
        if (MarkEvidence.hasMark(row.cell(column))) {
          return MarkEvidence.doubt(
              Words.place(source(), row.line(), names().get(column)), row.cell(column));
        }
      }
    }
    throw new IllegalStateException("A doubt needs a cell with a mark");
  }
}
