package odpscreen.io.format.genotype;

import java.util.ArrayList;
import java.util.List;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.RowCursor;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;

/** PLINK's text export with a variant a line. A value counts the allele in the column COUNTED. */
public final class TrawFormat implements MatrixFormat {
  private static final List<String> FIXED = List.of("CHR", "SNP", "(C)M", "POS", "COUNTED", "ALT");

  @Override
  public String name() {
    return "plink-traw";
  }

  @Override
  public boolean recognises(FileHead head) {
    return PlinkText.startsWith(head, FIXED);
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    List<VariantText> files = new ArrayList<>();
    for (SourceFile file : request.files()) {
      PlinkText.Heading heading = PlinkText.heading(request.storage(), file, FIXED);
      files.add(new VariantText(heading.body(), Variants.samples(file.name(), heading.names())));
    }
    return VariantText.matrix(name(), Variants.ANNOTATIONS, request, files, TrawFormat::rows)
        .build();
  }

  static RowCursor rows(byte[] bytes, CallColumns columns) {
    return PlinkRows.withCounts(
        bytes, columns, fixed -> Variants.labels(fixed[1], fixed[0], fixed[3], fixed[4], fixed[5]));
  }
}
