package odpscreen.io.format.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.LongColumns;
import odpscreen.io.format.LongIndex;
import odpscreen.io.format.LongMatrix;
import odpscreen.io.format.LongRows;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.Missing;
import org.apache.spark.api.java.JavaRDD;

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
    String source = Storage.shown(request.path());
    request
        .warnings()
        .add(
            DiagnosticCode.READ_AS_MUTATIONS,
            source
                + " has a row a mutation: a gene is 1 where a sample has a non-silent variant in it, and otherwise 0, even if the sample's panel didn't cover it."
                + (sequenced.isEmpty()
                    ? " A patient with no row can't be told from one who wasn't sequenced, and is left out. To count such patients as unmutated, list all who were sequenced in a first line: #sequenced_samples: ID1 ID2 ..."
                    : ""));
    JavaRDD<LongRows> table = LongText.read(request, files);
    LongIndex index = LongIndex.of(table);
    index.addPatients(sequenced);
    return new LongMatrix(name(), source, List.of(), table, index, LongMatrix.Pairs.ANY_ROW);
  }

  private static LongText text(Grid grid) {
    List<Integer> columns =
        COLUMNS.stream()
            .map(
                name ->
                    LongColumns.columns(grid, ColumnNames.plain(name)::equals).stream()
                        .findFirst()
                        .orElseThrow(
                            () ->
                                new InputException(
                                    grid.headerPlace()
                                        + ": a MAF needs the column "
                                        + Words.quote(name)
                                        + ".")))
            .toList();
    int patient = columns.get(1);
    int kind = columns.get(2);
    return LongText.of(
        grid,
        List.of(),
        columns,
        (row, sink) -> {
          String gene = row.texts()[0];
          sink.accept(
              Missing.is(gene) || gene.equals("Unknown") ? "" : LongText.biomarker(row, 1, 0),
              LongText.filled(row, 1, patient, "sample id"),
              changesProtein(row, kind) ? 1 : 0);
        });
  }

  private static boolean changesProtein(RowParser row, int column) {
    String kind = row.texts()[2].replace(' ', '_');
    if (CHANGES_PROTEIN.matcher(kind).matches()) {
      return true;
    }
    if (Missing.is(kind) || SILENT.matcher(kind).matches()) {
      return false;
    }
    throw row.fault(
        column,
        Words.quote(row.texts()[2])
            + " is no known class of variant. Write Missense_Mutation for one that changes the protein, or Silent.");
  }
}
