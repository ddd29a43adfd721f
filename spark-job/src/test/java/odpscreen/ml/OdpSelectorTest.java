package odpscreen.ml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import odpscreen.ScreenResult;
import odpscreen.error.InputException;
import odpscreen.io.format.ReadMatrix;
import odpscreen.testing.TestSpark;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OdpSelectorTest {
  private static final SparkSession SPARK = TestSpark.session();
  private static final String VERSION_1 = "src/test/resources/odpscreen/ml/model-version-1";
  private static final StructType SCHEMA =
      new StructType()
          .add("treatment", "double")
          .add("label", "double")
          .add("features", SQLDataTypes.VectorType());

  @TempDir Path folder;

  @Test
  void selectsThePredictiveNotThePrognosticWhateverThePartitioningAndFreesItsCache() {
    SplittableRandom random = new SplittableRandom(1);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      double[] x = DoubleStream.generate(random::nextGaussian).limit(120).toArray();
      double label = (i % 2 - 0.5) * 2 * (x[3] + x[50] - x[117]) + x[7] + random.nextGaussian();
      rows.add(RowFactory.create((double) (i % 2), label, Vectors.dense(x)));
    }
    rows.add(rows.get(0));
    Dataset<Row> patients = SPARK.createDataFrame(rows, SCHEMA);
    Set<Integer> cached = Set.copyOf(TestSpark.context().getPersistentRDDs().keySet());
    OdpSelector selector = new OdpSelector().setFdr(0.01).setOutputCol("kept");

    OdpSelectorModel model = selector.fit(patients);
    ScreenResult again = selector.fit(patients.repartition(5)).result().orElseThrow();

    assertThat(model.selectedFeatures()).containsExactly(3, 50, 117);
    assertThat(model.parent()).isSameAs(selector);
    assertThat(again.summary().patients()).isEqualTo(401);
    assertThat(again.biomarkers().collectAsList())
        .isEqualTo(model.result().orElseThrow().biomarkers().collectAsList());
    Vector first = rows.get(0).getAs(2);
    assertThat(model.transform(patients).first().<Vector>getAs("kept").toArray())
        .containsExactly(first.apply(3), first.apply(50), first.apply(117));
    assertThat(Set.copyOf(TestSpark.context().getPersistentRDDs().keySet())).isSubsetOf(cached);
  }

  @Test
  void loadsAModelOfFormatVersion1() {
    OdpSelectorModel model = OdpSelectorModel.load(VERSION_1);
    assertThat(model.selectedFeatures()).containsExactly(1, 3);
    assertThat(model.getOutputCol()).isEqualTo("kept");
    assertThat(model.result()).isEmpty();
    Vector kept =
        model
            .transform(patient(Vectors.sparse(4, new int[] {0, 3}, new double[] {5, 6})))
            .first()
            .getAs("kept");
    assertThat(kept).isInstanceOf(SparseVector.class).isEqualTo(Vectors.dense(0, 6));
    assertThat(ReadMatrix.fault(() -> model.transform(patient(Vectors.dense(1, 2))).first()))
        .contains("has 2 values", "fitted to 4");
  }

  @Test
  void refusesALaterFormatAndAnotherClass() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("metadata")).resolve("part-00000"),
        Files.readString(Path.of(VERSION_1, "metadata", "part-00000"))
            .replace("\"formatVersion\":1", "\"formatVersion\":2"));
    assertThatThrownBy(() -> OdpSelectorModel.load(folder.toString()))
        .hasMessageContaining("format version 2");
    assertThatThrownBy(() -> OdpSelector.load(VERSION_1)).hasMessageContaining("OdpSelectorModel");
  }

  @Test
  void savesAndCopiesEveryParameter() throws IOException {
    OdpSelector selector =
        new OdpSelector()
            .setTimeCol("t \"1\"")
            .setEventCol("e")
            .setCovariateCols("a", "b")
            .setFdr(0.1)
            .setKnots(50)
            .setMainEffects(true)
            .setOption("max_iterations", 7.0)
            .setOption("transform", "log2")
            .setSeed(1L << 60);
    String path = folder.resolve("pipeline").toString();
    new Pipeline().setStages(new PipelineStage[] {selector}).save(path);
    for (PipelineStage twin :
        List.of(Pipeline.load(path).getStages()[0], selector.copy(new ParamMap()))) {
      assertThat(twin.uid()).isEqualTo(selector.uid());
      assertThat(values(twin))
          .isEqualTo(values(selector))
          .contains(
              "knots=[50]", "maxIterations=[7]", "valueTransform=[log2]", "covariateCols=[[a, b]]");
    }
  }

  @Test
  void anEmptySelectionGivesEmptyVectors() throws IOException {
    String path = folder.resolve("model").toString();
    new OdpSelectorModel("none", 2, new int[0], null).save(path);
    assertThat(
            OdpSelectorModel.load(path)
                .transform(patient(Vectors.dense(1, 2)))
                .first()
                .<Vector>getAs(3)
                .size())
        .isZero();
  }

  @Test
  void timeColIsOneColumnCommasAndAllOrElseSeveral() {
    OdpSelector selector = new OdpSelector().setTimeCol("death,visit").setEventCol("label");
    assertThat(selector.transformSchema(SCHEMA.add("death,visit", "double")).size()).isEqualTo(5);
    assertThat(
            selector.transformSchema(SCHEMA.add("death", "double").add("visit", "double")).size())
        .isEqualTo(6);
    assertThatThrownBy(() -> selector.transformSchema(SCHEMA.add("death", "double")))
        .hasMessageContaining("no column \"visit\"");
  }

  @Test
  void checksColumnsAndOptionsBeforeAnyJob() {
    assertThatThrownBy(() -> new OdpSelector().setTreatmentCol("arm").transformSchema(SCHEMA))
        .hasMessageContaining("no column \"arm\"");
    assertThatThrownBy(() -> new OdpSelector().setFeaturesCol("label").transformSchema(SCHEMA))
        .hasMessageContaining("no MLlib vector");
    assertThatThrownBy(() -> new OdpSelector().setOutputCol("label").transformSchema(SCHEMA))
        .hasMessageContaining("already a column");
    assertThatThrownBy(() -> new OdpSelector().setFdr(5).transformSchema(SCHEMA))
        .isInstanceOf(InputException.class);
  }

  private static List<String> values(PipelineStage stage) {
    return Arrays.stream(stage.params())
        .filter(stage::isDefined)
        .map(
            param ->
                param.name() + "=" + Arrays.deepToString(new Object[] {stage.getOrDefault(param)}))
        .toList();
  }

  private static Dataset<Row> patient(Vector features) {
    return SPARK.createDataFrame(List.of(RowFactory.create(1.0, 0.0, features)), SCHEMA);
  }
}
