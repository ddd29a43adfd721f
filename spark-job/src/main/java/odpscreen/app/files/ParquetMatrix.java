package odpscreen.app.files;

import java.util.Iterator;
import java.util.stream.IntStream;
import odpscreen.simulation.Plan;
import odpscreen.simulation.Rows;
import odpscreen.simulation.Simulator;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;

/**
 * Writes a simulated matrix as a Parquet directory: a row a biomarker, with its values in one
 * array.
 */
final class ParquetMatrix {
  /** Each task holds a row group in memory. */
  private static final long ROW_GROUP_BYTES = 32L << 20;

  private ParquetMatrix() {}

  static void write(SparkSession spark, JavaRDD<Integer> segments, Plan plan, Path path) {
    String[] ids =
        IntStream.range(0, plan.design().patients())
            .mapToObj(plan.simulator()::patientId)
            .toArray(String[]::new);
    StructType schema =
        new StructType()
            .add("biomarker", DataTypes.StringType, false)
            .add(
                "values",
                DataTypes.createArrayType(DataTypes.DoubleType, false),
                false,
                new MetadataBuilder().putStringArray("patients", ids).build());
    Dataset<Row> rows =
        spark.createDataFrame(segments.flatMap(segment -> rows(plan, segment)), schema);
    rows.write().option("parquet.block.size", ROW_GROUP_BYTES).parquet(path.toString());
  }

  private static Iterator<Row> rows(Plan plan, int segment) {
    Simulator simulator = plan.simulator();
    Rows rows = simulator.rows(segment);
    return IntStream.range(simulator.start(segment), simulator.start(segment + 1))
        .mapToObj(
            k ->
                RowFactory.create(
                    simulator.biomarkerName(k), rows.next(new double[plan.design().patients()])))
        .iterator();
  }
}
