package odpscreen.ml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import odpscreen.testing.TestSpark;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The drug helps where biomarker b is high, and harms where it is low. */
class OdpRuleEstimatorTest {
  private static Dataset<Row> patients;
  private static OdpRuleModel model;

  @BeforeAll
  static void train() {
    SplittableRandom random = new SplittableRandom(1);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      double[] x = DoubleStream.generate(random::nextGaussian).limit(4).toArray();
      double label = (i % 2 - 0.5) * 3 * x[1] + random.nextGaussian();
      rows.add(
          RowFactory.create("P" + i, i % 2 == 1 ? "drug" : "placebo", label, Vectors.dense(x)));
    }
    patients =
        TestSpark.session()
            .createDataFrame(
                rows,
                named(
                    new StructType()
                        .add("id", "string")
                        .add("arm", "string")
                        .add("label", "double"),
                    "a",
                    "b",
                    "c",
                    "d"));
    model = estimator().fit(patients);
  }

  private static OdpRuleEstimator estimator() {
    return new OdpRuleEstimator()
        .setIdCol("id")
        .setTreatmentCol("arm")
        .setTreated("drug")
        .setBetter("higher")
        .setRuleSize(2)
        .setAdviceCol("give");
  }

  private static StructType named(StructType others, String... names) {
    Attribute[] attributes =
        Stream.of(names).map(NumericAttribute.defaultAttr()::withName).toArray(Attribute[]::new);
    return others.add(
        "features",
        SQLDataTypes.VectorType(),
        true,
        new AttributeGroup("features", attributes).toMetadata());
  }

  private static List<Row> applied(StructType schema, Vector... vectors) {
    List<Row> rows = Stream.of(vectors).map(vector -> RowFactory.create(vector)).toList();
    return model
        .transform(TestSpark.session().createDataFrame(rows, schema))
        .select("score", "give")
        .collectAsList();
  }

  @Test
  void theSizesDefaultIsNotTheJointLearners() {
    OdpRuleEstimator joint = estimator().setLearner("joint");
    joint.clear(joint.getParam("ruleSize"));

    assertThat(joint.<Object>getOrDefault(joint.getParam("ruleSize"))).isEqualTo(50);
    assertThat(joint.fit(patients).rule().biomarkers()).containsExactly("b");
    assertThat(joint.setRuleSize(50).fit(patients).rule().biomarkers()).hasSize(4);
  }

  @Test
  void scoresAndAdvisesAsTheRuleDidInTraining() {
    Map<String, Row> trained =
        model.result().orElseThrow().scores().collectAsList().stream()
            .collect(Collectors.toMap(row -> row.getAs("patient"), row -> row));
    List<Row> rows = model.transform(patients).collectAsList();
    assertThat(rows).hasSize(300);
    for (Row row : rows) {
      Row same = trained.get(row.getString(0));
      assertThat(row.<Double>getAs("score")).isCloseTo(same.<Double>getAs("score"), within(1e-9));
      assertThat(row.<String>getAs("give")).isEqualTo(same.<String>getAs("advice"));
      double b = row.<Vector>getAs("features").apply(1);
      if (Math.abs(b) > 1) {
        assertThat(row.<String>getAs("give")).isEqualTo(b > 0 ? "drug" : "placebo");
      }
    }
  }

  @Test
  void findsBiomarkersByNameOrElseByPlaceAndAdvisesNobodyWhoLacksThem() {
    StructType unnamed = new StructType().add("features", SQLDataTypes.VectorType());
    double nan = Double.NaN;
    List<Row> byPlace =
        applied(
            unnamed,
            Vectors.dense(0.1, 2, 0.3, 0.4),
            Vectors.dense(1, nan, 1, 1),
            Vectors.dense(nan, nan, nan, nan),
            null);
    assertThat(byPlace).extracting(row -> row.get(1)).containsExactly("drug", null, null, null);
    assertThat(byPlace)
        .extracting(row -> row.isNullAt(0))
        .containsExactly(false, false, true, true);
    assertThat(
            applied(
                named(new StructType(), "d", "new", "c", "b", "a"),
                Vectors.dense(0.4, 9, 0.3, 2, 0.1)))
        .containsExactly(byPlace.get(0));
    assertThatThrownBy(
            () -> applied(named(new StructType(), "a", "c", "d"), Vectors.dense(1, 2, 3)))
        .hasMessageContaining("\"b\"");
    assertThatThrownBy(() -> applied(unnamed, Vectors.dense(1, 2)))
        .hasStackTraceContaining("fitted to 4");
  }

  @Test
  void bothSaveAndLoadInAPipeline(@TempDir Path folder) throws IOException {
    new Pipeline().setStages(new PipelineStage[] {estimator(), model}).save(folder + "/saved");
    PipelineStage[] loaded = Pipeline.load(folder + "/saved").getStages();
    assertThat(loaded[0].getOrDefault(loaded[0].getParam("ruleSize"))).isEqualTo(2);
    OdpRuleModel twin = (OdpRuleModel) loaded[1];
    assertThat(twin.result()).isEmpty();
    assertThat(twin.transform(patients).collectAsList())
        .isEqualTo(model.transform(patients).collectAsList());
  }

  @Test
  void refusesATakenColumnBeforeAnyJob() {
    assertThatThrownBy(() -> estimator().setScoreCol("label").transformSchema(patients.schema()))
        .hasMessageContaining("Set another scoreCol");
  }
}
