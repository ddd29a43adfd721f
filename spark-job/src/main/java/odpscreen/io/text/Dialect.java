package odpscreen.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one program's tables hold beside their data. The general readers apply it, so a new such
 * program is one more declaration in {@link #ALL}.
 */
public final class Dialect {
  /** In a {@link Cells} rule, this stands for the biomarker's or the row's own name. */
  public static final String NAME = "";

  /** The cells of one column or annotation that fit a pattern. */
  public record Cells(String column, Pattern pattern) {
    public boolean has(String cell) {
      return pattern.matcher(cell).matches();
    }
  }

  private static final int ROWS_SEARCHED = 200;

  /** The dialect of a table that has none. */
  public static final Dialect PLAIN = new Dialect("a table", "(?!)");

  private static final List<Dialect> ALL =
      List.of(
          somaScan(
                  new Dialect("SomaScan's ADAT", "(?m)^\\^(HEADER|TABLE_BEGIN)$"),
                  "\\d+-\\d+(_\\d+)?")
              .describedAfter(
                  "^TABLE_BEGIN",
                  "SeqId",
                  "Target",
                  "EntrezGeneSymbol",
                  "UniProt",
                  "Type",
                  "Organism")
              .noBiomarkers("Type", "(?!Protein$).+")
              .noBiomarkers("Organism", "(?!Human$).+"),
          somaScan(
              new Dialect("SomaScan's table", "\\bSampleType\t.*\tseq\\.\\d+\\.\\d+"),
              "seq\\.\\d+\\.\\d+"),
          new Dialect("QIIME's table", "(?im)^(#(OTU|Sample)[ _]?ID|#q2:\\w+)$")
              .headedBy("(?i)#(OTU|Sample)[ _]?ID")
              .skipping(NAME, "#.*"),
          new Dialect("CIBERSORT's table", "(?i)\\bP.?value\\w*\\sCorrelation\\w*\\sRMSE")
              .noBiomarkers(NAME, "(?i)(P.?value|Correlation|RMSE)(_\\w+)?|Absolute.score.*"));

  private final String title;
  private final Pattern signature;
  private @Nullable Pattern heading;
  private @Nullable String tableStart;
  private List<String> descriptions = List.of();
  private @Nullable String idColumn;
  private @Nullable Pattern biomarkerColumns;
  private @Nullable Cells skipped;
  private @Nullable Cells flagged;
  private final List<Cells> noBiomarkers = new ArrayList<>();

  /** The signature is sought in the rows' first cells, each on a line, and in the first row. */
  private Dialect(String title, String signature) {
    this.title = title;
    this.signature = Pattern.compile(signature);
  }

  private static Dialect somaScan(Dialect dialect, String reagents) {
    dialect.idColumn = "SampleId";
    dialect.biomarkerColumns = Pattern.compile(reagents);
    dialect.flagged = new Cells("RowCheck", Pattern.compile("FLAG"));
    return dialect.skipping("SampleType", "(?i)(?!Sample$).+");
  }

  private Dialect headedBy(String firstCell) {
    heading = Pattern.compile(firstCell);
    return this;
  }

  private Dialect describedAfter(String line, String... rows) {
    tableStart = line;
    descriptions = List.of(rows);
    return this;
  }

  private Dialect skipping(String column, String cells) {
    skipped = new Cells(column, Pattern.compile(cells));
    return this;
  }

  private Dialect noBiomarkers(String annotation, String cells) {
    noBiomarkers.add(new Cells(annotation, Pattern.compile(cells)));
    return this;
  }

  /** The dialect that a table's first rows show. */
  public static Dialect of(List<List<String>> rows) {
    String text =
        Stream.concat(
                rows.stream().limit(ROWS_SEARCHED).map(row -> row.get(0)),
                rows.stream().limit(1).map(row -> String.join("\t", row)))
            .collect(Collectors.joining("\n"));
    return ALL.stream()
        .filter(dialect -> dialect.signature.matcher(text).find())
        .findFirst()
        .orElse(PLAIN);
  }

  /** As in "was read as SomaScan's ADAT". */
  public String title() {
    return title;
  }

  /** Whether a row that starts with this cell is the header, though it looks like a comment. */
  boolean isHeading(String firstCell) {
    return heading != null && heading.matcher(firstCell).matches();
  }

  /**
   * The line after which rows describe the biomarker columns, above the header of the others; null
   * for none.
   */
  public @Nullable String tableStart() {
    return tableStart;
  }

  /**
   * Those rows' labels, of which the first names the biomarkers and the others are kept as
   * annotations.
   */
  public List<String> descriptions() {
    return descriptions;
  }

  /** The column of the samples' ids, where a row is known to be a sample; else null. */
  public @Nullable String idColumn() {
    return idColumn;
  }

  /** Whether a column of this name may be a biomarker. */
  public boolean mayBeBiomarker(String column) {
    return biomarkerColumns == null || biomarkerColumns.matcher(column).matches();
  }

  /** The rows that are no patients. */
  public Optional<Cells> skipped() {
    return Optional.ofNullable(skipped);
  }

  /** Whether a row that starts with this cell is passed over. */
  public boolean skips(String firstCell) {
    return skipped != null && skipped.column.equals(NAME) && skipped.has(firstCell);
  }

  /** The samples that failed the laboratory's own check. */
  public Optional<Cells> flagged() {
    return Optional.ofNullable(flagged);
  }

  public List<Cells> noBiomarkers() {
    return List.copyOf(noBiomarkers);
  }
}
