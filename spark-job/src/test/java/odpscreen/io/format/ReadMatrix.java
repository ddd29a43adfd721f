package odpscreen.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Engine;
import odpscreen.engine.InMemory;
import odpscreen.error.InputException;
import odpscreen.io.format.frame.ParquetFormat;
import odpscreen.io.match.KnownIds;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;

/** What a format read, collected: each biomarker's labels and values, in the tiles' order. */
public record ReadMatrix(List<String> patients, List<List<String>> labels, double[][] values) {

  /** Opens files in memory, or on Spark if they are Parquet. */
  public static MatrixSource open(MatrixFormat format, Path path) {
    return open(
        format instanceof ParquetFormat ? Matrices.spark() : InMemory.ONE_THREAD, format, path);
  }

  public static MatrixSource open(Engine engine, MatrixFormat format, Path path) {
    Storage storage = Matrices.storage(engine);
    List<SourceFile> files =
        storage.list(path.toString()).stream()
            .filter(file -> format.companionEndings().stream().noneMatch(file.fileName()::endsWith))
            .toList();
    return format.open(
        new MatrixRequest(
            engine,
            storage,
            path.toString(),
            files,
            InputSpec.of(path.toString()),
            KnownIds.NONE,
            new Warnings()));
  }

  public static ReadMatrix of(MatrixFormat format, Path path) {
    return of(open(format, path));
  }

  public static ReadMatrix of(MatrixSource matrix) {
    return of(matrix, IntStream.range(0, matrix.patients().size()).toArray());
  }

  public static ReadMatrix of(MatrixSource matrix, int... columns) {
    return of(
        matrix,
        Arrays.stream(columns).mapToObj(matrix.patients()::get).toList(),
        Matrices.collect(matrix, columns));
  }

  static ReadMatrix of(MatrixSource matrix, List<String> patients, List<Tile> read) {
    List<Tile> tiles = new ArrayList<>(read);
    tiles.sort(Comparator.comparingLong(Tile::order));
    assertThat(tiles.stream().map(Tile::order)).doesNotHaveDuplicates();
    List<List<String>> labels = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    for (Tile tile : tiles) {
      assertThat(tile.labels().fields()).isEqualTo(1 + matrix.annotationColumns().size());
      for (int row = 0; row < tile.size(); row++) {
        int at = row;
        labels.add(
            IntStream.range(0, tile.labels().fields())
                .mapToObj(field -> tile.labels().get(at, field))
                .toList());
        double[] copied = new double[patients.size()];
        tile.copy(row, copied);
        values.add(copied);
      }
    }
    return new ReadMatrix(patients, labels, values.toArray(double[][]::new));
  }

  /** The message of the input error that reading ends in. */
  public static String fault(Runnable reading) {
    try {
      reading.run();
    } catch (Exception failure) {
      return InputException.find(failure)
          .orElseThrow(() -> new AssertionError(failure))
          .getMessage();
    }
    throw new AssertionError("The input was accepted.");
  }

  public List<String> names() {
    return labels.stream().map(row -> row.get(0)).toList();
  }

  /** NaN equals NaN here. */
  public void assertValues(double[]... expected) {
    assertThat(Arrays.deepToString(values)).isEqualTo(Arrays.deepToString(expected));
  }
}
