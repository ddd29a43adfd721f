package odpscreen.app.files;

import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.option.Options;
import odpscreen.base.option.SimulationOptions;
import odpscreen.error.InputException;
import odpscreen.io.write.Decimals;
import odpscreen.io.write.Staging;
import odpscreen.simulation.BiomarkerGenerator;
import odpscreen.simulation.Simulator;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;

/** Writes a simulated matrix from the executors, each of which makes its own segments. */
final class SimulatedMatrix {
  private static final int BUFFER = 1 << 16;

  /** Each task holds a row group in memory. */
  private static final long ROW_GROUP_BYTES = 32L << 20;

  private SimulatedMatrix() {}

  /** Writes one text file: the executors write its parts, and the driver joins them. */
  static void writeText(
      JavaRDD<Integer> segments, Options options, List<String> ids, Staging staging, String name)
      throws IOException {
    SerializableConfiguration configuration =
        new SerializableConfiguration(segments.context().hadoopConfiguration());
    Path scratch = staging.scratch();
    List<String> parts =
        segments
            .mapPartitions(
                some ->
                    Collections.singleton(writePart(options, some, scratch, configuration))
                        .iterator())
            .collect();
    String header = "biomarker\t" + String.join("\t", ids) + "\n";
    try (OutputStream out = staging.create(name)) {
      out.write(header.getBytes(StandardCharsets.US_ASCII));
      for (String part : parts) {
        Path path = new Path(scratch, part);
        try (InputStream in = staging.fileSystem().open(path, BUFFER)) {
          in.transferTo(out);
        } catch (FileNotFoundException unseen) {
          throw new InputException(
              "The driver can't see what the executors wrote under --out. On a cluster, name a place that all machines share, such as hdfs://, s3a:// or gs://.",
              unseen);
        }
        staging.fileSystem().delete(path, false);
      }
    }
  }

  /**
   * A part is named after the task's attempt, so that a task that runs twice can't spoil its other
   * copy's file.
   */
  private static String writePart(
      Options options,
      Iterator<Integer> segments,
      Path scratch,
      SerializableConfiguration configuration)
      throws IOException {
    String name = "part-" + TaskContext.get().taskAttemptId();
    Simulator simulator = new Simulator(options);
    double[] x = new double[options.get(SimulationOptions.PATIENTS)];
    byte[] line = new byte[x.length * (Decimals.LONGEST + 1) + 1];
    try (OutputStream out =
        new BufferedOutputStream(
            scratch.getFileSystem(configuration.value()).create(new Path(scratch, name), true),
            BUFFER)) {
      while (segments.hasNext()) {
        int segment = segments.next();
        BiomarkerGenerator rows = simulator.rows(segment);
        for (int k = simulator.start(segment); k < simulator.start(segment + 1); k++) {
          int end = 0;
          for (double value : rows.next(x)) {
            line[end] = '\t';
            end = Decimals.write(value, line, end + 1);
          }
          line[end] = '\n';
          out.write(simulator.biomarkerName(k).getBytes(StandardCharsets.US_ASCII));
          out.write(line, 0, end + 1);
        }
      }
    }
    return name;
  }

  /** Writes a Parquet directory, with a row for each biomarker and its values in one array. */
  static void writeParquet(
      SparkSession spark, JavaRDD<Integer> segments, Options options, List<String> ids, Path path) {
    StructType schema =
        new StructType()
            .add("biomarker", DataTypes.StringType, false)
            .add(
                "values",
                DataTypes.createArrayType(DataTypes.DoubleType, false),
                false,
                new MetadataBuilder()
                    .putStringArray("patients", ids.toArray(new String[0]))
                    .build());
    Dataset<Row> rows =
        spark.createDataFrame(segments.flatMap(segment -> rows(options, segment)), schema);
    rows.write().option("parquet.block.size", ROW_GROUP_BYTES).parquet(path.toString());
  }

  private static Iterator<Row> rows(Options options, int segment) {
    Simulator simulator = new Simulator(options);
    BiomarkerGenerator rows = simulator.rows(segment);
    return IntStream.range(simulator.start(segment), simulator.start(segment + 1))
        .mapToObj(
            k ->
                RowFactory.create(
                    simulator.biomarkerName(k),
                    rows.next(new double[options.get(SimulationOptions.PATIENTS)])))
        .iterator();
  }
}
