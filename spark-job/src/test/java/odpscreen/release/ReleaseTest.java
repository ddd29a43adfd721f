package odpscreen.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import odpscreen.ml.OdpRuleModel;
import odpscreen.ml.OdpSelector;
import odpscreen.ml.OdpSelectorModel;
import odpscreen.testing.CommandRun;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each release's own jar wrote the files in its folder: through PublicSurface, SavedPipelines, and
 * the commands rule and predict on data-samples. Release 1 is in "1.0.0".
 */
class ReleaseTest {
  private static final String RELEASES = "src/test/resources/odpscreen/release/";
  private static final String SECOND = RELEASES + "2/";

  @Test
  void keepsEverySignatureFlagColumnAndKey(@TempDir Path folder) throws Exception {
    List<String> lost = new ArrayList<>(Files.readAllLines(Path.of(RELEASES, "1.0.0/surface.txt")));
    lost.addAll(Files.readAllLines(Path.of(SECOND, "surface.txt")));
    assertThat(lost).hasSizeGreaterThan(2000);
    lost.removeAll(PublicSurface.of(folder));
    assertThat(lost).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "2"})
  void aSavedEstimatorLoadsAndSelectsWhatItsSavedModelDid(String release) {
    Dataset<Row> patients = SavedPipelines.patients();
    Pipeline pipeline = Pipeline.load(RELEASES + release + "/pipeline");
    PipelineModel saved = PipelineModel.load(RELEASES + release + "/fitted");

    OdpSelector selector = (OdpSelector) pipeline.getStages()[0];
    assertThat(selector.getTreated()).isEqualTo("drug, high");
    assertThat(selector.getCovariateCols()).containsExactly("age");
    assertThat(selector.getSeed()).isEqualTo(1L << 40);
    assertThat(selector.fit(patients).selectedFeatures())
        .isEqualTo(((OdpSelectorModel) saved.stages()[0]).selectedFeatures())
        .containsExactly(3, 17);
    Row first = saved.transform(patients).first();
    Vector all = first.getAs("features");
    assertThat(first.<Vector>getAs("kept").toArray()).containsExactly(all.apply(3), all.apply(17));
  }

  @Test
  void aSavedRuleStageAdvisesAsItDid() throws IOException {
    Dataset<Row> patients = SavedPipelines.patients();
    assertThat(SavedPipelines.advice(PipelineModel.load(SECOND + "rule-fitted")))
        .isEqualTo(Files.readAllLines(Path.of(SECOND, "rule-fitted.txt")));

    PipelineModel trainedAgain = Pipeline.load(SECOND + "rule-pipeline").fit(patients);
    assertThat(((OdpRuleModel) trainedAgain.stages()[0]).rule().biomarkers()).hasSize(3);
  }

  @Test
  void aSavedRuleScoresNewPatientsAsItDid(@TempDir Path folder) {
    CommandRun run =
        CommandRun.of(
            "predict",
            "--rule",
            SECOND + "rule.json",
            "--biomarkers",
            "../data-samples/new-patients.tsv",
            "--out",
            folder);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(folder.resolve("scores.tsv")).hasSameTextualContentAs(Path.of(SECOND, "scores.tsv"));
  }
}
