package odpscreen.io.format.genotype;

import java.util.ArrayList;
import java.util.List;
import odpscreen.data.tile.Tile;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/** PLINK's text export with a sample a line. The column {@code rs1_A} counts allele A of rs1. */
public final class RawFormat implements MatrixFormat {
  private static final List<String> FIXED = List.of("FID", "IID", "PAT", "MAT", "SEX", "PHENOTYPE");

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
    List<RawFile> files = new ArrayList<>();
    for (SourceFile file : request.files()) {
      files.add(RawFile.open(request, PlinkText.heading(request.storage(), file, FIXED)));
    }
    List<Samples> samples = files.stream().map(file -> file.pedigree().samples()).toList();
    return new GenotypeMatrix(
        name(),
        List.of("counted_allele", "other_allele"),
        samples,
        files.get(0).pedigree().clinical(request.spec()),
        (spark, places) -> tiles(spark, files, places));
  }

  private static JavaRDD<Tile> tiles(SparkSession spark, List<RawFile> files, int[][] places) {
    List<JavaRDD<Tile>> parts = new ArrayList<>();
    long variants = 0;
    for (int file = 0; file < files.size(); file++) {
      long before = variants;
      parts.add(
          files
              .get(file)
              .tiles(spark, places[file])
              .map(tile -> tile.movedTo(before + tile.order())));
      variants += files.get(file).variants().rows();
    }
    return parts.stream().reduce(JavaRDD::union).orElseThrow();
  }
}
