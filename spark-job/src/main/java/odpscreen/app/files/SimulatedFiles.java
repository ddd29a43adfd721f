package odpscreen.app.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.TableFormat;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.option.SimulationOptions;
import odpscreen.base.parallel.Threads;
import odpscreen.base.progress.Progress;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.engine.spark.JobProgress;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.io.write.ResultDirectory;
import odpscreen.simulation.SimulatedTrials;
import odpscreen.simulation.Simulator;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/**
 * What {@code simulate} writes. The driver holds the patients; the biomarkers are made on the
 * executors.
 */
public final class SimulatedFiles {
  private static final String CLINICAL = "clinical.csv";
  private static final String TRUTH = "truth.tsv";
  private static final List<String> NAMES =
      List.of("biomarkers.tsv", "biomarkers.parquet", CLINICAL, TRUTH);

  private static final String OUTCOMES_STAGE = "simulating the outcomes";
  private static final String MATRIX_STAGE = "writing the biomarkers";
  private static final long VALUES_IN_A_PART = 1 << 24;
  private static final int FEWEST_PARTS = 4;

  private static final String SUMMARY =
      """
      Simulated %s (%s treated) and %s (%s predictive).
      The study is in %s; truth.tsv has the true effects. To screen it:

        odp-screen screen --biomarkers %s \\
          --clinical %s \\
          --treatment arm %s --covariates z1,z2 \\
          --propensity %s --out %s
      """;

  private SimulatedFiles() {}

  /** Writes the study to {@code --out}, and returns a text that says how to screen it. */
  public static String write(SparkSession spark, Options options, Progress display) {
    SparkContext context = spark.sparkContext();
    try (ResultFiles files = new ResultFiles(spark, options, NAMES);
        JobProgress progress =
            new JobProgress(context, display, Set.of(OUTCOMES_STAGE, MATRIX_STAGE))) {
      Simulator simulator = new Simulator(options);
      JavaRDD<Integer> segments = segments(context, options, simulator.segments());
      progress.start(OUTCOMES_STAGE);
      Simulator.Clinical clinical = simulator.clinical(sums(segments, options).collect());
      TableFormat format = options.get(OutputOptions.FORMAT);
      String matrix = format.fileName("biomarkers");
      List<String> ids = simulator.patientIds();
      ResultDirectory directory = files.directory();
      directory.write(
          staging -> {
            progress.start(MATRIX_STAGE);
            if (format == TableFormat.PARQUET) {
              SimulatedMatrix.writeParquet(spark, segments, options, ids, staging.path(matrix));
            } else {
              SimulatedMatrix.writeText(segments, options, ids, staging, matrix);
            }
            try (Writer out =
                new BufferedWriter(
                    new OutputStreamWriter(staging.create(CLINICAL), StandardCharsets.UTF_8))) {
              writeClinical(ids, clinical, options.get(SimulationOptions.FRESH), out);
            }
            Threads threads = SparkEngine.threadsOf(context.getConf());
            staging.table("truth", simulator.truth(), TableFormat.TSV, threads);
          });
      Patients patients = clinical.patients();
      String location = directory.location();
      return SUMMARY.formatted(
          Words.count(patients.size(), "patient"),
          Words.number(patients.treatedCount()),
          Words.count(options.get(SimulationOptions.BIOMARKERS), "biomarker"),
          Words.number(simulator.predictive().cardinality()),
          Words.printable(location),
          Shell.quote(location + "/" + matrix),
          Shell.quote(location + "/" + CLINICAL),
          outcomeFlags(patients.outcome().type(), options),
          SimulatedTrials.KNOWN_PROPENSITY,
          Shell.quote(location + "/results"));
    }
  }

  private static String outcomeFlags(OutcomeType type, Options options) {
    return switch (type.reading()) {
      case YES_OR_NO, NUMBER -> "--outcome response";
      case COUNT -> "--outcome response --outcome-type count --exposure exposure";
      case LEVELS -> "--outcome response --outcome-type ordinal";
      case TIME_AND_EVENT ->
          "--time time --event event"
              + (type.hasHorizon()
                  ? " --competing-value 2 \\\n    --measure %s --horizon %s"
                      .formatted(type.spelling(), Words.exact(options.get(CohortOptions.HORIZON)))
                  : "");
    };
  }

  /**
   * The options alone decide the partitions, so that Parquet's part files are the same on any
   * cluster.
   */
  private static JavaRDD<Integer> segments(SparkContext context, Options options, int segments) {
    long values =
        (long) options.get(SimulationOptions.PATIENTS) * options.get(SimulationOptions.BIOMARKERS);
    int parts = (int) Math.min(segments, Math.max(FEWEST_PARTS, values / VALUES_IN_A_PART));
    return JavaSparkContext.fromSparkContext(context)
        .parallelize(IntStream.range(0, segments).boxed().collect(Collectors.toList()), parts);
  }

  private static JavaRDD<double[][]> sums(JavaRDD<Integer> segments, Options options) {
    return segments.mapPartitions(
        some -> {
          Simulator simulator = new Simulator(options);
          List<double[][]> sums = new ArrayList<>();
          some.forEachRemaining(segment -> sums.add(simulator.generate(segment, (x, k) -> {})));
          return sums.iterator();
        });
  }

  /**
   * Numbers are written in full, since times span many orders of magnitude and rounding would tie
   * them.
   */
  private static void writeClinical(
      List<String> ids, Simulator.Clinical clinical, boolean withMeans, Writer out)
      throws IOException {
    Patients patients = clinical.patients();
    Outcome outcome = patients.outcome();
    out.write(
        "id,arm,"
            + (outcome.hasTimes()
                ? "time,event"
                : outcome.time().length > 0 ? "exposure,response" : "response")
            + ",z1,z2,propensity"
            + (withMeans ? ",mean_if_treated,mean_if_control\n" : "\n"));
    for (int i = 0; i < patients.size(); i++) {
      double y = outcome.y()[i];
      List<Object> cells = new ArrayList<>(List.of(ids.get(i), patients.treated()[i] ? 1 : 0));
      if (outcome.time().length > 0) {
        cells.add(outcome.time()[i]);
      }
      cells.add(outcome.type().isRead(OutcomeType.Reading.NUMBER) ? "" + y : "" + (int) y);
      Collections.addAll(
          cells,
          patients.covariates()[0][i],
          patients.covariates()[1][i],
          clinical.propensity()[i]);
      if (withMeans) {
        Collections.addAll(cells, clinical.mean(i, true), clinical.mean(i, false));
      }
      out.write(cells.stream().map(Object::toString).collect(Collectors.joining(",", "", "\n")));
    }
  }
}
