package odpscreen.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import odpscreen.ml.OdpRuleEstimator;
import odpscreen.ml.OdpSelector;
import odpscreen.testing.TestSpark;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** Run against a released jar, {@link #main} saves the pipelines that later versions must load. */
public final class SavedPipelines {
  private SavedPipelines() {}

  public static void main(String[] arguments) throws IOException {
    Dataset<Row> patients = patients();
    OdpSelector selector =
        new OdpSelector()
            .setTreatmentCol("arm")
            .setTreated("drug, high")
            .setControl("placebo")
            .setCovariateCols("age")
            .setMainEffects(true)
            .setFdr(0.001)
            .setKnots(20)
            .setFlips(19)
            .setSeed(1L << 40)
            .setOutputCol("kept");
    Pipeline pipeline = new Pipeline().setStages(new PipelineStage[] {selector});
    pipeline.save(arguments[0] + "/pipeline");
    pipeline.fit(patients).save(arguments[0] + "/fitted");

    OdpRuleEstimator estimator =
        new OdpRuleEstimator()
            .setTreatmentCol("arm")
            .setTreated("drug, high")
            .setBetter("higher")
            .setRuleSize(3);
    Pipeline advising = new Pipeline().setStages(new PipelineStage[] {estimator});
    advising.save(arguments[0] + "/rule-pipeline");
    PipelineModel trained = advising.fit(patients);
    trained.save(arguments[0] + "/rule-fitted");
    Files.write(Path.of(arguments[0], "rule-fitted.txt"), advice(trained));
  }

  /** The first patients' scores and advised arms. */
  static List<String> advice(PipelineModel model) {
    return model.transform(patients()).select("score", "advice").takeAsList(10).stream()
        .map(row -> String.format(Locale.ROOT, "%.9f %s", row.getDouble(0), row.getString(1)))
        .toList();
  }

  /** Biomarkers 3 and 17 are predictive. */
  static Dataset<Row> patients() {
    SplittableRandom random = new SplittableRandom(1);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      double[] x = DoubleStream.generate(random::nextGaussian).limit(40).toArray();
      double label = (i % 2 - 0.5) * 2 * (x[3] - x[17]) + random.nextGaussian();
      rows.add(
          RowFactory.create(
              i % 2 == 1 ? "drug, high" : "placebo",
              random.nextDouble(40, 80),
              label,
              Vectors.dense(x)));
    }
    return TestSpark.session()
        .createDataFrame(
            rows,
            new StructType()
                .add("arm", "string")
                .add("age", "double")
                .add("label", "double")
                .add("features", SQLDataTypes.VectorType()));
  }
}
