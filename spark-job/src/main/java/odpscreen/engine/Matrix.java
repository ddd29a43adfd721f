package odpscreen.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import odpscreen.data.tile.PatientSubset;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Tile;

/**
 * The biomarkers' values, in tiles that stay on the engine. It knows no outcome and no arm, so one
 * reading serves any number of contrasts: each {@link #select}s its own patients.
 *
 * @param samples which of the input's samples the tiles hold, in the tiles' order
 * @param annotationColumns the names of the labels that follow each biomarker's own
 * @param preprocessing what every user of the values does to them first
 */
public record Matrix(
    Partitioned<Tile> tiles,
    int[] samples,
    List<String> annotationColumns,
    Preprocessing preprocessing) {
  /** Wraps tiles that were computed and not read, and so have no annotations. */
  public static Matrix of(Partitioned<Tile> tiles, int samples, Preprocessing preprocessing) {
    return new Matrix(tiles, IntStream.range(0, samples).toArray(), List.of(), preprocessing);
  }

  public Matrix withTiles(Partitioned<Tile> others) {
    return new Matrix(others, samples, annotationColumns, preprocessing);
  }

  /**
   * A view of some of the input's samples, in the order given. To release the view leaves this
   * matrix cached.
   */
  public Matrix select(int[] wanted, Preprocessing how) {
    Map<Integer, Integer> indexOf = new HashMap<>();
    IntStream.range(0, samples.length).forEach(i -> indexOf.put(samples[i], i));
    int[] indices =
        Arrays.stream(wanted)
            .map(sample -> Objects.requireNonNull(indexOf.get(sample), "A sample was not read"))
            .toArray();

    boolean same = Arrays.equals(wanted, samples);
    return new Matrix(
        same ? tiles.map(tile -> tile) : tiles.map(tile -> new PatientSubset(tile, indices)),
        wanted,
        annotationColumns,
        how);
  }

  /** Keeps the tiles once they are read, until they are released or the engine is closed. */
  public Matrix cached() {
    return withTiles(tiles.cached("biomarkers"));
  }

  public void release() {
    tiles.release();
  }
}
