package odpscreen.io.format.delimited;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.option.InputOptions;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.LongTable;
import odpscreen.io.storage.FileHead;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.Delimiter;
import odpscreen.io.text.Header;
import odpscreen.io.text.MarkEvidence;
import odpscreen.io.text.Notation;
import odpscreen.io.text.TextRows;
import odpscreen.io.text.TextRows.Row;

/**
 * Olink's wide sheets: rows that describe the assays, a row a sample, and rows of limits below. The
 * columns with an OlinkID are assays; the others hold plates and quality checks.
 */
public final class OlinkWideFormat implements MatrixFormat {
  private static final Pattern HEADER =
      Pattern.compile("(?ms)^\"?Assay\"?[\t,;].*?^\"?OlinkID\"?[\t,;]+\"?OID\\d");

  /**
   * The rows that label an assay, as {@link ColumnNames#plain} spells them. The name comes first.
   */
  private static final List<String> LABELS = List.of("assay", "olinkid", "uniprotid", "panel");

  /** The other rows that are no samples. */
  private static final Pattern NO_SAMPLE =
      Pattern.compile(
          "unit|(plate|max)?lod|missingdatafreq|normali[sz]ation|assaywarning|[lu]loq|lowestquantifiablelevel");

  private static final int MOST_HEADER_LINES = 12;

  @Override
  public String name() {
    return "olink-wide";
  }

  @Override
  public boolean recognises(FileHead head) {
    return HEADER
        .matcher(head.text().lines().limit(MOST_HEADER_LINES).collect(Collectors.joining("\n")))
        .find();
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    HeldRows held = new HeldRows(request);
    request.files().forEach(file -> add(held, held.read(file), request));
    LongTable table = held.table();
    LongFormat.removeControlWells(table, request.known());
    table.warnOfAbsent(request.warnings());
    return table.matrix(name(), List.of("OlinkID", "UniProt", "Panel"), LongTable.Pairs.MEASURED);
  }

  private static void add(HeldRows held, TextRows text, MatrixRequest request) {
    String source = text.text().name();
    List<String> firsts = text.rows().stream().map(row -> ColumnNames.plain(row.cell(0))).toList();
    if (!firsts.containsAll(LABELS.subList(0, 2))) {
      throw new InputException(
          source
              + " lacks the rows Assay and OlinkID of Olink's wide sheets. Export it again, or leave it out with a glob.");
    }
    List<Row> labels =
        LABELS.stream()
            .map(firsts::indexOf)
            .map(row -> row < 0 ? new Row(0, 0, List.of()) : text.rows().get(row))
            .toList();
    int[] assays =
        IntStream.range(1, labels.get(1).cells().size())
            .filter(column -> labels.get(1).cell(column).startsWith("OID"))
            .toArray();
    String[] keys =
        Arrays.stream(assays)
            .mapToObj(
                column ->
                    HeldRows.key(
                        labels.stream().map(row -> row.cell(column)).toArray(String[]::new)))
            .toArray(String[]::new);
    List<Row> samples =
        IntStream.range(firsts.indexOf("olinkid"), firsts.size())
            .filter(
                row ->
                    !firsts.get(row).isEmpty()
                        && !LABELS.contains(firsts.get(row))
                        && !NO_SAMPLE.matcher(firsts.get(row)).matches())
            .mapToObj(text.rows()::get)
            .toList();
    MarkEvidence evidence =
        MarkEvidence.of(samples.stream().flatMap(row -> Arrays.stream(assays).mapToObj(row::cell)));
    Notation notation =
        evidence
            .notation(
                evidence,
                text.delimiter() == Delimiter.SEMICOLON,
                request.spec().find(InputOptions.DECIMAL_MARK))
            .orElseThrow(
                () ->
                    new InputException(
                        source
                            + " doesn't show which mark is decimal. Pass --decimal-mark comma or --decimal-mark point."));
    for (Row row : samples) {
      if (assays.length > 0 && row.cells().size() <= assays[assays.length - 1]) {
        throw Header.wrongLength(
            source + ", line " + row.line(),
            row.cell(0),
            row.cells().size(),
            labels.get(1).cells().size());
      }
      held.add(
          source,
          row.cell(0),
          keys,
          Arrays.stream(assays)
              .mapToObj(
                  column ->
                      new HeldRows.Cell(
                          row.line(),
                          labels.get(0).cell(column),
                          row.cell(column).equalsIgnoreCase("No Data") ? "" : row.cell(column)))
              .toList(),
          notation);
    }
  }
}
