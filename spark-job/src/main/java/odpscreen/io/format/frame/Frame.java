package odpscreen.io.format.frame;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.xxhash64;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.Limits;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * A Dataset whose columns go by their index, so that no name needs quoting or is ambiguous.
 *
 * @param loader makes the Dataset only if it is needed
 * @param files the Parquet files behind it, or null for a caller's Dataset
 */
record Frame(
    String source,
    List<StructField> fields,
    Supplier<Dataset<Row>> loader,
    @Nullable ParquetFiles files) {

  /** Takes the numbers from a row whose labels come first. It may keep state within a task. */
  interface ValueReader extends Serializable {
    double[] read(SqlValues row, int firstValue, String name);
  }

  Frame(String source, Dataset<Row> data, @Nullable ParquetFiles files) {
    this(source, List.of(data.schema().fields()), () -> data, files);
  }

  /** The files behind a table that is too wide for Spark SQL to plan quickly. */
  Optional<ParquetFiles> wideFiles() {
    return Optional.ofNullable(fields.size() > WideParquet.MOST_COLUMNS_IN_SQL ? files : null);
  }

  /** The first column with one of these names, in any letter case, or -1. */
  int find(String... names) {
    for (String name : names) {
      for (int i = 0; i < fields.size(); i++) {
        if (fields.get(i).name().equalsIgnoreCase(name)) {
          return i;
        }
      }
    }
    return -1;
  }

  String name(int column) {
    return fields.get(column).name();
  }

  DataType type(int column) {
    return fields.get(column).dataType();
  }

  static Column column(int index) {
    return col("c" + index);
  }

  static Column text(int index) {
    return column(index).cast("string");
  }

  Dataset<Row> select(Column... columns) {
    return renamed(loader.get(), fields.size()).select(columns);
  }

  /**
   * The rows, numbered in an order that no partitioning changes: files by name and then by row, and
   * a caller's Dataset, which has no order of its own, by name.
   *
   * @param ordered false where any order will do, which spares a Dataset its sort
   */
  JavaRDD<NumberRow> rows(
      List<Integer> labels, List<Column> values, boolean ordered, ValueReader reader) {
    int labelCount = labels.size();
    List<Column> columns = new ArrayList<>(labels.stream().map(Frame::text).toList());
    columns.addAll(values);
    String from = source;
    if (files == null) {
      Dataset<Row> chosen = renamed(select(columns.toArray(Column[]::new)), columns.size());
      Column content =
          xxhash64(
              IntStream.range(0, columns.size()).mapToObj(Frame::column).toArray(Column[]::new));
      return SqlValues.rowsOf(ordered ? chosen.orderBy(column(0), content) : chosen)
          .mapPartitionsWithIndex(
              (partition, rows) -> {
                long[] next = {NumberRow.order(partition, 0)};
                return IteratorUtils.transformedIterator(
                    rows, row -> read(next[0]++, row, labelCount, reader));
              },
              false);
    }
    int pathAt = columns.size();
    columns.addAll(List.of(column(fields.size()), column(fields.size() + 1)));
    Dataset<Row> data = loader.get();
    Column metadata = data.metadataColumn("_metadata");
    Dataset<Row> located =
        data.select(col("*"), metadata.getField("file_path"), metadata.getField("row_index"));
    ParquetFiles.FileIndexes fileIndexes = files.fileIndexes();
    return SqlValues.rowsOf(
            renamed(located, fields.size() + 2).select(columns.toArray(Column[]::new)))
        .mapPartitions(
            rows ->
                IteratorUtils.transformedIterator(
                    ParquetFaults.reportingDamage(from, rows),
                    row -> {
                      int file = fileIndexes.of(row.text(pathAt));
                      long order = NumberRow.order(file, row.longAt(pathAt + 1));
                      return read(order, row, labelCount, reader);
                    }));
  }

  /** The distinct values of a column of ids, sorted. */
  List<String> distinctIds(Dataset<Row> ids) {
    List<Row> found = ids.distinct().limit(Limits.PATIENTS + 1).collectAsList();
    if (found.size() > Limits.PATIENTS) {
      throw new InputException(
          source + " has more patients than the limit of " + Words.number(Limits.PATIENTS) + ".");
    }
    if (found.stream().anyMatch(row -> row.isNullAt(0))) {
      throw new InputException(
          source + " has a value with no patient id. Give it one, or drop it.");
    }
    return found.stream().map(row -> row.getString(0)).sorted().toList();
  }

  private static NumberRow read(long order, SqlValues row, int labelCount, ValueReader reader) {
    String[] labels = new String[labelCount];
    Arrays.setAll(labels, i -> row.isNull(i) ? "" : row.text(i).toString());
    return new NumberRow(order, labels, reader.read(row, labelCount, labels[0]));
  }

  private static Dataset<Row> renamed(Dataset<Row> rows, int columns) {
    return rows.toDF(IntStream.range(0, columns).mapToObj(i -> "c" + i).toArray(String[]::new));
  }
}
