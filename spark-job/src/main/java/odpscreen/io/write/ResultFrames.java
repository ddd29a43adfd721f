package odpscreen.io.write;

import java.util.List;
import odpscreen.data.table.Table;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;

/** The result's tables as DataFrames, with the files' columns and order, and null for missing. */
public final class ResultFrames {
  private ResultFrames() {}

  public static Dataset<Row> of(SparkSession spark, Table table) {
    StructField[] fields =
        table.fields().stream()
            .map(field -> DataTypes.createStructField(field.name(), typeOf(field.type()), true))
            .toArray(StructField[]::new);
    int columns = fields.length;
    List<byte[]> chunks = PackedRows.pack(table);
    JavaRDD<Row> rows =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(chunks, chunks.size())
            .flatMap(chunk -> PackedRows.unpack(chunk, columns));
    return spark.createDataFrame(rows, DataTypes.createStructType(fields));
  }

  private static DataType typeOf(Table.Type type) {
    return switch (type) {
      case TEXT -> DataTypes.StringType;
      case NUMBER -> DataTypes.DoubleType;
      case INTEGER -> DataTypes.IntegerType;
      case FLAG -> DataTypes.BooleanType;
    };
  }
}
