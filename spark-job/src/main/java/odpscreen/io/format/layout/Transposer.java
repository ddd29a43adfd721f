package odpscreen.io.format.layout;

import java.io.Serializable;
import java.util.Iterator;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileList;
import odpscreen.engine.Engine;
import odpscreen.engine.Partitioned;
import odpscreen.engine.Partitioned.Task;

/**
 * Makes tiles of values that are not stored by biomarker, in one shuffle among the executors. The
 * biomarkers are cut into bands of {@code bandSize} neighbours, and one task assembles each band.
 */
record Transposer(int biomarkers, int patients, int bandSize) implements Serializable {
  private static final int VALUES_IN_A_BAND = 1 << 22;

  /** Some values on their way to one band. */
  interface Piece extends Serializable {
    int band();
  }

  /** Writes all the pieces of a band into its values. */
  interface Assembler<P> extends Serializable {
    /**
     * Fills one band.
     *
     * @param first the index of the band's first biomarker
     * @param values a row for each of the band's biomarkers, and a column for each patient
     */
    void fill(int first, double[][] values, Iterator<P> pieces);
  }

  /** Chooses bands that keep all cores busy, and are small enough for a task's memory. */
  static Transposer of(Engine engine, int biomarkers, int patients) {
    int cores = Math.max(2, engine.parallelism());
    int evenShare = (biomarkers + cores - 1) / cores;
    int largest = VALUES_IN_A_BAND / Math.max(1, patients);
    return new Transposer(biomarkers, patients, Math.max(1, Math.min(evenShare, largest)));
  }

  int bands() {
    return Math.max(1, (biomarkers + bandSize - 1) / bandSize);
  }

  int sizeOf(int band) {
    return Math.min(bandSize, biomarkers - band * bandSize);
  }

  /**
   * Shuffles the pieces, and packs each band.
   *
   * @param labels gives a biomarker's name and annotations
   * @param firstOrder the order of the first tile
   */
  <P extends Piece> Partitioned<Tile> tiles(
      Partitioned<P> pieces,
      Assembler<P> assembler,
      Task<Integer, String[]> labels,
      long firstOrder) {
    return pieces.shuffle(
        piece -> piece.band(),
        bands(),
        (band, received) -> {
          int first = band * bandSize;
          double[][] values = new double[sizeOf(band)][patients];
          assembler.fill(first, values, received);
          TileList tiles = new TileList(patients, firstOrder + first);
          for (int row = 0; row < values.length; row++) {
            tiles.next().add(labels.apply(first + row), values[row]);
          }
          return tiles.finish().iterator();
        });
  }
}
