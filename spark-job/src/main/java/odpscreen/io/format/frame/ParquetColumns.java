package odpscreen.io.format.frame;

import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.execution.datasources.parquet.ParquetToSparkSchemaConverter;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a column that Spark can't read from refusing its whole file.
 *
 * @param readable the file's columns, less those left out
 * @param nanoseconds the timestamps that pandas writes, which Spark gives only as whole numbers
 */
record ParquetColumns(MessageType readable, List<String> leftOut, List<String> nanoseconds) {
  static final String NANOSECONDS_AS_NUMBERS = "spark.sql.legacy.parquet.nanosAsLong";
  private static final double NANOSECONDS_IN_A_DAY = 86_400e9;

  static ParquetColumns of(String source, MessageType stored) {
    List<Type> readable = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    List<String> nanoseconds = new ArrayList<>();
    for (Type column : stored.getFields()) {
      LogicalTypeAnnotation logicalType = column.getLogicalTypeAnnotation();
      if (column.toString().contains("(FLOAT16)")) {
        throw ParquetFaults.unknownType(source);
      }
      // Spark 4.1 converts a time of day, and then refuses it.
      if (WideParquet.isPlain(column)
          || (!(logicalType instanceof LogicalTypeAnnotation.TimeLogicalTypeAnnotation)
              && canRead(column))) {
        readable.add(column);
      } else {
        leftOut.add(column.getName());
      }
      if (logicalType instanceof TimestampLogicalTypeAnnotation time
          && time.getUnit() == LogicalTypeAnnotation.TimeUnit.NANOS) {
        nanoseconds.add(column.getName());
      }
    }
    return new ParquetColumns(new MessageType(stored.getName(), readable), leftOut, nanoseconds);
  }

  private static boolean canRead(Type column) {
    try {
      convert(new MessageType("one", column));
      return true;
    } catch (Exception refusal) {
      // Scala throws its checked AnalysisException without declaring it.
      return false;
    }
  }

  private static StructType convert(MessageType columns) {
    SQLConf settings = new SQLConf();
    settings.setConfString(NANOSECONDS_AS_NUMBERS, "true");
    return new ParquetToSparkSchemaConverter(settings).convert(columns);
  }

  /**
   * The schema of the readable columns, or null where all are readable and Spark can find it alone.
   */
  @Nullable StructType schema() {
    return leftOut.isEmpty() ? null : convert(readable);
  }

  /**
   * The table with each timestamp in nanoseconds as its day, so that none passes for a measurement.
   */
  Dataset<Row> withDates(Dataset<Row> table) {
    Dataset<Row> dated = table;
    for (String name : nanoseconds) {
      Column count = functions.col("`" + name.replace("`", "``") + "`");
      dated =
          dated.withColumn(
              name,
              functions.date_from_unix_date(
                  functions.floor(count.divide(NANOSECONDS_IN_A_DAY)).cast("int")));
    }
    return dated;
  }
}
