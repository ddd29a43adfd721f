package odpscreen.app.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.TableFormat;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.engine.spark.JobProgress;
import odpscreen.io.write.Decimals;
import odpscreen.io.write.ResultDirectory;
import odpscreen.io.write.Staging;
import odpscreen.simulation.Plan;
import odpscreen.simulation.Rows;
import odpscreen.simulation.Simulator;
import odpscreen.simulation.TrialDesign;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/**
 * What {@code simulate} writes. The driver holds the patients; the biomarkers are made on the
 * executors.
 */
public final class SimulatedFiles {
  public static final String CLINICAL = "clinical.csv";
  public static final String TRUTH = "truth.tsv";

  private static final String OUTCOMES_STAGE = "simulating the outcomes";
  private static final String MATRIX_STAGE = "writing the biomarkers";
  private static final long VALUES_IN_A_PART = 1 << 24;
  private static final int FEWEST_PARTS = 4;

  /** What a study turned out to hold. */
  public record Contents(Patients patients, int predictive) {}

  private SimulatedFiles() {}

  public static String matrixName(TableFormat format) {
    return format.fileName("biomarkers");
  }

  public static ResultDirectory claim(Configuration configuration, String out, boolean overwrite) {
    return ResultDirectory.claim(
        configuration,
        out,
        overwrite,
        List.of(matrixName(TableFormat.TSV), matrixName(TableFormat.PARQUET), CLINICAL, TRUTH));
  }

  public static Contents write(
      SparkSession spark,
      ResultDirectory directory,
      Plan plan,
      TableFormat format,
      Progress progress) {
    try (JobProgress jobs =
        new JobProgress(spark.sparkContext(), progress, Set.of(OUTCOMES_STAGE, MATRIX_STAGE))) {
      return generate(spark, directory, plan, format, jobs);
    }
  }

  private static Contents generate(
      SparkSession spark,
      ResultDirectory directory,
      Plan plan,
      TableFormat format,
      Progress progress) {
    Simulator simulator = plan.simulator();
    JavaRDD<Integer> segments =
        segments(
            JavaSparkContext.fromSparkContext(spark.sparkContext()),
            plan.design(),
            simulator.segments());
    progress.start(OUTCOMES_STAGE);
    Simulator.Clinical clinical = simulator.clinical(sums(segments, plan).collect());
    directory.write(
        staging -> {
          progress.start(MATRIX_STAGE);
          if (format == TableFormat.PARQUET) {
            ParquetMatrix.write(spark, segments, plan, staging.path(matrixName(format)));
          } else {
            TextMatrix.write(segments, plan, staging, matrixName(format));
          }
          try (Writer out = writer(staging, CLINICAL)) {
            writeClinical(simulator, clinical, plan.fresh(), out);
          }
          try (Writer out = writer(staging, TRUTH)) {
            writeTruth(simulator, plan.design(), out);
          }
        });
    return new Contents(
        clinical.patients(),
        (int)
            IntStream.range(0, plan.design().biomarkers())
                .filter(k -> simulator.effect(k) != 0)
                .count());
  }

  /**
   * The design alone decides the partitions, so that Parquet's part files are the same on any
   * cluster.
   */
  private static JavaRDD<Integer> segments(
      JavaSparkContext context, TrialDesign design, int segments) {
    long parts =
        Math.max(FEWEST_PARTS, (long) design.patients() * design.biomarkers() / VALUES_IN_A_PART);
    return context.parallelize(
        IntStream.range(0, segments).boxed().collect(Collectors.toList()),
        (int) Math.min(segments, parts));
  }

  private static JavaRDD<double[][]> sums(JavaRDD<Integer> segments, Plan plan) {
    return segments.mapPartitions(
        some -> {
          Simulator simulator = plan.simulator();
          List<double[][]> sums = new ArrayList<>();
          some.forEachRemaining(segment -> sums.add(simulator.generate(segment, (x, k) -> {})));
          return sums.iterator();
        });
  }

  private static Writer writer(Staging staging, String name) throws IOException {
    return new BufferedWriter(new OutputStreamWriter(staging.create(name), StandardCharsets.UTF_8));
  }

  /** In full precision: times span many orders of magnitude, and rounding would tie them. */
  private static void writeClinical(
      Simulator simulator, Simulator.Clinical clinical, boolean withMeans, Writer out)
      throws IOException {
    Patients patients = clinical.patients();
    Outcome outcome = patients.outcome();
    out.write(
        "id,arm,"
            + (outcome.hasTimes() ? "time,event" : "response")
            + ",z1,z2,propensity"
            + (withMeans ? ",mean_if_treated,mean_if_control\n" : "\n"));
    for (int i = 0; i < patients.size(); i++) {
      String result =
          (outcome.hasTimes() ? outcome.time()[i] + "," : "")
              + (outcome.type().isRead(OutcomeType.Reading.NUMBER)
                  ? Double.toString(outcome.y()[i])
                  : Integer.toString((int) outcome.y()[i]));
      out.write(simulator.patientId(i) + (patients.treated()[i] ? ",1," : ",0,") + result);
      out.write(
          ","
              + patients.covariates()[0][i]
              + ","
              + patients.covariates()[1][i]
              + ","
              + clinical.propensity()[i]
              + (withMeans
                  ? "," + clinical.meanIfTreated()[i] + "," + clinical.meanIfControl()[i]
                  : "")
              + "\n");
    }
  }

  private static void writeTruth(Simulator simulator, TrialDesign design, Writer out)
      throws IOException {
    out.write("biomarker\tpredictive\tbeta\tgamma\tfollows_z1\talpha\n");
    for (int k = 0; k < design.biomarkers(); k++) {
      double effect = simulator.effect(k);
      out.write(
          simulator.biomarkerName(k) + '\t' + (effect != 0) + '\t' + Decimals.text(effect) + '\t');
      out.write(
          Decimals.text(Simulator.prognosticEffect(k))
              + '\t'
              + Rows.followsCovariate(design.panel(), k)
              + '\t'
              + Decimals.text(simulator.mainEffect(k))
              + '\n');
    }
  }
}
