package odpscreen.io.format.delimited;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.delimited.RowParser.RowEdit;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.RawTable;
import odpscreen.io.table.Tables;
import odpscreen.io.text.Header;
import odpscreen.io.text.Lines;
import odpscreen.io.text.TextRows;
import org.apache.hadoop.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;

/** A GEO series matrix: lines that describe the samples, then the table. */
public final class GeoFormat implements MatrixFormat {
  private static final Pattern START =
      Pattern.compile(
          "\\s*\"?!(Series_\\w+\"?\t|Sample_\\w+\"?\t(?!\"?!)|series_matrix_table_begin)");
  private static final String BEGIN = "!series_matrix_table_begin";
  private static final String END = "!series_matrix_table_end";
  private static final int TAIL_BYTES = 1 << 16;

  /** The samples' descriptions, and the text after them, if a table follows. */
  private record Series(InputTable samples, @Nullable TextFile table) {}

  @Override
  public String name() {
    return "geo";
  }

  @Override
  public boolean recognises(FileHead head) {
    return START.matcher(head.text()).lookingAt();
  }

  /** A series matrix's sample characteristics alone, for use as a clinical table. */
  public static InputTable samples(Storage storage, TextFile text, InputSpec spec) {
    return series(storage, text, spec).samples();
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    DelimitedMatrix matrix = new DelimitedMatrix(request);
    InputTable samples = null;
    for (SourceFile file : request.files()) {
      Series series =
          series(request.storage(), TextFile.checked(request.storage(), file), request.spec());
      Grid grid = grid(request, file, series.table());
      matrix.add(grid, Columns.inOrder(grid.names(), 0));
      samples = samples == null ? series.samples() : samples;
    }
    return matrix
        .describe(name(), RowEdit.NONE)
        .clinical(Optional.ofNullable(samples))
        .emptyIf(matrix.isEmpty(), noTable(request.files().get(0)))
        .build();
  }

  private static Grid grid(MatrixRequest request, SourceFile file, @Nullable TextFile table) {
    if (table == null) {
      throw new InputException(noTable(file));
    }
    TextRows preview =
        TextRows.previewOfTabs(request.storage(), table, request.spec().codePage(), 0);
    if (preview.rows().isEmpty() || preview.rows().get(0).cell(0).equals(END)) {
      throw new InputException(noTable(file));
    }
    requireEnd(request.storage(), table);
    Header header = Header.at(0, preview.rows().get(0).cells(), preview.cells(), false);
    return Grid.of(preview, header, 0, request.spec());
  }

  private static String noTable(SourceFile file) {
    return file.name()
        + " is a GEO series matrix with no table of values, as is usual for RNA-seq. Download the counts from the series' supplementary files, and pass them as --biomarkers and this file as --clinical, with --transform log-cpm.";
  }

  private static Series series(Storage storage, TextFile text, InputSpec spec) {
    long end;
    boolean hasTable;
    try (Lines lines = new Lines(storage, text)) {
      String line = lines.next();
      while (line != null && !line.contains(BEGIN)) {
        line = lines.next();
      }
      end = lines.offset();
      hasTable = line != null;
    }
    List<List<String>> fields =
        TextRows.upTo(storage, text, end, spec.codePage()).cells().stream()
            .filter(cells -> cells.get(0).startsWith("!Sample_"))
            .toList();
    int count =
        fields.stream()
            .filter(cells -> cells.get(0).equals("!Sample_geo_accession"))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        text.name()
                            + " is not a whole GEO series matrix: it has no !Sample_geo_accession line. Download it again."))
            .size();
    Limits.checkCells(text.name(), (long) count * fields.size());
    List<RawTable.Line> samples =
        IntStream.range(1, count)
            .mapToObj(
                sample ->
                    new RawTable.Line(
                        sample,
                        fields.stream()
                            .map(cells -> sample < cells.size() ? unquoted(cells.get(sample)) : "")
                            .toList()))
            .filter(sample -> !sample.cells().stream().allMatch(String::isEmpty))
            .toList();
    InputTable table =
        Tables.of(
            fields.stream().map(cells -> cells.get(0)).toList(),
            new RawTable(text.name(), "sample", samples),
            false,
            spec.options());
    return new Series(table, hasTable ? text.from(end) : null);
  }

  /** GEO doesn't escape a quote inside quotes, so such a cell arrives with its outer ones on. */
  private static String unquoted(String cell) {
    return cell.length() > 2 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1)
        : cell;
  }

  /**
   * Refuses a table that is cut off. A compressed file needs no check, as unpacking it would fail.
   */
  private static void requireEnd(Storage storage, TextFile text) {
    if (!text.isSplittable()) {
      return;
    }
    try (FSDataInputStream stream = storage.open(text.file())) {
      stream.seek(Math.max(0, text.file().bytes() - TAIL_BYTES));
      if (!new String(stream.readAllBytes(), StandardCharsets.ISO_8859_1).contains(END)) {
        throw new InputException(
            "%s is cut off: its last line is not %s. Download it again, or add that line if you cut it yourself."
                .formatted(text.name(), END));
      }
    } catch (IOException e) {
      throw Storage.unreadable(text.file(), e);
    }
  }
}
