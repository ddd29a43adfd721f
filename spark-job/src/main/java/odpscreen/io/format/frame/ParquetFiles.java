package odpscreen.io.format.frame;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.error.InputException;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * Parquet files that have been seen to share their columns.
 *
 * @param rowGroups how many each file has
 * @param splitStreams whether any column has the encoding BYTE_STREAM_SPLIT
 */
record ParquetFiles(
    JavaSparkContext context,
    Storage storage,
    List<SourceFile> files,
    int[] rowGroups,
    long rows,
    ParquetColumns columns,
    boolean splitStreams) {
  private static final String SPARK_SCHEMA_KEY = "org.apache.spark.sql.parquet.row.metadata";
  private static final int VALUES_IN_A_BATCH = 1 << 20;
  private static final int MOST_ROWS_IN_A_BATCH = 4096;
  private static final int ARRAYS_IN_A_BATCH = 16;
  private static final long BYTES_IN_A_STRIPE = 128L << 20;

  /** What an executor reports of one file. */
  private static final class Footer implements Serializable {
    private static final long serialVersionUID = 1L;

    final int rowGroups;
    final long rows;
    final String columnDigest;
    final boolean splitStreams;

    /** Also verifies every {@code stripes}th row group, starting with number {@code stripe}. */
    Footer(Storage storage, SourceFile file, int stripe, int stripes) {
      try (ParquetFileReader reader = reader(storage, file)) {
        rowGroups = reader.getRowGroups().size();
        rows = reader.getRecordCount();
        List<ColumnChunkMetaData> chunks =
            reader.getRowGroups().stream().flatMap(group -> group.getColumns().stream()).toList();
        splitStreams =
            chunks.stream()
                .anyMatch(chunk -> chunk.getEncodings().contains(Encoding.BYTE_STREAM_SPLIT));
        if (chunks.stream().anyMatch(chunk -> chunk.getCodec() == CompressionCodecName.BROTLI)) {
          throw new InputException(
              file.name()
                  + " is compressed with Brotli, which Spark can't unpack. Write it again with snappy, zstd or gzip.");
        }
        columnDigest = DigestUtils.sha256Hex(columns(reader.getFileMetaData()));
        ParquetChecksums.verify(
            storage,
            file,
            IntStream.iterate(stripe, group -> group < rowGroups, group -> group + stripes)
                .mapToObj(reader.getRowGroups()::get)
                .toList());
      } catch (IOException | RuntimeException e) {
        throw ParquetFaults.damaged(file.name(), e);
      }
    }

    /**
     * Describes a file's columns for comparison: their names and types, sorted, and the patients of
     * any array in their order.
     */
    private static String columns(FileMetaData file) {
      Stream<String> stored =
          file.getSchema().getColumns().stream()
              .map(
                  leaf -> leaf.getPath()[0] + " " + leaf.getPrimitiveType().getPrimitiveTypeName());
      Stream<String> patients =
          Stream.ofNullable(file.getKeyValueMetaData().get(SPARK_SCHEMA_KEY))
              .flatMap(json -> Arrays.stream(((StructType) DataType.fromJson(json)).fields()))
              .filter(ArrayLayout::canRead)
              .map(field -> String.join("\0", ArrayLayout.namesIn(field)))
              .filter(names -> !names.isEmpty());
      return Stream.concat(stored.sorted(), patients).collect(Collectors.joining("\n"));
    }
  }

  /** Finds a file's index in the list from the address that Spark SQL gives it. */
  static final class FileIndexes implements Serializable {
    private static final long serialVersionUID = 1L;

    private final HashMap<String, Integer> byPath = new HashMap<>();
    private UTF8String last = UTF8String.fromString("");
    private int lastIndex;

    int of(UTF8String address) {
      if (!address.equals(last)) {
        last = address.copy();
        lastIndex = Objects.requireNonNull(byPath.get(URI.create(last.toString()).getPath()));
      }
      return lastIndex;
    }
  }

  /**
   * Refuses files whose columns differ. Spark would take one file's columns for all, and read
   * another's patients under the wrong ids.
   */
  static ParquetFiles check(SparkSession spark, Storage storage, List<SourceFile> files) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    SourceFile[] sources = files.toArray(SourceFile[]::new);
    // Several tasks share the checksums of a large file.
    long mostBytes = files.stream().mapToLong(SourceFile::bytes).max().orElse(0);
    int stripes =
        (int)
            Math.max(
                1,
                Math.min(
                    context.defaultParallelism() / sources.length, mostBytes / BYTES_IN_A_STRIPE));
    List<Footer> read =
        context
            .parallelize(
                IntStream.range(0, sources.length * stripes).boxed().collect(Collectors.toList()))
            .map(task -> new Footer(storage, sources[task / stripes], task % stripes, stripes))
            .collect();
    List<Footer> footers =
        IntStream.range(0, sources.length).mapToObj(file -> read.get(file * stripes)).toList();
    for (int i = 1; i < sources.length; i++) {
      if (!footers.get(i).columnDigest.equals(footers.get(0).columnDigest)) {
        throw new InputException(
            "%s differs from %s in its columns, their types, or the patients of its array. Files that are read together must agree in these."
                .formatted(sources[i].name(), sources[0].name()));
      }
    }
    MessageType stored;
    try (ParquetFileReader first = reader(storage, sources[0])) {
      stored = first.getFileMetaData().getSchema();
    } catch (IOException e) {
      throw ParquetFaults.damaged(sources[0].name(), e);
    }
    return new ParquetFiles(
        context,
        storage,
        files,
        footers.stream().mapToInt(footer -> footer.rowGroups).toArray(),
        footers.stream().mapToLong(footer -> footer.rows).sum(),
        ParquetColumns.of(sources[0].name(), stored),
        footers.stream().anyMatch(footer -> footer.splitStreams));
  }

  /** The table, in a session of its own: the caller's settings stay as they are. */
  Dataset<Row> load(SparkSession spark, String source, @Nullable StructType schema) {
    SparkSession own = spark.newSession();
    // A new session would lack the storage keys that were set on the caller's.
    storage.configuration().getValByRegex("^d?fs[.]").forEach(own.conf()::set);
    own.conf().set("spark.sql.caseSensitive", true);
    own.conf().set("spark.sql.files.ignoreCorruptFiles", false);
    own.conf().set("spark.sql.files.ignoreMissingFiles", false);
    // The folder patient=007 must not become patient 7.
    own.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
    own.conf().set(ParquetColumns.NANOSECONDS_AS_NUMBERS, true);
    if (splitStreams) {
      // Spark's fast reader lacks this encoding, and the library's own has it.
      own.conf().set("spark.sql.parquet.enableVectorizedReader", false);
    }
    DataFrameReader reader = schema == null ? own.read() : own.read().schema(schema);
    Path folder = new Path(files.get(0).uri()).getParent();
    Path base = folder;
    while (base.getName().contains("=")) {
      base = base.getParent();
    }
    if (!base.equals(folder)) {
      reader = reader.option("basePath", base.toString());
    }
    Dataset<Row> table;
    try {
      table = reader.parquet(files.stream().map(ParquetFiles::literal).toArray(String[]::new));
    } catch (Exception e) {
      // Scala throws checked exceptions, such as AnalysisException, without declaring them.
      throw new InputException(
          "Spark can't read " + source + " as one Parquet table: " + ParquetFaults.firstLine(e), e);
    }
    own.conf().set("spark.sql.parquet.columnarReaderBatchSize", batchRows(table.schema().fields()));
    return columns.withDates(table);
  }

  /** Whether a folder such as {@code chr=1} adds a column. */
  boolean hasFolderColumns() {
    return new Path(files.get(0).uri()).getParent().getName().contains("=");
  }

  /** A file's path with its wildcards escaped, because Spark takes every path for a glob. */
  private static String literal(SourceFile file) {
    return new Path(file.uri()).toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
  }

  /**
   * How many rows Spark may read at once. Its default of 4,096 would take gigabytes in each task
   * for 50,000 patients.
   */
  private static int batchRows(StructField[] fields) {
    return Arrays.stream(fields).allMatch(field -> LayoutChoice.isPlain(field.dataType()))
        ? Math.max(
            1, Math.min(MOST_ROWS_IN_A_BATCH, VALUES_IN_A_BATCH / Math.max(1, fields.length)))
        : ARRAYS_IN_A_BATCH;
  }

  FileIndexes fileIndexes() {
    FileIndexes fileIndexes = new FileIndexes();
    for (int i = 0; i < files.size(); i++) {
      fileIndexes.byPath.put(files.get(i).uri().getPath(), i);
    }
    return fileIndexes;
  }

  static ParquetFileReader reader(Storage storage, SourceFile file) throws IOException {
    InputFile input =
        new InputFile() {
          @Override
          public long getLength() {
            return file.bytes();
          }

          @Override
          public SeekableInputStream newStream() throws IOException {
            return HadoopStreams.wrap(storage.open(file));
          }

          @Override
          public String toString() {
            return file.name();
          }
        };
    return new ParquetFileReader(input, HadoopReadOptions.builder(storage.configuration()).build());
  }
}
