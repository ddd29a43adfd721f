package odpscreen.app.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import odpscreen.base.choice.Transform;
import odpscreen.data.tile.Preprocessing;
import odpscreen.engine.Matrix;
import odpscreen.io.open.LogCpm;
import odpscreen.io.open.Sources;

/** Reads a study's matrix once, and takes each question's samples from it. */
final class StudyMatrix {
  private StudyMatrix() {}

  /**
   * The matrix of every sample that one of the questions analyses. The other samples are never
   * parsed, so a fault in them does no harm.
   */
  static Matrix read(Sources sources, List<Question> questions) {
    return read(
        sources,
        questions.stream()
            .flatMapToInt(question -> Arrays.stream(question.cohort().matrixColumns()))
            .distinct()
            .toArray());
  }

  static Matrix read(Sources sources, int[] samples) {
    return new Matrix(
        sources.tiles(samples),
        samples,
        Objects.requireNonNull(sources.matrix()).annotationColumns(),
        Preprocessing.NONE);
  }

  /**
   * The values of some samples as the options want them. Log-cpm takes a pass of its own, for the
   * samples' totals.
   */
  static Matrix select(Matrix all, int[] samples, Sources sources, Analysis analysis) {
    Matrix matrix = all.select(samples, Preprocessing.of(analysis.options()));
    if (matrix.preprocessing().transform() != Transform.LOG_CPM) {
      return matrix;
    }
    List<String> names =
        Arrays.stream(samples)
            .mapToObj(Objects.requireNonNull(sources.matrix()).patients()::get)
            .toList();
    return matrix.withTiles(
        LogCpm.of(
            matrix.tiles(), names, sources.matrixName(), analysis.options(), analysis.warnings()));
  }
}
