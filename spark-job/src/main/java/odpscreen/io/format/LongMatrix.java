package odpscreen.io.format;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileList;
import odpscreen.error.InputException;
import odpscreen.io.storage.Limits;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/**
 * A table with a row a measurement, of any format, turned into tiles in one shuffle among the
 * executors. Biomarkers and patients are sorted by name, so the order of the rows changes nothing.
 */
public final class LongMatrix implements MatrixSource {
  private static final int VALUES_IN_A_PARTITION = 1 << 22;

  /** What the rows of a pair of a biomarker and a patient come to. */
  public enum Pairs {
    /** No row is missing, and two values are an error. */
    MEASURED,
    /** No row is 0, and two values are an error. */
    ZERO_IF_ABSENT,
    /** No row is 0, and the greatest value counts. */
    ANY_ROW
  }

  private final String format;
  private final String source;
  private final List<String> annotations;
  private final JavaRDD<LongRows> table;
  private final Pairs pairs;
  private final List<String> biomarkers;
  private final List<String> patients;

  public LongMatrix(
      String format,
      String source,
      List<String> annotations,
      JavaRDD<LongRows> table,
      LongIndex index,
      Pairs pairs) {
    this.format = format;
    this.source = source;
    this.annotations = annotations;
    this.table = table;
    this.pairs = pairs;
    this.biomarkers = index.biomarkers();
    this.patients = index.patients();
    Limits.checkPatients(source, patients.size());
  }

  @Override
  public String format() {
    return format;
  }

  @Override
  public List<String> patients() {
    return patients;
  }

  @Override
  public List<String> annotationColumns() {
    return annotations;
  }

  @Override
  public Optional<String> whyEmpty() {
    return biomarkers.isEmpty()
        ? Optional.of(source + " has a header but no biomarkers.")
        : Optional.empty();
  }

  @Override
  public List<String> someNames(SparkSession spark) {
    return biomarkers.stream().map(key -> labels(key)[0]).toList();
  }

  @Override
  public JavaRDD<Tile> tiles(SparkSession spark, int[] columns) {
    int cores = Math.max(2, table.context().defaultParallelism());
    int height =
        Math.max(
            1,
            Math.min(
                (biomarkers.size() + cores - 1) / cores,
                VALUES_IN_A_PARTITION / Math.max(1, columns.length)));
    Broadcast<Turning> turning =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .broadcast(
                new Turning(
                    source,
                    pairs,
                    biomarkers.toArray(String[]::new),
                    Arrays.stream(columns).mapToObj(patients::get).toArray(String[]::new),
                    height));
    return table
        .flatMapToPair(some -> turning.value().deal(some))
        .partitionBy(new HashPartitioner(Math.max(1, (biomarkers.size() + height - 1) / height)))
        .values()
        .mapPartitionsWithIndex((part, batches) -> turning.value().assemble(part, batches), false);
  }

  private static String[] labels(String key) {
    return key.split(LongRows.BETWEEN_LABELS, -1);
  }

  /** Some values on their way to one partition, each with its place among that partition's. */
  private static final class Batch implements Serializable {
    private static final long serialVersionUID = 1L;
    int[] cells = new int[16];
    double[] values = new double[16];
    int size;

    void add(int cell, double value) {
      if (size == cells.length) {
        resize(2 * size);
      }
      cells[size] = cell;
      values[size++] = value;
    }

    Batch resize(int length) {
      cells = Arrays.copyOf(cells, length);
      values = Arrays.copyOf(values, length);
      return this;
    }
  }

  /** The work on either side of the shuffle. A partition has {@code height} biomarkers. */
  private static final class Turning implements Serializable {
    private static final long serialVersionUID = 1L;
    final String source;
    final Pairs pairs;
    final String[] biomarkers;
    final String[] patients;
    final int height;
    final HashMap<String, Integer> rowOf = new HashMap<>();
    final HashMap<String, Integer> placeOf = new HashMap<>();

    Turning(String source, Pairs pairs, String[] biomarkers, String[] patients, int height) {
      this.source = source;
      this.pairs = pairs;
      this.biomarkers = biomarkers;
      this.patients = patients;
      this.height = height;
      IntStream.range(0, biomarkers.length).forEach(row -> rowOf.put(biomarkers[row], row));
      IntStream.range(0, patients.length).forEach(place -> placeOf.put(patients[place], place));
    }

    Iterator<Tuple2<Integer, Batch>> deal(LongRows some) {
      Map<Integer, Batch> batches = new HashMap<>();
      some.forEach(
          (biomarker, patient, value) -> {
            Integer place = placeOf.get(patient);
            if (place == null || biomarker.isEmpty()) {
              return;
            }
            Integer row = rowOf.get(biomarker);
            if (row == null) {
              throw new InputException(source + " changed while it was read.");
            }
            batches
                .computeIfAbsent(row / height, part -> new Batch())
                .add(row % height * patients.length + place, value);
          });
      return batches.entrySet().stream()
          .map(part -> new Tuple2<>(part.getKey(), part.getValue().resize(part.getValue().size)))
          .iterator();
    }

    Iterator<Tile> assemble(int part, Iterator<Batch> batches) {
      int first = part * height;
      int rows = Math.min(height, biomarkers.length - first);
      double[] values = new double[rows * patients.length];
      Arrays.fill(values, pairs == Pairs.MEASURED ? Double.NaN : 0);
      BitSet seen = new BitSet(values.length);
      batches.forEachRemaining(
          batch -> {
            for (int i = 0; i < batch.size; i++) {
              int cell = batch.cells[i];
              values[cell] =
                  together(
                      seen.get(cell) ? values[cell] : Double.NaN, batch.values[i], first, cell);
              seen.set(cell);
            }
          });
      TileList tiles = new TileList(patients.length, first);
      for (int row = 0; row < rows; row++) {
        tiles
            .next()
            .add(
                labels(biomarkers[first + row]),
                Arrays.copyOfRange(values, row * patients.length, (row + 1) * patients.length));
      }
      return tiles.finish().iterator();
    }

    private double together(double earlier, double value, int first, int cell) {
      if (Double.isInfinite(value)) {
        throw fault(
            first,
            cell,
            "the value is "
                + value
                + ". Make it null if it is missing; if it is the log of zero, add a small count before taking logs.");
      }
      if (Double.isNaN(earlier) || Double.isNaN(value)) {
        return Double.isNaN(earlier) ? value : earlier;
      }
      if (earlier != value && pairs != Pairs.ANY_ROW) {
        throw fault(
            first,
            cell,
            "there are two values, "
                + Math.min(earlier, value)
                + " and "
                + Math.max(earlier, value)
                + ". Keep one row for each biomarker and patient: of several visits, the one before treatment. If a column tells two biomarkers of one name apart, name it with --annotation-columns.");
      }
      return Math.max(earlier, value);
    }

    private InputException fault(int first, int cell, String what) {
      return new InputException(
          source
              + ", biomarker "
              + Words.quote(labels(biomarkers[first + cell / patients.length])[0])
              + ", patient "
              + Words.quote(patients[cell % patients.length])
              + ": "
              + what);
    }
  }
}
