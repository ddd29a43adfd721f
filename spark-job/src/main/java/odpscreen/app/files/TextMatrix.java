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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.error.InputException;
import odpscreen.io.write.Decimals;
import odpscreen.io.write.Staging;
import odpscreen.simulation.Plan;
import odpscreen.simulation.Rows;
import odpscreen.simulation.Simulator;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.SerializableConfiguration;

/**
 * Writes a simulated matrix as one text file: the executors write its parts, and the driver joins
 * them.
 */
final class TextMatrix {
  private static final int BUFFER = 1 << 16;

  private TextMatrix() {}

  static void write(JavaRDD<Integer> segments, Plan plan, Staging staging, String name)
      throws IOException {
    SerializableConfiguration configuration =
        new SerializableConfiguration(segments.context().hadoopConfiguration());
    Path scratch = staging.scratch();
    List<String> parts =
        segments
            .mapPartitions(
                some ->
                    Collections.singleton(writePart(plan, some, scratch, configuration)).iterator())
            .collect();
    Simulator simulator = plan.simulator();
    String header =
        IntStream.range(0, plan.design().patients())
            .mapToObj(simulator::patientId)
            .collect(Collectors.joining("\t", "biomarker\t", "\n"));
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

  /** Named for its attempt, so that a task that is run twice can't spoil its twin's file. */
  private static String writePart(
      Plan plan, Iterator<Integer> segments, Path scratch, SerializableConfiguration configuration)
      throws IOException {
    String name = "part-" + TaskContext.get().taskAttemptId();
    Simulator simulator = plan.simulator();
    double[] x = new double[plan.design().patients()];
    byte[] line = new byte[x.length * (Decimals.LONGEST + 1) + 1];
    try (OutputStream out =
        new BufferedOutputStream(
            scratch.getFileSystem(configuration.value()).create(new Path(scratch, name), true),
            BUFFER)) {
      while (segments.hasNext()) {
        int segment = segments.next();
        Rows rows = simulator.rows(segment);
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
}
