package odpscreen.io.format.delimited;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileList;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.delimited.RowParser.Routes;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextChunk;
import odpscreen.io.storage.TextChunks;
import odpscreen.io.storage.TextFile;
import odpscreen.io.table.InputTable;
import odpscreen.io.text.ColumnNames;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Delimited files with a row a biomarker. */
final class DelimitedMatrix implements MatrixSource {
  private static final String ADVICE =
      "If the column is no patient, name it with --annotation-columns.";

  /**
   * What a format adds to plain delimited text.
   *
   * @param whyEmpty the message for a matrix with no rows
   * @param declaredRows how many rows the files say they have, or -1
   * @param tidy changes a row's name, annotations and values in place
   */
  record Extras(
      @Nullable InputTable clinical, @Nullable String whyEmpty, long declaredRows, Tidy tidy) {
    static final Extras NONE = new Extras(null, null, -1, (labels, values) -> {});
  }

  /** Runs on the executors. */
  interface Tidy extends BiConsumer<String[], double[]>, Serializable {}

  private record Reading(TextFile text, RowFormat format, Routes routes) implements Serializable {}

  private final String format;
  private final Storage storage;
  private final List<Part> parts;
  private final List<String> annotations;
  private final Extras extras;

  DelimitedMatrix(String format, MatrixRequest request, List<Part> all, Extras extras) {
    List<Part> filled = all.stream().filter(part -> !part.someNames().isEmpty()).toList();
    this.format = format;
    this.storage = request.storage();
    this.parts = filled.isEmpty() ? all : filled;
    this.annotations =
        parts.stream().flatMap(part -> part.annotationNames().stream()).distinct().toList();
    this.extras = extras;
    parts.forEach(this::places);
    for (String listed : request.spec().get(InputOptions.ANNOTATION_COLUMNS)) {
      if (!ColumnNames.isAmong(listed.strip(), annotations)) {
        throw new InputException(
            "--annotation-columns %s: %s has no such column after the biomarkers' names.%s"
                .formatted(Words.quote(listed), source(), Nearest.suggestion(listed, patients())));
      }
    }
  }

  @Override
  public String format() {
    return format;
  }

  @Override
  public List<String> patients() {
    return parts.get(0).columns().patients();
  }

  @Override
  public List<String> annotationColumns() {
    return annotations;
  }

  @Override
  public Optional<InputTable> clinical() {
    return Optional.ofNullable(extras.clinical());
  }

  @Override
  public Optional<String> whyEmpty() {
    return parts.get(0).someNames().isEmpty()
        ? Optional.of(
            Objects.requireNonNullElse(
                extras.whyEmpty(), source() + " has a header but no biomarkers."))
        : Optional.empty();
  }

  @Override
  public List<String> someNames(SparkSession spark) {
    return parts.get(0).someNames();
  }

  @Override
  public void checkCount(long biomarkers, Warnings warnings) {
    if (extras.declaredRows() >= 0 && extras.declaredRows() != biomarkers) {
      warnings.add(
          DiagnosticCode.ROW_COUNT_DIFFERS,
          "%s declares %s but has %s. Check that it is not cut off."
              .formatted(
                  source(), Words.count(extras.declaredRows(), "row"), Words.number(biomarkers)));
    }
  }

  @Override
  public JavaRDD<Tile> tiles(SparkSession spark, int[] columns) {
    return TextChunks.read(spark, storage, texts()).flatMap(parser(columns));
  }

  List<TextFile> texts() {
    return parts.stream().map(Part::body).toList();
  }

  /** What a task does with each chunk of {@link #texts}. */
  FlatMapFunction<TextChunk, Tile> parser(int[] columns) {
    // Files that are laid out alike share their routes, which are then sent once.
    Map<List<Object>, Routes> routes = new HashMap<>();
    Reading[] readings =
        parts.stream()
            .map(
                part ->
                    new Reading(
                        part.body(),
                        part.format(),
                        routes.computeIfAbsent(
                            List.of(part.format(), part.columns()), same -> routes(part, columns))))
            .toArray(Reading[]::new);
    Storage files = storage;
    Tidy tidy = extras.tidy();
    return chunk -> parse(files, readings[chunk.file()], chunk, tidy).iterator();
  }

  private static List<Tile> parse(Storage storage, Reading reading, TextChunk chunk, Tidy tidy) {
    RowParser rows =
        new RowParser(storage, reading.text(), chunk, reading.format(), reading.routes());
    TileList tiles = new TileList(rows.numbers().length, chunk.order(0));
    while (rows.nextRow()) {
      rows.parse();
      tidy.accept(rows.texts(), rows.numbers());
      tiles.next().add(rows.texts(), rows.numbers());
    }
    return tiles.finish();
  }

  private Routes routes(Part part, int[] columns) {
    int[] places = places(part);
    Columns own = part.columns();
    List<String> names = part.annotationNames();
    IntStream texts =
        annotations.stream()
            .mapToInt(
                name -> names.contains(name) ? own.annotations().get(names.indexOf(name)) : -1);
    return new Routes(
        part.format().columns().size(),
        Arrays.stream(columns).map(column -> own.patientColumns().get(places[column])).toArray(),
        IntStream.concat(IntStream.of(own.name()), texts).toArray(),
        ADVICE);
  }

  private int[] places(Part part) {
    return SamePatients.places(source(), patients(), part.body().name(), part.columns().patients());
  }

  private String source() {
    return parts.get(0).body().name();
  }
}
