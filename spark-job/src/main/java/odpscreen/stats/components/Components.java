package odpscreen.stats.components;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.numeric.DenseAlgebra;
import odpscreen.base.numeric.DenseAlgebra.Eigen;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.ComponentTests;
import odpscreen.engine.Matrix;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.test.InteractionScorer;

/**
 * The patients' first principal components.
 *
 * @param scores one column each, with standard deviation 1. There are none where the biomarkers
 *     have too few dimensions for as many as were asked for.
 * @param varianceExplained each one's proportion of the biomarkers' variance
 * @param biomarkers how many they were computed from
 * @param sampled whether those were an even sample of all
 */
public record Components(
    double[][] scores,
    double[] varianceExplained,
    int biomarkers,
    boolean sampled,
    Algorithm algorithm,
    boolean converged) {
  /** How the eigenvectors are found, from the fewest patients to the most. */
  public enum Algorithm {
    WHOLE_GRAM,
    LANCZOS_ON_GRAM,
    LANCZOS
  }

  public static final Components NONE =
      new Components(new double[0][], new double[0], 0, false, Algorithm.WHOLE_GRAM, true);

  /** The Gram matrix is of no more biomarkers than this. */
  static final int MOST_BIOMARKERS = 50_000;

  /** Up to here, a whole decomposition takes under a second. */
  private static final int MOST_PATIENTS_DIRECT = 400;

  /** Beyond this, n² numbers from each task cost more than iterating on the biomarkers. */
  private static final int MOST_PATIENTS_IN_A_GRAM = 2_000;

  /** A component with less of the variance is rounding error. */
  private static final double LEAST_SHARE = 1e-10;

  /** Uses all biomarkers that can be standardised, and reads the matrix twice. */
  public static Components of(int count, Matrix matrix, Patients patients) {
    int n = patients.size();
    return of(
        count,
        new BiomarkerChunks(matrix, patients, MOST_BIOMARKERS),
        n <= MOST_PATIENTS_DIRECT
            ? Algorithm.WHOLE_GRAM
            : n <= MOST_PATIENTS_IN_A_GRAM ? Algorithm.LANCZOS_ON_GRAM : Algorithm.LANCZOS);
  }

  static Components of(int count, BiomarkerChunks chunks, Algorithm algorithm) {
    int n = chunks.patients();
    BiomarkerChunks.Sums sums =
        algorithm == Algorithm.LANCZOS ? chunks.cache().times(new double[0][]) : chunks.gram();
    Lanczos lanczos =
        switch (algorithm) {
          case WHOLE_GRAM -> null;
          case LANCZOS_ON_GRAM -> Lanczos.ofMatrix(sums.rows(), count, chunks.threads());
          case LANCZOS -> Lanczos.ofProducts(vectors -> chunks.times(vectors).rows(), n, count);
        };
    Eigen eigen = lanczos == null ? DenseAlgebra.eigen(sums.rows()) : lanczos.eigen();
    chunks.release();

    double total = (n - 1.0) * sums.biomarkers();
    long present =
        Arrays.stream(eigen.values()).filter(value -> value > LEAST_SHARE * total).count();
    double[][] scores = new double[present < count || sums.biomarkers() <= count ? 0 : count][];
    // A vector's product with the biomarkers' sum is, but for a positive factor, its loadings' sum.
    Arrays.setAll(
        scores,
        j ->
            Vectors.times(
                Math.copySign(Math.sqrt(n - 1.0), Vectors.dot(eigen.vectors()[j], sums.total())),
                eigen.vectors()[j]));
    return new Components(
        scores,
        IntStream.range(0, scores.length).mapToDouble(j -> eigen.values()[j] / total).toArray(),
        sums.biomarkers(),
        chunks.isSample(),
        algorithm,
        lanczos == null || lanczos.converged());
  }

  public int count() {
    return scores.length;
  }

  public List<String> names() {
    return IntStream.rangeClosed(1, count()).mapToObj(j -> "PC" + j).toList();
  }

  /** Tests each component as one biomarker, in a contrast whose last covariates they are. */
  public List<ComponentTests.Test> tests(Contrast contrast) {
    if (count() == 0) {
      return List.of();
    }
    double[][] covariates = contrast.patients().covariates();
    InteractionScorer scorer =
        new InteractionScorer(
            contrast.withCovariates(Arrays.copyOf(covariates, covariates.length - count())));
    List<ComponentTests.Test> tests = new ArrayList<>();
    for (int j = 0; j < count(); j++) {
      double z = scorer.score(scores[j]).z();
      tests.add(
          new ComponentTests.Test(names().get(j), varianceExplained[j], z, Normal.twoSidedP(z)));
    }
    return List.copyOf(tests);
  }
}
