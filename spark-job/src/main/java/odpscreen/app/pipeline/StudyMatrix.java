package odpscreen.app.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.Options;
import odpscreen.data.tile.Preprocessing;
import odpscreen.engine.Matrix;
import odpscreen.io.open.PanelCoverage;
import odpscreen.io.open.Preparation;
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

  /** The values of a question's patients, all of which will be transformed as its options say. */
  static Matrix select(Matrix all, Question question, Analysis analysis) {
    Sources sources = question.sources();
    int[] samples = question.cohort().matrixColumns();
    Matrix matrix =
        select(all, samples, question.coverage(), sources, analysis.options(), analysis.warnings());
    return matrix.preprocessing().transform() == Transform.LOG2_EXACT
        ? matrix.withTiles(
            Preparation.positive(matrix.tiles(), sources.names(samples), sources.matrixName()))
        : matrix;
  }

  /** The values of some samples, prepared as the options say. */
  static Matrix select(
      Matrix all,
      int[] samples,
      PanelCoverage coverage,
      Sources sources,
      Options options,
      Warnings warnings) {
    Matrix matrix = all.select(samples, Preprocessing.of(options));
    return matrix.withTiles(
        Preparation.of(
            matrix.tiles(),
            sources.names(samples),
            coverage,
            sources.matrixName(),
            options,
            warnings));
  }
}
