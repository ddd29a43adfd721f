package odpscreen.io.open;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.data.result.InputFile;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.frame.Frames;
import odpscreen.io.format.genotype.BedFormat;
import odpscreen.io.match.KnownIds;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.ForeignFiles;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.RowFilter;
import odpscreen.io.table.TableJoin;
import odpscreen.io.text.CellText;
import odpscreen.io.text.Lines;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A study's inputs, opened but not yet matched. Either may be absent.
 *
 * @param idColumn the clinical column of the ids, where it is settled already
 */
public record Sources(
    SparkEngine engine,
    @Nullable MatrixSource matrix,
    String matrixName,
    @Nullable InputTable clinical,
    @Nullable String idColumn,
    List<InputFile> files) {

  /**
   * Reads the tables, and as much of the matrix as shows its samples. It needs no arm or outcome.
   */
  public static Sources open(SparkEngine engine, InputSpec given, Warnings warnings) {
    SparkSession spark = engine.session();
    Storage storage = Storage.of(spark);
    InputSpec spec =
        given.find(InputOptions.PATIENT_IDS) == null
            ? given
            : given.withPatientIds(lines(storage, given.get(InputOptions.PATIENT_IDS)));
    String path = spec.find(InputOptions.BIOMARKERS);
    List<SourceFile> listed = path == null ? List.of() : BedFormat.list(storage, path);
    TableFiles tables = new TableFiles(spark, storage, spec, warnings);
    Optional<InputTable> outside = tables.clinical();
    KnownIds known =
        outside.map(table -> knownIds(table, spec.find(InputOptions.ID))).orElse(KnownIds.NONE);

    MatrixSource matrix;
    InputFile file;
    if (path != null) {
      List<SourceFile> readable = TablesAsText.of(storage, listed, spec, warnings);
      MatrixFormat format = Formats.choose(storage, readable, spec);
      List<SourceFile> own = readable.stream().filter(one -> !format.isCompanion(one)).toList();
      matrix =
          format.open(
              new MatrixRequest(
                  spark, storage, path, own.isEmpty() ? readable : own, spec, known, warnings));
      file =
          new InputFile(
              "biomarkers",
              Storage.shown(path),
              matrix.format(),
              listed.stream().mapToLong(SourceFile::bytes).sum());
    } else if (spec.biomarkerData() != null) {
      matrix = Frames.matrix(spec.biomarkerData(), spec, known);
      file = new InputFile("biomarkers", "(Dataset)", matrix.format(), -1);
    } else {
      return new Sources(
          engine, null, "", outside.orElse(null), spec.find(InputOptions.ID), tables.files());
    }

    Optional<InputTable> inside = matrix.clinical();
    InputTable clinical =
        outside
            .map(table -> inside.flatMap(own -> TableJoin.of(table, own, warnings)).orElse(table))
            .or(() -> inside)
            .orElse(null);
    String id =
        spec.find(InputOptions.ID) == null && outside.isEmpty() && clinical != null
            ? clinical.columns().get(0)
            : spec.find(InputOptions.ID);
    String name = path == null ? "the biomarker Dataset" : file.path();
    matrix = interpreted(matrix, name, spec, warnings);
    if (spec.find(InputOptions.ANNOTATION) != null) {
      matrix =
          AnnotatedMatrix.of(
              spark, matrix, tables.annotation(spec.get(InputOptions.ANNOTATION)), warnings);
    }
    return new Sources(
        engine,
        matrix,
        name,
        clinical,
        id,
        Stream.concat(Stream.of(file), tables.files().stream()).toList());
  }

  /** The matrix's values for the samples at some of its columns, in that order. Not cached. */
  public Partitioned<Tile> tiles(int[] columns) {
    return engine.of(Objects.requireNonNull(matrix).tiles(engine.session(), columns));
  }

  /** With only the clinical rows that meet some conditions of {@code --where}. */
  public Sources where(List<String> conditions) {
    InputTable chosen = clinical == null ? null : new RowFilter(conditions).apply(clinical);
    return new Sources(engine, matrix, matrixName, chosen, idColumn, files);
  }

  /** The matrix with what its names and the flags say of its values, whatever its format. */
  private static MatrixSource interpreted(
      MatrixSource read, String name, InputSpec spec, Warnings warnings) {
    if (spec.find(InputOptions.HAPLOID) != null && !read.format().equals("vcf")) {
      warnings.add(
          DiagnosticCode.HAPLOID_IGNORED,
          "--haploid changes nothing in " + name + ": only a VCF shows which calls are haploid.");
    }
    return CodedMatrix.of(
        read.genotypes() ? read : new MarkedMatrix(read), spec.get(InputOptions.BIOMARKER_MISSING));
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

  private static List<String> lines(Storage storage, String path) {
    List<String> ids = new ArrayList<>();
    for (SourceFile file : storage.list(path)) {
      FileHead head = FileHead.read(storage, file);
      ForeignFiles.requireText(head);
      try (Lines lines = new Lines(storage, TextFile.of(head))) {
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
