package odpscreen.io.format.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.TextFile;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.RawTable;
import odpscreen.io.table.Tables;
import odpscreen.io.text.Header;
import odpscreen.io.text.TextRows;
import odpscreen.io.text.TextRows.Row;

/** GCT 1.2 and 1.3. The latter's column annotations serve as clinical data. */
public final class GctFormat implements MatrixFormat {
  private static final Pattern START = Pattern.compile("\"?#1\\.[23]\"?[\t ]*[\r\n]");
  private static final int HEADER_ROW = 2;

  /** GCT's code for a missing annotation. Among the values it may be a measurement, and is kept. */
  private static final String FILLER = "-666";

  private record Sizes(int rows, int samples, int rowAnnotations, int columnAnnotations) {}

  @Override
  public String name() {
    return "gct";
  }

  @Override
  public boolean recognises(FileHead head) {
    return START.matcher(head.text()).lookingAt();
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    DelimitedMatrix matrix = new DelimitedMatrix(request);
    InputTable clinical = null;
    long declared = 0;
    for (SourceFile file : request.files()) {
      TextFile text = TextFile.checked(request.storage(), file);
      String codePage = request.spec().codePage();
      Sizes sizes = sizes(TextRows.previewOfTabs(request.storage(), text, codePage, HEADER_ROW));
      TextRows preview =
          TextRows.previewOfTabs(
              request.storage(), text, codePage, HEADER_ROW + sizes.columnAnnotations());
      Grid grid = grid(preview, sizes, request.spec());
      Columns columns = Columns.inOrder(grid.names(), sizes.rowAnnotations());
      matrix.add(grid, columns);
      declared += sizes.rows();
      if (clinical == null && sizes.columnAnnotations() > 0) {
        clinical = clinical(preview, sizes, columns, request.spec());
      }
    }
    return matrix
        .describe(name(), (labels, values) -> blankFillers(labels))
        .clinical(Optional.ofNullable(clinical))
        .declaredCount(matrix.source(), declared)
        .build();
  }

  private static Sizes sizes(TextRows preview) {
    List<Row> rows = preview.rows();
    boolean annotated = !rows.isEmpty() && rows.get(0).cell(0).equals("#1.3");
    String line = rows.size() > HEADER_ROW ? String.join(" ", rows.get(1).cells()).strip() : "";
    if (!line.matches("\\d{1,9}(\\s+\\d{1,9}){" + (annotated ? 3 : 1) + "}")) {
      throw new InputException(
          "%s, line 2: %s is not GCT's line of sizes with a header under it. It gives the numbers of rows and samples%s"
              .formatted(
                  preview.text().name(),
                  Words.quote(line),
                  annotated ? ", and of row and column annotations." : "."));
    }
    int[] sizes = Pattern.compile("\\s+").splitAsStream(line).mapToInt(Integer::parseInt).toArray();
    return new Sizes(sizes[0], sizes[1], annotated ? sizes[2] : 1, annotated ? sizes[3] : 0);
  }

  private static Grid grid(TextRows preview, Sizes sizes, InputSpec spec) {
    Row row = preview.rows().get(HEADER_ROW);
    Header header = Header.at(HEADER_ROW, row.cells(), preview.cells(), false);
    long expected = 1L + sizes.rowAnnotations() + sizes.samples();
    if (header.shifted() || header.names().size() != expected) {
      throw new InputException(
          "%s, line %s: line 2 declares %s and %s, so the header and each row must have %s; they have %s. Correct line 2."
              .formatted(
                  preview.text().name(),
                  row.line(),
                  Words.count(sizes.samples(), "sample"),
                  Words.count(sizes.rowAnnotations(), "annotation column"),
                  Words.count(expected, "cell"),
                  Words.number(header.names().size())));
    }
    if (preview.rows().size() <= HEADER_ROW + sizes.columnAnnotations()) {
      throw new InputException(
          "%s is cut off: line 2 declares %s."
              .formatted(
                  preview.text().name(),
                  Words.count(sizes.columnAnnotations(), "column annotation")));
    }
    return Grid.of(preview, header, sizes.columnAnnotations(), spec);
  }

  private static InputTable clinical(
      TextRows preview, Sizes sizes, Columns columns, InputSpec spec) {
    List<Row> fields =
        preview.rows().subList(HEADER_ROW, HEADER_ROW + 1 + sizes.columnAnnotations());
    Limits.checkCells(preview.text().name(), (long) fields.size() * sizes.samples());
    List<RawTable.Line> samples = new ArrayList<>();
    for (int column : columns.patientColumns()) {
      String[] cells = fields.stream().map(field -> field.cell(column)).toArray(String[]::new);
      blankFillers(cells);
      samples.add(new RawTable.Line(samples.size() + 1L, List.of(cells)));
    }
    List<String> names =
        Stream.concat(Stream.of("id"), fields.stream().skip(1).map(field -> field.cell(0)))
            .toList();
    return Tables.of(
        names, new RawTable(preview.text().name(), "sample", samples), false, spec.options());
  }

  private static void blankFillers(String[] idAndAnnotations) {
    for (int field = 1; field < idAndAnnotations.length; field++) {
      if (idAndAnnotations[field].equals(FILLER) || idAndAnnotations[field].equals(FILLER + ".0")) {
        idAndAnnotations[field] = "";
      }
    }
  }
}
