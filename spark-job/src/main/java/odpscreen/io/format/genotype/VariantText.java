package odpscreen.io.format.genotype;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.data.tile.TileList;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextChunk;
import odpscreen.io.storage.TextChunks;
import odpscreen.io.storage.TextFile;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/**
 * Text files with a variant on each line and the same samples.
 *
 * @param texts each from the line after its header
 */
record VariantText(
    Storage storage, List<TextFile> texts, List<Samples> samples, VariantLines.Opener opener)
    implements GenotypeMatrix.Reader {

  /** What a task needs of one file. */
  record FileToRead(TextFile text, String[] samples, int[] slots) implements Serializable {}

  MatrixSource matrix(String format, List<String> annotations) {
    return new GenotypeMatrix(format, annotations, samples, Optional.empty(), this);
  }

  @Override
  public JavaRDD<Tile> tiles(SparkSession spark, int[][] places) {
    FileToRead[] sources = new FileToRead[texts.size()];
    for (int file = 0; file < sources.length; file++) {
      Samples own = samples.get(file);
      // Files by chromosome repeat their samples, which the tasks then get once.
      sources[file] =
          file > 0 && own.ids().equals(samples.get(0).ids())
              ? new FileToRead(texts.get(file), sources[0].samples(), sources[0].slots())
              : new FileToRead(
                  texts.get(file), own.ids().toArray(String[]::new), own.slotsOf(places[file]));
    }
    int patients = places[0].length;
    Storage files = storage;
    VariantLines.Opener lines = opener;
    return TextChunks.read(spark, storage, texts)
        .flatMap(chunk -> parse(files, sources[chunk.file()], lines, chunk, patients).iterator());
  }

  static List<Tile> parse(
      Storage storage,
      FileToRead source,
      VariantLines.Opener opener,
      TextChunk chunk,
      int patients) {
    VariantLines lines = opener.open(chunk.bytes(), source.samples(), source.slots());
    TileList tiles = new TileList(patients, chunk.order(0));
    double[] values = new double[patients];
    try {
      for (String[] labels = lines.next(values); labels != null; labels = lines.next(values)) {
        TileBuilder builder = tiles.next();
        builder.add(labels, values);
        if (lines.hadHaploidCall()) {
          builder.mark(RowMark.HAPLOID_CALLS);
        }
      }
    } catch (LineFault fault) {
      throw fault.at(storage, source.text(), chunk.offset() + lines.lineStart());
    }
    return tiles.finish();
  }
}
