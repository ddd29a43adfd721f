package odpscreen.io.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.Option;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.io.table.InputTable;
import odpscreen.io.text.Dialect;

/**
 * A biomarker input whose patients are known, and whose values the executors have yet to read.
 *
 * @param format the format's name, as {@code --input-format} spells it
 * @param patients the patients or samples as the input spells them, in its order
 * @param annotationColumns the names of the fields that follow a biomarker's name in its labels
 * @param genotypes whether the values count an allele
 * @param clinical the clinical data inside the input, with the patients as its first column
 * @param whyEmpty where it is known to have no biomarkers, a message that says what to do
 * @param declaredCount how many biomarkers the input says that it has
 * @param someNames gives the names of the first biomarkers, which may take a job
 * @param heeded the options, among those that only some layouts have a use for, that this one
 *     applies
 * @param noBiomarkers the names or annotations by which its maker marks controls and the like
 */
public record MatrixSource(
    String format,
    List<String> patients,
    List<String> annotationColumns,
    boolean genotypes,
    Optional<InputTable> clinical,
    Optional<String> whyEmpty,
    Optional<DeclaredCount> declaredCount,
    Supplier<List<String>> someNames,
    Set<Option<?>> heeded,
    List<Dialect.Cells> noBiomarkers,
    TileReader reader) {

  /** Reads the tiles of the patients at some indexes, in that order. */
  public interface TileReader {
    Partitioned<Tile> read(int[] columns);
  }

  /** The number of biomarkers that a file's header states. */
  public record DeclaredCount(String source, long biomarkers) {}

  /** Starts a description that has no annotations and no clinical data. */
  public static Builder builder(String format, List<String> patients, TileReader reader) {
    return new Builder(format, patients, reader);
  }

  /**
   * Every biomarker, spread over enough partitions to keep all cores busy. The caller caches it.
   *
   * @param columns the indexes in {@link #patients} to keep, in the order wanted
   */
  public Partitioned<Tile> tiles(int[] columns) {
    return reader.read(columns);
  }

  /**
   * This matrix with its tiles from another reader, which is usually a step after this one's.
   *
   * @param annotations the annotation columns of that reader's tiles
   */
  public MatrixSource withReader(List<String> annotations, TileReader other) {
    return with(patients, annotations, genotypes, other);
  }

  /** This matrix, once its values have been turned into counts of an allele. */
  public MatrixSource ofGenotypes() {
    return with(patients, annotationColumns, true, reader);
  }

  private MatrixSource with(
      List<String> samples, List<String> annotations, boolean countsAlleles, TileReader other) {
    return new MatrixSource(
        format,
        samples,
        annotations,
        countsAlleles,
        clinical,
        whyEmpty,
        declaredCount,
        someNames,
        heeded,
        noBiomarkers,
        other);
  }

  /** This matrix with only the samples at some indexes, under other names. */
  public MatrixSource withSamples(int[] kept, List<String> names) {
    return with(
        names,
        annotationColumns,
        genotypes,
        columns -> tiles(Arrays.stream(columns).map(column -> kept[column]).toArray()));
  }

  /** Once all is read, warns where the input had declared another number of biomarkers. */
  public void checkCount(long biomarkers, Warnings warnings) {
    DeclaredCount declared = declaredCount.orElse(null);
    if (declared != null && declared.biomarkers() != biomarkers) {
      warnings.add(
          DiagnosticCode.ROW_COUNT_DIFFERS,
          "%s declares %s but has %s. Check that it is not cut off."
              .formatted(
                  declared.source(),
                  Words.count(declared.biomarkers(), "row"),
                  Words.number(biomarkers)));
    }
  }

  /** Gathers the parts of a description that only some formats have. */
  public static final class Builder {
    private final String format;
    private final List<String> patients;
    private final TileReader reader;
    private List<String> annotationColumns = List.of();
    private boolean genotypes;
    private Optional<InputTable> clinical = Optional.empty();
    private Optional<String> whyEmpty = Optional.empty();
    private Optional<DeclaredCount> declaredCount = Optional.empty();
    private Supplier<List<String>> someNames;
    private Set<Option<?>> heeded = Set.of();
    private List<Dialect.Cells> noBiomarkers = List.of();

    private Builder(String format, List<String> patients, TileReader reader) {
      this.format = format;
      this.patients = patients;
      this.reader = reader;
      this.someNames = () -> namesInFirstTile(reader);
    }

    public Builder annotationColumns(List<String> names) {
      annotationColumns = names;
      return this;
    }

    public Builder genotypes(boolean countsAlleles) {
      genotypes = countsAlleles;
      return this;
    }

    public Builder clinical(Optional<InputTable> table) {
      clinical = table;
      return this;
    }

    public Builder declaredCount(String source, long biomarkers) {
      declaredCount = Optional.of(new DeclaredCount(source, biomarkers));
      return this;
    }

    /** Gives names that the driver knows already, which spares a job. */
    public Builder someNames(Supplier<List<String>> names) {
      someNames = names;
      return this;
    }

    public Builder noBiomarkers(List<Dialect.Cells> marks) {
      noBiomarkers = marks;
      return this;
    }

    public Builder heeding(Option<?>... options) {
      heeded = Set.of(options);
      return this;
    }

    /** Records why the input has no biomarkers, if {@code empty} says that it has none. */
    public Builder emptyIf(boolean empty, String message) {
      whyEmpty = empty ? Optional.of(message) : Optional.empty();
      return this;
    }

    public MatrixSource build() {
      return new MatrixSource(
          format,
          patients,
          annotationColumns,
          genotypes,
          clinical,
          whyEmpty,
          declaredCount,
          someNames,
          heeded,
          noBiomarkers,
          reader);
    }

    private static List<String> namesInFirstTile(TileReader reader) {
      return reader.read(new int[] {0}).map(Tile::labels).first().stream()
          .flatMap(labels -> IntStream.range(0, labels.rows()).mapToObj(row -> labels.get(row, 0)))
          .toList();
    }
  }
}
