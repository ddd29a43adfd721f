package odpscreen.io.format.genotype;

import java.util.ArrayList;
import java.util.List;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.LineCells;
import org.jspecify.annotations.Nullable;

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
    List<TextFile> texts = new ArrayList<>();
    List<Samples> samples = new ArrayList<>();
    for (SourceFile file : request.files()) {
      PlinkText.Heading heading = PlinkText.heading(request.storage(), file, FIXED);
      texts.add(heading.body());
      samples.add(new Samples(file.name(), heading.names()));
    }
    return new VariantText(request.storage(), texts, samples, TrawFormat::lines)
        .matrix(name(), Variants.ANNOTATIONS);
  }

  static VariantLines lines(byte[] bytes, String[] samples, int[] slots) {
    LineCells cells = PlinkText.cells(bytes);
    return new VariantLines() {
      @Override
      public String @Nullable [] next(double[] values) {
        if (!cells.nextRow()) {
          return null;
        }
        String[] fixed = PlinkText.fields(cells, FIXED.size(), FIXED.size() + slots.length);
        PlinkText.counts(cells, sample -> samples[sample], FIXED.size(), slots, values);
        return Variants.labels(fixed[1], fixed[0], fixed[3], fixed[4], fixed[5]);
      }

      @Override
      public int lineStart() {
        return cells.rowStart();
      }
    };
  }
}
