package odpscreen.stats.components;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.numeric.DenseAlgebra;
import odpscreen.base.numeric.DenseAlgebra.Eigen;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.error.InputException;

/**
 * The patients' first principal components.
 *
 * @param scores one column each, with standard deviation 1
 * @param shares each one's share of the biomarkers' variance
 * @param method completes "The components came from …"
 */
public record Components(double[][] scores, double[] shares, String method) {
  public static final Components NONE = new Components(new double[0][], new double[0], "");

  /** The Gram matrix is of no more biomarkers than this. */
  static final int MOST_BIOMARKERS = 50_000;

  /** Up to here, a whole decomposition takes under a second. */
  private static final int MOST_PATIENTS_DIRECT = 400;

  /** Beyond this, n² numbers from each task cost more than iterating on the biomarkers. */
  private static final int MOST_PATIENTS_IN_A_GRAM = 2_000;

  /** A component with less of the variance is rounding error. */
  private static final double LEAST_SHARE = 1e-10;

  /** From all biomarkers that can be standardised. It reads {@code tiles} twice. */
  public static Components of(
      int count, Partitioned<Tile> tiles, Patients patients, Options options) {
    int n = patients.size();
    BiomarkerChunks chunks = new BiomarkerChunks(tiles, patients, options, MOST_BIOMARKERS);
    return of(count, chunks, n <= MOST_PATIENTS_DIRECT, n <= MOST_PATIENTS_IN_A_GRAM);
  }

  static Components of(int count, BiomarkerChunks chunks, boolean direct, boolean byGram) {
    int n = chunks.patients();
    BiomarkerChunks.Sums sums = byGram ? chunks.gram() : chunks.cache().times(new double[0][]);
    Eigen eigen;
    String how;
    if (direct) {
      eigen = DenseAlgebra.eigen(sums.rows());
      how = "their Gram matrix, decomposed whole";
    } else {
      Lanczos lanczos =
          byGram
              ? Lanczos.ofMatrix(sums.rows(), count, chunks.threads())
              : Lanczos.ofProducts(vectors -> chunks.times(vectors).rows(), n, count);
      eigen = lanczos.eigen();
      how =
          "block Lanczos iterations"
              + (byGram ? " on their Gram matrix" : "")
              + (lanczos.converged() ? "" : ", which stopped before the weakest had settled");
    }
    chunks.release();

    double total = (n - 1.0) * sums.biomarkers();
    long present =
        Arrays.stream(eigen.values()).filter(value -> value > LEAST_SHARE * total).count();
    if (present < count || sums.biomarkers() <= count) {
      throw new InputException(
          "--components %d would leave the biomarkers nothing of their own: %s of %s vary. Ask for fewer, or leave the flag out."
              .formatted(
                  count, Words.count(sums.biomarkers(), "biomarker"), Words.count(n, "patient")));
    }
    double[][] scores = new double[count][];
    // A vector's product with the biomarkers' sum is, but for a positive factor, its loadings' sum.
    Arrays.setAll(
        scores,
        j ->
            Vectors.times(
                Math.copySign(Math.sqrt(n - 1.0), Vectors.dot(eigen.vectors()[j], sums.total())),
                eigen.vectors()[j]));
    return new Components(
        scores,
        IntStream.range(0, count).mapToDouble(j -> eigen.values()[j] / total).toArray(),
        (chunks.isSample() ? "an even sample of " : "all ")
            + Words.count(sums.biomarkers(), "usable biomarker")
            + ", by "
            + how);
  }

  public int count() {
    return scores.length;
  }

  public List<String> names() {
    return IntStream.rangeClosed(1, count()).mapToObj(j -> "PC" + j).toList();
  }

  /** The same for some of the patients. */
  public Components subset(int[] indices) {
    return new Components(
        Arrays.stream(scores).map(score -> Vectors.pick(score, indices)).toArray(double[][]::new),
        shares,
        method);
  }
}
