package odpscreen.io.format.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.LongRows;
import odpscreen.io.format.layout.LongTable;
import odpscreen.io.format.layout.MeasurementFilter;
import odpscreen.io.format.layout.RowCursor;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.LineFault;
import odpscreen.io.text.Missing;

/** A MAF, with a row a mutation. A gene is 1 in a sample that has a non-silent variant in it. */
public final class MafFormat implements MatrixFormat {
  private static final List<String> COLUMNS =
      List.of("Hugo_Symbol", "Tumor_Sample_Barcode", "Variant_Classification");
  private static final Pattern SEQUENCED = Pattern.compile("(?im)^#\\s*sequenced_samples:");
  private static final Pattern CHANGES_PROTEIN =
      Pattern.compile(
          "(?i)(missense|nonsense|nonstop|non_?synonymous|frame_?shift|in_?frame|splice_(site|donor|acceptor)|translation_start|de_novo_start|(start|stop)_(codon|lost|gained)|protein_altering|indel|fusion|itd|internal_tandem).*");
  private static final Pattern SILENT =
      Pattern.compile(
          "(?i)(silent|synonymous|intron|[35]['_]|igr|intergenic|(linc|nc)?rna|non_?coding|targeted_region|splice_region|(up|down)stream|(start|stop)_retained|promoter|unknown).*");

  /** What may stand between the classes of a variant that has several. */
  private static final Pattern BETWEEN_CLASSES = Pattern.compile("\\s*[,;&|]\\s*");

  /** A call that was not confirmed, or is only the loss of an allele. */
  private static final Pattern NO_MUTATION = Pattern.compile("(?i)none|wild[-_ ]?type|loh");

  private static final Pattern PASSED = Pattern.compile("(?i)pass|keep");

  @Override
  public String name() {
    return "maf";
  }

  @Override
  public boolean recognises(FileHead head) {
    return SEQUENCED.matcher(head.text()).find()
        || head.text()
            .lines()
            .map(line -> line.toLowerCase(Locale.ROOT))
            .anyMatch(
                line ->
                    COLUMNS.stream()
                        .allMatch(name -> line.contains(name.toLowerCase(Locale.ROOT))));
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    List<LongText> files = new ArrayList<>();
    List<String> sequenced = new ArrayList<>();
    Grid first = Grid.of(request, request.files().get(0));
    List<Integer> statuses = first.columnsNamed("mutationstatus"::equals);
    List<Integer> filters = first.columnsNamed("filter"::equals);
    MeasurementFilter filter =
        new MeasurementFilter(
            first, request.spec(), Stream.concat(statuses.stream(), filters.stream()).toList());
    for (SourceFile file : request.files()) {
      Grid grid = files.isEmpty() ? first : Grid.of(request, file);
      files.add(text(grid, filter));
      grid.preview().cells().stream()
          .map(cells -> String.join(" ", cells))
          .filter(line -> SEQUENCED.matcher(line).lookingAt())
          .flatMap(
              line -> Pattern.compile("\\s+").splitAsStream(line.substring(line.indexOf(':') + 1)))
          .filter(id -> !id.isEmpty())
          .forEach(sequenced::add);
    }

    request.warn(
        DiagnosticCode.READ_AS_MUTATIONS,
        request.source()
            + " has a row a mutation: a gene is 1 where a sample has a non-silent variant in it, and otherwise 0, "
            + (request.spec().options().isChanged(InputOptions.PANEL_COLUMN)
                ? "if the sample's panel covers it."
                : "even if the sample's panel didn't cover it; --gene-panels says which did.")
            + (sequenced.isEmpty()
                ? " A patient with no row can't be told from one who wasn't sequenced, and is left out. To count such patients as unmutated, list all who were sequenced in a first line: #sequenced_samples: ID1 ID2 ..."
                : ""));
    LongTable table = LongText.scan(request, files, filter);
    Predicate<String> unsettled = column -> !filter.hasCondition(column);
    statuses.stream()
        .map(first.names()::get)
        .filter(unsettled)
        .forEach(column -> warnOfStatus(request, column, table.tally(column)));
    filters.stream()
        .map(first.names()::get)
        .filter(unsettled)
        .forEach(column -> warnOfFilter(request, column, table.tally(column)));
    table.addPatients(sequenced);
    return table.matrix(name(), List.of(), LongTable.Pairs.ANY_ROW);
  }

  private static void warnOfStatus(MatrixRequest request, String column, Map<String, Long> rows) {
    List<String> none = rows.keySet().stream().filter(NO_MUTATION.asMatchPredicate()).toList();
    List<String> germline = rows.keySet().stream().filter("germline"::equalsIgnoreCase).toList();
    List<String> others =
        rows.keySet().stream()
            .filter(status -> !none.contains(status) && !germline.contains(status))
            .toList();
    List<String> said = new ArrayList<>();
    if (!none.isEmpty()) {
      said.add(rowsWith(none, rows) + " did not count as mutations.");
    }
    if (!germline.isEmpty() && !others.isEmpty()) {
      said.add(
          rowsWith(germline, rows)
              + " counted as mutations, like the somatic ones. To leave them out, pass "
              + keeping(column, others)
              + ".");
    }
    if (!said.isEmpty()) {
      request.warn(
          DiagnosticCode.MUTATION_STATUS,
          List.of(column),
          "In "
              + request.source()
              + ", by the column "
              + Words.quote(column)
              + ": "
              + String.join(" ", said));
    }
  }

  private static void warnOfFilter(MatrixRequest request, String column, Map<String, Long> rows) {
    Map<Boolean, List<String>> passed =
        rows.keySet().stream()
            .collect(
                Collectors.partitioningBy(
                    value -> Missing.is(value) || PASSED.matcher(value).matches()));
    List<String> failed = passed.getOrDefault(false, List.of());
    List<String> kept = passed.getOrDefault(true, List.of());
    if (!failed.isEmpty()) {
      request.warn(
          DiagnosticCode.FAILED_FILTER,
          List.of(column),
          "In %s, by the column %s: %s failed the caller's filters, and counted as mutations all the same. To count only the calls that passed, pass %s."
              .formatted(
                  request.source(),
                  Words.quote(column),
                  rowsWith(failed, rows),
                  keeping(column, kept.isEmpty() ? List.of("PASS") : kept)));
    }
  }

  private static String rowsWith(List<String> values, Map<String, Long> rows) {
    return Words.count(
            values.stream().mapToLong(value -> rows.getOrDefault(value, 0L)).sum(), "row")
        + " ("
        + Words.some(values, 4)
        + ")";
  }

  private static String keeping(String column, List<String> values) {
    return values.stream()
        .map(value -> Shell.flag(InputOptions.BIOMARKER_WHERE.flag(), column + "=" + value))
        .collect(Collectors.joining(" "));
  }

  private static LongText text(Grid grid, MeasurementFilter filter) {
    List<Integer> columns =
        new ArrayList<>(COLUMNS.stream().map(name -> column(grid, name)).toList());
    Mutation mutation = new Mutation(columns.stream().map(grid.names()::get).toList());
    columns.add(grid.columnsNamed("mutationstatus"::equals).stream().findFirst().orElse(-1));
    return LongText.of(grid, List.of(), columns, filter, mutation);
  }

  /**
   * Reads a row's gene, sample, class and status. {@code names} are the first three's in this file.
   */
  private record Mutation(List<String> names) implements LongText.Measurement {
    @Override
    public void read(RowCursor row, LongRows.Sink sink) {
      String[] cells = row.texts();
      boolean noGene = Missing.is(cells[0]) || cells[0].equals("Unknown");
      boolean counts =
          !NO_MUTATION.matcher(cells[3]).matches() && changesProtein(cells[2], names.get(2));
      sink.accept(
          noGene ? "" : LongText.biomarker(row, 1, names.get(0)), sample(row), counts ? 1 : 0);
    }

    /** A sample with no row that counts was still sequenced. */
    @Override
    public void passOver(RowCursor row, LongRows.Sink sink) {
      sink.accept("", sample(row), 0);
    }

    private String sample(RowCursor row) {
      return LongText.required(row.texts()[1], names.get(1), "sample id");
    }
  }

  private static int column(Grid grid, String name) {
    List<Integer> found = grid.columnsNamed(ColumnNames.plain(name)::equals);
    if (found.isEmpty()) {
      throw new InputException(
          grid.headerLocation() + ": a MAF needs the column " + Words.quote(name) + ".");
    }
    return found.get(0);
  }

  private static boolean changesProtein(String classification, String column) {
    List<String> kinds =
        BETWEEN_CLASSES.splitAsStream(classification).map(kind -> kind.replace(' ', '_')).toList();
    if (kinds.stream().anyMatch(CHANGES_PROTEIN.asMatchPredicate())) {
      return true;
    }
    if (kinds.stream()
        .allMatch(
            kind ->
                Missing.is(kind)
                    || SILENT.matcher(kind).matches()
                    || (kinds.size() > 1 && kind.endsWith("_variant")))) {
      return false;
    }
    throw new LineFault(
        column,
        Words.quote(classification)
            + " is no known class of variant. Write Missense_Mutation for one that changes the protein, or Silent.");
  }
}
