package odpscreen.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Engine;
import odpscreen.engine.InMemory;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.io.open.Sources;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextChunks;
import odpscreen.testing.TestSpark;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** Writes small inputs, and reads them back through the real readers. */
public final class Matrices {
  private static final Storage LOCAL_FILES = Storage.of(new Configuration(false));

  private Matrices() {}

  /** A matrix as it was read: a row of labels and a row of values for each biomarker. */
  public record Read(
      String format,
      List<String> patients,
      List<String> annotationColumns,
      List<List<String>> labels,
      List<List<Double>> values) {
    public List<String> names() {
      return labels.stream().map(row -> row.get(0)).toList();
    }
  }

  public static Path write(Path folder, String name, String text) {
    return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Compressed where the name ends in .gz or .bz2. */
  public static Path write(Path folder, String name, byte[] bytes) {
    Path path = folder.resolve(name);
    try {
      Files.createDirectories(Objects.requireNonNull(path.getParent()));
      OutputStream file = Files.newOutputStream(path);
      try (OutputStream stream =
          name.endsWith(".gz")
              ? new GZIPOutputStream(file)
              : name.endsWith(".bz2") ? new BZip2CompressorOutputStream(file) : file) {
        stream.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return path;
  }

  public static InputSpec spec(@Nullable Object biomarkers, Object... clinical) {
    return InputSpec.of(
        biomarkers == null ? null : biomarkers.toString(),
        Stream.of(clinical).map(Object::toString).toArray(String[]::new));
  }

  public static SparkEngine spark() {
    return new SparkEngine(TestSpark.session());
  }

  static Storage storage(Engine engine) {
    return engine instanceof SparkEngine spark
        ? Storage.shared(spark, HadoopSettings.of(spark.session()))
        : LOCAL_FILES;
  }

  /** Storage whose text is cut into chunks of about this size. */
  public static Storage inChunksOf(int bytes) {
    Configuration settings = new Configuration(false);
    settings.setInt(TextChunks.CHUNK_BYTES_SETTING, bytes);
    return Storage.of(settings);
  }

  /** Opens the inputs on Spark, which can read every format. */
  public static Sources open(InputSpec spec) {
    return Sources.open(spark(), spec, new Warnings()).where(spec.get(InputOptions.WHERE));
  }

  public static Sources openInMemory(InputSpec spec) {
    return Sources.open(InMemory.ONE_THREAD, LOCAL_FILES, spec, new Warnings())
        .where(spec.get(InputOptions.WHERE));
  }

  public static List<Tile> collect(MatrixSource matrix, int... columns) {
    List<Tile> tiles = new ArrayList<>();
    matrix.tiles(columns).collect(1, tiles::add);
    return tiles;
  }

  public static Read read(Object biomarkers, Object... clinical) {
    return read(Objects.requireNonNull(openInMemory(spec(biomarkers, clinical)).matrix()));
  }

  public static Read read(MatrixSource matrix) {
    return of(matrix, collect(matrix, IntStream.range(0, matrix.patients().size()).toArray()));
  }

  private static Read of(MatrixSource matrix, List<Tile> tiles) {
    assertThat(tiles.stream().map(Tile::order)).doesNotHaveDuplicates();
    List<List<String>> labels = new ArrayList<>();
    List<List<Double>> values = new ArrayList<>();
    double[] buffer = new double[matrix.patients().size()];
    for (Tile tile : tiles.stream().sorted(Comparator.comparingLong(Tile::order)).toList()) {
      for (int row = 0; row < tile.size(); row++) {
        int index = row;
        labels.add(
            IntStream.range(0, tile.labels().fields())
                .mapToObj(field -> tile.labels().get(index, field))
                .toList());
        tile.copy(row, buffer);
        values.add(Arrays.stream(buffer).boxed().toList());
      }
    }
    return new Read(matrix.format(), matrix.patients(), matrix.annotationColumns(), labels, values);
  }

  /** The message of the input error that some work ends in, wherever it was thrown. */
  public static String refusal(Runnable work) {
    Throwable failure = org.assertj.core.api.Assertions.catchThrowable(work::run);
    assertThat(failure).as("a refusal").isNotNull();
    return String.valueOf(
        InputException.find(failure).orElseThrow(() -> new AssertionError(failure)).getMessage());
  }
}
