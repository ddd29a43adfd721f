package odpscreen.io.format.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.error.InputException;

/** Transposes a table with a row a patient, of any format. */
public final class PatientRows {
  private static final int VALUES_IN_A_BATCH = 1 << 21;

  private PatientRows() {}

  /**
   * One patient's value of every biomarker, NaN where missing. It never leaves the task that read
   * it.
   *
   * @param position the patient's column in the tiles
   */
  public record PatientRow(int position, double[] values) {}

  /** Some patients' values of the biomarkers of one band, patient after patient. */
  private static final class Block implements Transposer.Piece {
    private static final long serialVersionUID = 1L;

    private final int band;
    private final int[] positions;
    private final double[] values;

    Block(List<PatientRow> rows, Transposer transposer, int band) {
      int first = band * transposer.bandSize();
      int width = transposer.sizeOf(band);
      this.band = band;
      positions = new int[rows.size()];
      values = new double[rows.size() * width];
      for (int i = 0; i < positions.length; i++) {
        positions[i] = rows.get(i).position();
        System.arraycopy(rows.get(i).values(), first, values, i * width, width);
      }
    }

    @Override
    public int band() {
      return band;
    }
  }

  /**
   * The tiles of a matrix that is given by patient.
   *
   * @param rows exactly one for each position from 0 to {@code patients - 1}, in any order
   * @param labels each biomarker's name and annotations
   * @param firstOrder the order of the first tile
   */
  public static Partitioned<Tile> tiles(
      Partitioned<PatientRow> rows, int patients, Labels labels, long firstOrder) {
    Transposer transposer = Transposer.of(rows.engine(), labels.rows(), patients);
    return transposer.tiles(
        rows.mapPartitions(some -> blocks(some, transposer)),
        (first, values, blocks) -> fill(values, blocks, patients),
        labels::row,
        firstOrder);
  }

  /** The labels of biomarkers that have names and no annotations. */
  public static Labels named(List<String> biomarkers) {
    return Labels.of(biomarkers.stream().map(name -> new String[] {name}).toList());
  }

  /**
   * Cuts batches of rows into a block for each band, and holds one batch and one block at a time.
   */
  private static Iterator<Block> blocks(Iterator<PatientRow> rows, Transposer transposer) {
    int batchSize = Math.max(1, VALUES_IN_A_BATCH / Math.max(1, transposer.biomarkers()));
    return new Iterator<>() {
      private final List<PatientRow> batch = new ArrayList<>();
      private int band;

      @Override
      public boolean hasNext() {
        return band > 0 || rows.hasNext();
      }

      @Override
      public Block next() {
        if (band == 0) {
          batch.clear();
          do {
            batch.add(rows.next());
          } while (batch.size() < batchSize && rows.hasNext());
        }
        Block block = new Block(batch, transposer, band);
        band = (band + 1) % transposer.bands();
        return block;
      }
    };
  }

  private static void fill(double[][] values, Iterator<Block> blocks, int patients) {
    int width = values.length;
    BitSet seen = new BitSet(patients);
    int arrived = 0;
    while (blocks.hasNext()) {
      Block block = blocks.next();
      for (int i = 0; i < block.positions.length; i++) {
        seen.set(block.positions[i]);
        arrived++;
        for (int biomarker = 0; biomarker < width; biomarker++) {
          values[biomarker][block.positions[i]] = block.values[i * width + biomarker];
        }
      }
    }
    if (arrived != patients || seen.cardinality() != patients) {
      throw new InputException(
          "The biomarker input changed while it was read: %s came for %s."
              .formatted(Words.count(arrived, "row"), Words.count(patients, "patient")));
    }
  }
}
