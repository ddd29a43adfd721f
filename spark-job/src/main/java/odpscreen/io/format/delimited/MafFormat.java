package odpscreen.io.format.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.LongTable;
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
          "(?i)(missense|nonsense|nonstop|non_?synonymous|frame_?shift|in_?frame|splice_(site|donor|acceptor)|translation_start|de_novo_start|(start|stop)_(codon|lost|gained)|protein_altering|indel|fusion).*");
  private static final Pattern SILENT =
      Pattern.compile(
          "(?i)(silent|synonymous|intron|[35]['_]|igr|intergenic|(linc|nc)?rna|non_?coding|targeted_region|splice_region|(up|down)stream|(start|stop)_retained|promoter|unknown).*");

  @Override
  public String name() {
    return "maf";
  }

  @Override
  public boolean recognises(FileHead head) {
    return SEQUENCED.matcher(head.text()).find()
        || head.text()
            .lines()
            .limit(100)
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
    for (SourceFile file : request.files()) {
      Grid grid = Grid.of(request, file);
      files.add(text(grid));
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
            + " has a row a mutation: a gene is 1 where a sample has a non-silent variant in it, and otherwise 0, even if the sample's panel didn't cover it."
            + (sequenced.isEmpty()
                ? " A patient with no row can't be told from one who wasn't sequenced, and is left out. To count such patients as unmutated, list all who were sequenced in a first line: #sequenced_samples: ID1 ID2 ..."
                : ""));
    LongTable table = LongText.scan(request, files);
    table.addPatients(sequenced);
    return table.matrix(name(), List.of(), LongTable.Pairs.ANY_ROW);
  }

  private static LongText text(Grid grid) {
    List<Integer> columns = COLUMNS.stream().map(name -> column(grid, name)).toList();
    List<String> names = columns.stream().map(grid.names()::get).toList();
    return LongText.of(
        grid,
        List.of(),
        columns,
        (row, sink) -> {
          String gene = row.texts()[0];
          boolean noGene = Missing.is(gene) || gene.equals("Unknown");
          sink.accept(
              noGene ? "" : LongText.biomarker(row, 1, names.get(0)),
              LongText.required(row.texts()[1], names.get(1), "sample id"),
              changesProtein(row.texts()[2], names.get(2)) ? 1 : 0);
        });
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
    String kind = classification.replace(' ', '_');
    if (CHANGES_PROTEIN.matcher(kind).matches()) {
      return true;
    }
    if (Missing.is(kind) || SILENT.matcher(kind).matches()) {
      return false;
    }
    throw new LineFault(
        column,
        Words.quote(classification)
            + " is no known class of variant. Write Missense_Mutation for one that changes the protein, or Silent.");
  }
}
