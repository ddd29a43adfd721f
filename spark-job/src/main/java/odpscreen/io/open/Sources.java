package odpscreen.io.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.BiomarkerBlank;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.text.NameLimit;
import odpscreen.base.text.NamePatterns;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.data.result.InputFile;
import odpscreen.data.tile.GenePanels;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Engine;
import odpscreen.engine.Partitioned;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.frame.Frames;
import odpscreen.io.match.KnownIds;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.RowFilter;
import odpscreen.io.table.TableJoin;
import odpscreen.io.text.CellText;
import odpscreen.io.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * A study's inputs, opened but not yet matched. Either may be absent.
 *
 * @param idColumn the clinical column of the ids, where it is settled already
 * @param panels those of {@code --gene-panels}
 * @param storage knows the files that were opened
 */
public record Sources(
    @Nullable MatrixSource matrix,
    String matrixName,
    @Nullable InputTable clinical,
    @Nullable String idColumn,
    GenePanels panels,
    List<InputFile> files,
    Storage storage) {

  /**
   * Reads the tables, and as much of the matrix as shows its samples. It needs no arm or outcome.
   */
  public static Sources open(SparkEngine engine, InputSpec spec, Warnings warnings) {
    return open(
        engine, Storage.shared(engine, HadoopSettings.of(engine.session())), spec, warnings);
  }

  /** Opens the inputs on any engine. Only Parquet files and Datasets need it to be Spark's. */
  public static Sources open(Engine engine, Storage storage, InputSpec given, Warnings warnings) {
    InputSpec spec =
        given.find(InputOptions.PATIENT_IDS) == null
            ? given
            : given.withPatientIds(readIds(storage, given.get(InputOptions.PATIENT_IDS)));
    String path = spec.find(InputOptions.BIOMARKERS);
    String givenId = spec.find(InputOptions.ID);
    List<SourceFile> listed = path == null ? List.of() : Formats.list(storage, path);
    TableFiles tables = new TableFiles(engine, storage, spec, warnings);
    Optional<InputTable> outside = tables.clinical();
    KnownIds known = outside.map(table -> knownIds(table, givenId)).orElse(KnownIds.NONE);

    MatrixSource matrix;
    InputFile file;
    if (path != null) {
      String source = Storage.shown(path);
      List<SourceFile> readable = TablesAsText.of(storage, listed, spec, warnings);
      matrix =
          Formats.open(new MatrixRequest(engine, storage, source, readable, spec, known, warnings));
      long bytes = listed.stream().mapToLong(SourceFile::bytes).sum();
      file = new InputFile("biomarkers", source, matrix.format(), bytes);
    } else if (spec.biomarkerData() != null) {
      matrix = Frames.matrix((SparkEngine) engine, spec.biomarkerData(), spec, known);
      file = new InputFile("biomarkers", "(Dataset)", matrix.format(), -1);
    } else {
      return new Sources(
          null, "", outside.orElse(null), givenId, GenePanels.NONE, tables.files(), storage);
    }

    Optional<InputTable> inside = matrix.clinical();
    InputTable clinical =
        outside
            .map(table -> inside.flatMap(own -> TableJoin.of(table, own, warnings)).orElse(table))
            .or(() -> inside)
            .orElse(null);
    String id =
        givenId == null && outside.isEmpty() && clinical != null
            ? clinical.columns().get(0)
            : givenId;
    String name = path == null ? "the biomarker Dataset" : file.path();
    matrix = interpreted(matrix, name, spec, warnings);
    if (spec.find(InputOptions.ANNOTATION) != null) {
      InputTable annotations = tables.annotation(spec.get(InputOptions.ANNOTATION));
      matrix = AnnotationJoin.join(engine, matrix, annotations, warnings);
    }
    String panelFile = spec.find(InputOptions.GENE_PANELS);
    GenePanels panels =
        panelFile == null ? GenePanels.NONE : PanelCoverage.panelsIn(tables.genePanels(panelFile));
    return new Sources(
        matrix,
        name,
        clinical,
        id,
        panels,
        Stream.concat(Stream.of(file), tables.files().stream()).toList(),
        storage);
  }

  /**
   * The matrix's values for the samples at some of its columns, in that order. They are not cached.
   */
  public Partitioned<Tile> tiles(int[] columns) {
    return Objects.requireNonNull(matrix).tiles(columns);
  }

  /** Whether the biomarkers are the columns of a table with a row a patient. */
  public boolean hasBiomarkerColumns() {
    return Objects.requireNonNull(matrix).format().equals(Frames.PATIENTS_AS_ROWS);
  }

  /** The matrix's names for the samples at some of its columns. */
  public List<String> names(int[] columns) {
    return Arrays.stream(columns).mapToObj(Objects.requireNonNull(matrix).patients()::get).toList();
  }

  /** These inputs with the gene panels that a rule carries. */
  public Sources withPanels(GenePanels others) {
    return new Sources(matrix, matrixName, clinical, idColumn, others, files, storage);
  }

  /** These inputs with only the clinical rows that meet some conditions of {@code --where}. */
  public Sources where(List<String> conditions) {
    RowFilter filter = new RowFilter(conditions);
    Optional<String> foreign =
        clinical == null ? conditions.stream().findFirst() : filter.lackingIn(clinical);
    if (foreign.isPresent()
        && matrix != null
        && matrix.heeded().contains(InputOptions.BIOMARKER_WHERE)) {
      throw new InputException(
          "--where chooses clinical rows, and the clinical data have no column for %s%s. If it is a column of %s, pass %s instead."
              .formatted(
                  Words.quote(foreign.get()),
                  clinical == null ? "" : ", only " + Words.some(clinical.columns(), 12),
                  matrixName,
                  Shell.flag(InputOptions.BIOMARKER_WHERE.flag(), foreign.get())));
    }
    InputTable chosen = clinical == null ? null : filter.apply(clinical);
    return new Sources(matrix, matrixName, chosen, idColumn, panels, files, storage);
  }

  /** Applies what the rows' names and the flags say of the values, whatever the format. */
  private static MatrixSource interpreted(
      MatrixSource read, String name, InputSpec spec, Warnings warnings) {
    Stream.of(read.patients(), read.annotationColumns())
        .flatMap(List::stream)
        .forEach(column -> NameLimit.check(name, column));
    Predicate<Option<?>> unheeded =
        option -> spec.options().isChanged(option) && !read.heeded().contains(option);
    // A rule hands these two on to new patients' files, which may be of another format.
    if (unheeded.test(InputOptions.HAPLOID)) {
      warnings.add(
          DiagnosticCode.HAPLOID_IGNORED,
          "--haploid changes nothing in " + name + ": only a VCF shows which calls are haploid.");
    }
    if (unheeded.test(InputOptions.MISSING_CALLS)) {
      warnings.add(
          DiagnosticCode.MISSING_CALLS_IGNORED,
          "--missing-calls changes nothing in "
              + name
              + ": only a VCF shows which allele is the reference.");
    }
    if (unheeded.test(InputOptions.BIOMARKER_WHERE)) {
      throw new InputException(
          "--biomarker-where is for a table with a row a measurement or a mutation, but %s was read as %s. Choose patients with --where, and biomarkers with --exclude-biomarkers; if it is such a table, name its columns with --long-columns."
              .formatted(name, read.format()));
    }
    if (unheeded.test(InputOptions.NAME_COLUMN)) {
      throw new InputException(
          "--name-column is for a table with a row a biomarker, but %s was read as %s. Leave the flag out; for a row a measurement, use --long-columns."
              .formatted(name, read.format()));
    }
    String suffix = spec.find(InputOptions.MEASURE_SUFFIX);
    MatrixSource chosen = suffix == null ? read : Measures.chosen(read, name, suffix);
    return CodedValues.read(
        NameMarks.mark(chosen, name, new NamePatterns(spec.get(InputOptions.EXCLUDE_BIOMARKERS))),
        spec.get(InputOptions.BIOMARKER_MISSING),
        spec.find(InputOptions.BIOMARKER_BLANK) == BiomarkerBlank.ZERO);
  }

  private static KnownIds knownIds(InputTable table, @Nullable String id) {
    List<Integer> named =
        IntStream.range(0, table.columns().size())
            .filter(column -> table.columns().get(column).equalsIgnoreCase(id))
            .boxed()
            .toList();
    return new KnownIds(
        (named.isEmpty() ? table.idColumns() : named)
            .stream().flatMap(column -> table.firstRows(column).keySet().stream()).toList());
  }

  private static List<String> readIds(Storage storage, String path) {
    List<String> ids = new ArrayList<>();
    for (SourceFile file : storage.list(path)) {

      try (Lines lines = new Lines(storage, TextFile.checked(storage, file))) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          if (!line.isBlank()) {
            ids.add(CellText.trim(line));
            Limits.checkPatients(file.name(), ids.size());
          }
        }
      }
    }
    return ids;
  }
}
