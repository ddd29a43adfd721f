package odpscreen.io.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.data.tile.Tile;
import odpscreen.io.table.InputTable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/** A biomarker input whose patients are known, and whose values the executors have yet to read. */
public interface MatrixSource {
  /** The format's name, as the flag that overrides it spells it. */
  String format();

  /** The patients or samples as the input spells them, in its order. */
  List<String> patients();

  /** The names of the fields that follow the biomarker's name in each tile's labels. */
  default List<String> annotationColumns() {
    return List.of();
  }

  /** Whether the values count an allele. */
  default boolean genotypes() {
    return false;
  }

  /**
   * Every biomarker, spread over enough partitions to keep all cores busy. The caller caches it.
   *
   * @param columns the places in {@link #patients} to keep, in the order wanted
   */
  JavaRDD<Tile> tiles(SparkSession spark, int[] columns);

  /** The clinical data that the input holds itself, with {@link #patients} as its first column. */
  default Optional<InputTable> clinical() {
    return Optional.empty();
  }

  /** Where it is known to have no biomarkers, a message that says why and what to do. */
  default Optional<String> whyEmpty() {
    return Optional.empty();
  }

  /** The names of some of the biomarkers. */
  default List<String> someNames(SparkSession spark) {
    return tiles(spark, new int[] {0}).map(Tile::labels).take(1).stream()
        .flatMap(labels -> IntStream.range(0, labels.rows()).mapToObj(row -> labels.get(row, 0)))
        .toList();
  }

  /** Once all is read, warns where the input had declared another number of biomarkers. */
  default void checkCount(long biomarkers, Warnings warnings) {}
}
