package odpscreen.io.format.frame;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.storage.Limits;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** A table with a row a biomarker. */
record BiomarkerRowsMatrix(String format, Frame frame, Layout layout, List<String> patients)
    implements MatrixSource {
  private static final long VALUES_IN_A_PARTITION = 1L << 25;

  /** With this many pieces for each core, their unequal sizes matter less than a shuffle would. */
  private static final int PIECES_FOR_A_CORE = 4;

  BiomarkerRowsMatrix(String format, Frame frame, Layout layout) {
    this(format, frame, layout, layout.entries());
    Limits.checkPatients(frame.source(), patients.size());
  }

  @Override
  public List<String> annotationColumns() {
    return layout.labels().stream()
        .skip(1)
        .map(column -> frame.fields().get(column).name())
        .toList();
  }

  @Override
  public boolean genotypes() {
    return annotationColumns().contains("counted_allele");
  }

  @Override
  public JavaRDD<Tile> tiles(SparkSession spark, int[] columns) {
    String source = frame.source();
    String[] ids = Arrays.stream(columns).mapToObj(patients::get).toArray(String[]::new);
    return spread(
        layout.rows(columns, true).mapPartitions(rows -> new Packer(source, ids, rows)),
        ids.length);
  }

  static InputException infinite(String source, String biomarker, String patient, double value) {
    return new InputException(
        "%s, biomarker %s, patient %s: the value is %s. Make it null if it is missing; if it is the log of zero, add a small count before taking logs."
            .formatted(source, Words.quote(biomarker), Words.quote(patient), value));
  }

  /** One task reads a whole row group, and many writers make a single one. */
  private JavaRDD<Tile> spread(JavaRDD<Tile> tiles, int patientCount) {
    int cores = Math.max(2, tiles.context().defaultParallelism());
    int pieces = tiles.getNumPartitions();
    long values = 0;
    ParquetFiles files = frame.files();
    if (files != null) {

      pieces = Math.min(pieces, Arrays.stream(files.rowGroups()).sum());
      values = files.rows() * patientCount;
    }
    if (pieces >= PIECES_FOR_A_CORE * cores) {
      return tiles;
    }
    int partitions = Math.toIntExact(cores * (1 + values / (VALUES_IN_A_PARTITION * cores)));
    return tiles
        .mapPartitionsWithIndex(
            (part, some) -> {
              int[] turn = {part};
              return IteratorUtils.transformedIterator(
                  some, tile -> new Tuple2<>(turn[0]++ % partitions, tile));
            },
            false)
        .mapToPair(pair -> pair)
        .partitionBy(new HashPartitioner(partitions))
        .values();
  }

  /** Packs runs of neighbouring rows. */
  private static final class Packer implements Iterator<Tile> {
    private final String source;
    private final String[] patients;
    private final Iterator<NumberRow> rows;
    private final TileBuilder builder;
    private @Nullable NumberRow ahead;

    Packer(String source, String[] patients, Iterator<NumberRow> rows) {
      this.source = source;
      this.patients = patients;
      this.rows = rows;
      this.builder = new TileBuilder(patients.length);
      this.ahead = rows.hasNext() ? rows.next() : null;
    }

    @Override
    public boolean hasNext() {
      return ahead != null;
    }

    @Override
    public Tile next() {
      if (ahead == null) {
        throw new NoSuchElementException();
      }
      long first = ahead.order();
      while (ahead != null && ahead.order() == first + builder.size() && !builder.isFull()) {
        add(ahead);
        ahead = rows.hasNext() ? rows.next() : null;
      }
      return builder.build(first);
    }

    private void add(NumberRow row) {
      double[] values = row.values();
      for (int i = 0; i < values.length; i++) {
        if (Double.isInfinite(values[i])) {
          throw infinite(source, row.labels()[0], patients[i], values[i]);
        }
      }
      builder.add(row.labels(), values);
    }
  }
}
