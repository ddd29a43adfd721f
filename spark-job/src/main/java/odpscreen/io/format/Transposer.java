package odpscreen.io.format;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileList;
import odpscreen.error.InputException;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Turns a row a patient into tiles of whole biomarkers, in one shuffle among the executors. */
public final class Transposer {
  private static final int VALUES_IN_A_PARTITION = 1 << 22;
  private static final int VALUES_IN_A_BATCH = 1 << 21;

  private Transposer() {}

  /** One patient's value of every biomarker, NaN where missing. */
  public static final class PatientRow implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int place;
    private final double[] values;

    /** The place is the patient's in the tiles; the array is kept, not copied. */
    public PatientRow(int place, double[] values) {
      this.place = place;
      this.values = values;
    }
  }

  /** Some patients' values of the biomarkers of one partition, patient after patient. */
  private static final class Slab implements Serializable {
    private static final long serialVersionUID = 1L;

    final int[] places;
    final double[] values;

    Slab(List<PatientRow> rows, int first, int most) {
      int width = Math.min(most, rows.get(0).values.length - first);
      places = new int[rows.size()];
      values = new double[rows.size() * width];
      for (int i = 0; i < places.length; i++) {
        places[i] = rows.get(i).place;
        System.arraycopy(rows.get(i).values, first, values, i * width, width);
      }
    }
  }

  /**
   * The tiles of a matrix given by patient.
   *
   * @param rows exactly one for each place from 0 to {@code patients - 1}, in any order
   * @param labels each biomarker's name and annotations
   */
  public static JavaRDD<Tile> tiles(JavaRDD<PatientRow> rows, int patients, Labels labels) {
    int biomarkers = labels.rows();
    int cores = Math.max(2, rows.context().defaultParallelism());
    int width =
        Math.max(
            1,
            Math.min(
                (biomarkers + cores - 1) / cores, VALUES_IN_A_PARTITION / Math.max(1, patients)));
    int partitions = Math.max(1, (biomarkers + width - 1) / width);
    return rows.mapPartitions(some -> batches(some, biomarkers))
        .flatMapToPair(
            batch ->
                IntStream.range(0, partitions)
                    .mapToObj(part -> new Tuple2<>(part, new Slab(batch, part * width, width)))
                    .iterator())
        .partitionBy(new HashPartitioner(partitions))
        .values()
        .mapPartitionsWithIndex(
            (part, slabs) -> assemble(slabs, patients, labels, part * width, width), false);
  }

  private static Iterator<List<PatientRow>> batches(Iterator<PatientRow> rows, int biomarkers) {
    int size = Math.max(1, VALUES_IN_A_BATCH / Math.max(1, biomarkers));
    return Stream.generate(
            () -> {
              List<PatientRow> batch = new ArrayList<>();
              while (batch.size() < size && rows.hasNext()) {
                batch.add(rows.next());
              }
              return batch;
            })
        .takeWhile(batch -> !batch.isEmpty())
        .iterator();
  }

  private static Iterator<Tile> assemble(
      Iterator<Slab> slabs, int patients, Labels labels, int first, int most) {
    int width = Math.min(most, labels.rows() - first);
    double[][] values = new double[width][patients];
    BitSet seen = new BitSet(patients);
    int arrived = 0;
    while (slabs.hasNext()) {
      Slab slab = slabs.next();
      for (int i = 0; i < slab.places.length; i++) {
        seen.set(slab.places[i]);
        arrived++;
        for (int biomarker = 0; biomarker < width; biomarker++) {
          values[biomarker][slab.places[i]] = slab.values[i * width + biomarker];
        }
      }
    }
    if (arrived != patients || seen.cardinality() != patients) {
      throw new InputException(
          "The biomarker input changed while it was read: %s came for %s."
              .formatted(Words.count(arrived, "row"), Words.count(patients, "patient")));
    }
    TileList tiles = new TileList(patients, first);
    for (int biomarker = 0; biomarker < width; biomarker++) {
      tiles.next().add(labels.row(first + biomarker), values[biomarker]);
    }
    return tiles.finish().iterator();
  }
}
