package odpscreen.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Result;
import odpscreen.engine.Matrix;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.io.format.InputSpec;
import odpscreen.io.storage.Storage;
import odpscreen.testing.LockableFiles;
import odpscreen.testing.TestSpark;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedMatrixTest {
  private static final List<Map<String, Object>> QUESTIONS =
      List.of(
          Map.of("outcome", "response", "where", "stage=II", "components", 1),
          Map.of("time", "pfs_months", "event", "progressed", "covariates", "age"),
          Map.of("outcome", "age", "where", "stage=III"));

  /**
   * The file can't be opened after the first question, so the others can only be answered from the
   * cache.
   */
  @ParameterizedTest
  @ValueSource(strings = {"none", "log-cpm"})
  void oneReadingAnswersEachQuestionAsItsOwnScreenDoes(String transform, @TempDir Path folder)
      throws IOException {
    Path file = Files.copy(Path.of("../data-samples/biomarkers.tsv"), folder.resolve("matrix.tsv"));
    List<InputSpec> specs = QUESTIONS.stream().map(named -> spec(file, transform, named)).toList();
    List<Result> alone =
        specs.stream()
            .map(
                spec ->
                    ScreenPipeline.run(
                        TestSpark.session(), new ScreenRequest(spec, List.of()), Progress.SILENT))
            .toList();
    assertThat(alone.stream().map(result -> result.cohort().patients().size()))
        .doesNotHaveDuplicates();

    try (StudyRun run = new StudyRun(TestSpark.session(), Progress.SILENT)) {
      StudyRun.OpenedFiles files = run.open(specs.get(0));
      List<Question> questions = specs.stream().map(files::ask).toList();
      Matrix matrix = StudyMatrix.read(files.sources(), questions).cached();
      for (int k = 0; k < questions.size(); k++) {
        Result shared =
            ScreenPipeline.screen(
                run,
                matrix,
                questions.get(k),
                NamedInAdvance.read(
                    Storage.of(HadoopSettings.of(TestSpark.session())), Options.DEFAULTS),
                List.of());
        LockableFiles.lock(file);

        assertThat(numbers(shared)).isEqualTo(numbers(alone.get(k)));
        assertThat(shared.run().diagnostics()).isEqualTo(alone.get(k).run().diagnostics());
      }
    }
  }

  private static InputSpec spec(Path matrix, String transform, Map<String, Object> question) {
    Map<String, Object> named = new HashMap<>(question);
    named.putAll(
        Map.of(
            "biomarkers",
            LockableFiles.address(matrix),
            "clinical",
            "../data-samples/clinical.csv",
            "treatment",
            "arm",
            "treated",
            "drug",
            "transform",
            transform,
            "knots",
            10,
            "redraws",
            19));
    return InputSpec.of(Options.DEFAULTS.withNamed(named, Options.ofScreen()));
  }

  private static List<String> numbers(Result result) {
    BiomarkerTable table = result.findings().table();
    int[] rows = IntStream.range(0, table.size()).toArray();
    return Column.computed().stream()
        .map(column -> column + Arrays.toString(table.values(column, rows)))
        .toList();
  }
}
