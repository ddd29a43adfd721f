package odpscreen.io.format.genotype;

import java.util.List;
import java.util.Optional;
import odpscreen.data.tile.Tile;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.table.InputTable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/** Genotype files with the same samples, each in an order of its own. */
record GenotypeMatrix(
    String format,
    List<String> annotationColumns,
    List<Samples> samples,
    Optional<InputTable> clinical,
    Reader reader)
    implements MatrixSource {

  interface Reader {
    /** {@code places} has, for each file, where the wanted samples are among its own. */
    JavaRDD<Tile> tiles(SparkSession spark, int[][] places);
  }

  GenotypeMatrix {
    samples.forEach(own -> own.placesOf(samples.get(0), new int[0]));
  }

  @Override
  public List<String> patients() {
    return samples.get(0).ids();
  }

  @Override
  public boolean genotypes() {
    return true;
  }

  @Override
  public JavaRDD<Tile> tiles(SparkSession spark, int[] columns) {
    return reader.tiles(
        spark,
        samples.stream().map(own -> own.placesOf(samples.get(0), columns)).toArray(int[][]::new));
  }
}
