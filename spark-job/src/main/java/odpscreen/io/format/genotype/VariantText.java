package odpscreen.io.format.genotype;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.FileSamples;
import odpscreen.io.format.layout.RowCursor;
import odpscreen.io.format.layout.RowSource;
import odpscreen.io.storage.TextFile;

/**
 * A text file with a variant on each line.
 *
 * @param body the file from the line after its header
 */
record VariantText(TextFile body, FileSamples samples) {
  /** Makes a cursor over a chunk, inside a task. */
  interface Parser extends Serializable {
    RowCursor open(byte[] bytes, CallColumns columns);
  }

  /** The matrix of files with the same samples. */
  static MatrixSource.Builder matrix(
      String format,
      List<String> annotations,
      MatrixRequest request,
      List<VariantText> files,
      Parser parser) {
    FileSamples.requireSame(files.stream().map(VariantText::samples).toList());
    return MatrixSource.builder(
            format,
            files.get(0).samples.ids(),
            columns -> RowSource.tiles(request, sources(files, parser, columns)))
        .annotationColumns(annotations)
        .genotypes(true);
  }

  private static List<RowSource> sources(List<VariantText> files, Parser parser, int[] wanted) {
    FileSamples first = files.get(0).samples;
    CallColumns usual = CallColumns.of(first.ids(), wanted);
    List<RowSource> sources = new ArrayList<>();
    for (VariantText file : files) {
      // Files by chromosome repeat their samples, which the tasks then get once.
      CallColumns columns =
          file.samples.ids().equals(first.ids())
              ? usual
              : CallColumns.of(file.samples.ids(), file.samples.indexesOf(first, wanted));
      sources.add(new RowSource(file.body, bytes -> parser.open(bytes, columns)));
    }
    return sources;
  }
}
