package odpscreen.io.format.genotype;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.data.tile.Labels;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.PatientFiles;
import odpscreen.io.format.layout.PatientLines;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.table.InputTable;

/** PLINK's text export with a sample a line. The column {@code rs1_A} counts allele A of rs1. */
public final class RawFormat implements MatrixFormat {
  private static final List<String> FIXED = List.of("FID", "IID", "PAT", "MAT", "SEX", "PHENOTYPE");

  /** One file, whose samples the executors have listed. */
  private record RawFile(
      PatientLines lines, Pedigree pedigree, Labels variants, CallColumns columns) {
    PatientFiles group() {
      CallColumns counts = columns;
      return lines.forValues(
          pedigree.samples(),
          variants,
          bytes -> PlinkRows.withCounts(bytes, counts, fixed -> fixed));
    }
  }

  @Override
  public String name() {
    return "plink-raw";
  }

  @Override
  public boolean recognises(FileHead head) {
    return PlinkText.startsWith(head, FIXED);
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    List<RawFile> files = request.files().stream().map(file -> scan(request, file)).toList();
    List<PatientFiles> groups = files.stream().map(RawFile::group).toList();
    Optional<InputTable> clinical = files.get(0).pedigree().clinical(request.spec());
    return PatientFiles.matrix(name(), request, groups)
        .annotationColumns(List.of("counted_allele", "other_allele"))
        .genotypes(true)
        .clinical(clinical)
        .build();
  }

  private static RawFile scan(MatrixRequest request, SourceFile file) {
    PlinkText.Heading heading = PlinkText.heading(request.storage(), file, FIXED);
    List<String[]> labels = new ArrayList<>();
    int[] positions = new int[heading.names().size()];
    for (int i = 0; i < positions.length; i++) {
      String[] variant = labels(heading.names().get(i));
      boolean dominance = variant[1].equals("HET");
      positions[i] = dominance ? -1 : labels.size();
      if (!dominance) {
        labels.add(variant);
      }
    }
    if (labels.isEmpty()) {
      throw new InputException(file.name() + " has no column of allele counts.");
    }
    if (labels.size() < positions.length) {
      request.warn(
          DiagnosticCode.DOMINANCE_COLUMNS,
          "The _HET columns of " + file.name() + " count no allele, and were left out.");
    }
    int counts = positions.length;
    PatientLines lines =
        PatientLines.scan(
            request,
            List.of(heading.body()),
            bytes -> PlinkRows.withoutCounts(bytes, counts),
            false);
    Labels variants = Labels.of(labels);
    return new RawFile(
        lines,
        new Pedigree(file.name(), lines.rows()),
        variants,
        new CallColumns(column -> variants.get(positions[column], 0), positions, variants.rows()));
  }

  /** A column's variant and alleles. PLINK's include-alt adds the other: {@code rs1_A(/G)}. */
  private static String[] labels(String column) {
    int open = column.endsWith(")") ? column.lastIndexOf("(/") : -1;
    String other = open < 0 ? "" : column.substring(open + 2, column.length() - 1);
    String counted = open < 0 ? column : column.substring(0, open);
    int cut = counted.lastIndexOf('_');
    return cut < 0
        ? new String[] {column, "", ""}
        : new String[] {
          counted.substring(0, cut),
          Variants.allele(counted.substring(cut + 1)),
          Variants.allele(other)
        };
  }
}
