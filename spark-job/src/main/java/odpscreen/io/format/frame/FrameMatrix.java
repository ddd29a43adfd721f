package odpscreen.io.format.frame;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.CellFaults;
import odpscreen.io.format.layout.PatientRows;
import odpscreen.io.format.layout.PatientRows.PatientRow;
import odpscreen.io.storage.Limits;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Makes a matrix of a frame with a row a biomarker, or with a row a patient as MLlib has it. */
record FrameMatrix(SparkEngine engine, String format, Frame frame) {
  private static final long VALUES_IN_A_PARTITION = 1L << 25;

  /** With this many pieces for each core, their unequal sizes matter less than a shuffle would. */
  private static final int PIECES_FOR_A_CORE = 4;

  MatrixSource byBiomarker(FrameLayout layout) {
    List<String> patients = layout.entries();
    Limits.checkPatients(frame.source(), patients.size());
    List<String> annotations = layout.labels().stream().skip(1).map(frame::name).toList();
    String source = frame.source();
    MatrixSource.TileReader reader =
        columns -> {
          String[] ids = Arrays.stream(columns).mapToObj(patients::get).toArray(String[]::new);
          JavaRDD<Tile> tiles =
              layout.rows(columns, true).mapPartitions(rows -> new TilePacker(source, ids, rows));
          return engine.of(rebalance(tiles, ids.length));
        };
    return MatrixSource.builder(format, patients, reader)
        .annotationColumns(annotations)
        .heeding(InputOptions.NAME_COLUMN)
        .genotypes(annotations.contains("counted_allele"))
        .build();
  }

  MatrixSource byPatient(FrameLayout layout) {
    JavaRDD<String> ids = layout.rowNames();
    List<String> patients = ids.take(Limits.PATIENTS + 1).stream().sorted().toList();
    if (patients.size() > Limits.PATIENTS) {
      Limits.checkPatients(frame.source(), ids.count());
    }
    for (int i = 1; i < patients.size(); i++) {
      if (patients.get(i).equals(patients.get(i - 1))) {
        throw new InputException(
            "%s has two rows for patient %s. Keep one."
                .formatted(frame.source(), Words.quote(patients.get(i))));
      }
    }
    return MatrixSource.builder(format, patients, columns -> transpose(layout, patients, columns))
        .build();
  }

  private Partitioned<Tile> transpose(FrameLayout layout, List<String> patients, int[] columns) {
    Labels names = PatientRows.named(layout.entries());
    Map<String, Integer> positions = new HashMap<>();
    IntStream.range(0, columns.length).forEach(i -> positions.put(patients.get(columns[i]), i));
    String source = frame.source();
    Partitioned<PatientRow> rows =
        engine
            .of(layout.rows(IntStream.range(0, names.rows()).toArray(), false))
            .flatMap(
                row -> {
                  Integer position = positions.get(row.name());
                  if (position == null) {
                    return List.of();
                  }
                  int infinite = row.firstInfinite();
                  if (infinite >= 0) {
                    throw CellFaults.infinite(
                        source, names.get(infinite, 0), row.name(), row.values()[infinite]);
                  }
                  return List.of(new PatientRow(position, row.values()));
                });
    return PatientRows.tiles(rows, columns.length, names, 0);
  }

  /**
   * Spreads tiles over all cores: one task reads a whole row group, and many files have just one.
   */
  private JavaRDD<Tile> rebalance(JavaRDD<Tile> tiles, int patients) {
    int cores = Math.max(2, engine.parallelism());
    int pieces = tiles.getNumPartitions();
    long values = 0;
    ParquetFiles files = frame.files();
    if (files != null) {
      pieces = Math.min(pieces, Arrays.stream(files.rowGroups()).sum());
      values = files.rows() * patients;
    }
    if (pieces >= PIECES_FOR_A_CORE * cores) {
      return tiles;
    }
    int partitions = Math.toIntExact(cores * (1 + values / (VALUES_IN_A_PARTITION * cores)));
    return tiles
        .mapPartitionsWithIndex(
            (partition, some) -> {
              int[] next = {partition};
              return IteratorUtils.transformedIterator(
                  some, tile -> new Tuple2<>(next[0]++ % partitions, tile));
            },
            false)
        .mapToPair(pair -> pair)
        .partitionBy(new HashPartitioner(partitions))
        .values();
  }
}
