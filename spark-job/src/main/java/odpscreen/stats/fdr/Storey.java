package odpscreen.stats.fdr;

/**
 * Storey's estimate of π₀, the proportion of true nulls among m tests, as R's qvalue makes it: #(p
 * ≥ λ) / (m·(1 − λ)) at λ = 0.05, …, 0.95, smoothed by a cubic spline with three degrees of freedom
 * and read at 0.95.
 */
final class Storey {
  private static final int LAMBDAS = 19;

  /**
   * The spline is linear in its data, so its value at 0.95 is a fixed weighted sum. StoreyTest
   * derives the weights with Breeze, which would take a second to load here.
   */
  static final double[] WEIGHTS = {
    -0.002493134510430362, -0.006528430264900326, -0.010535249575171133, -0.014436546125015305,
    -0.01807164098692446, -0.021165413879857625, -0.02329976283158469, -0.023889557725364108,
    -0.022166444193271517, -0.017175172061461463, -0.007788562886545725, 0.007251307452405431,
    0.02925680277299647, 0.05947339579271427, 0.09890303787470156, 0.14806255985504446,
    0.20666945698493444, 0.2732513647581698, 0.3446819895495602
  };

  private Storey() {}

  /** Returns π₀, which is at most 1, and is 1 where the estimate fails. NaNs are left out. */
  static double nullProportion(double[] p) {
    int[] atLeast = new int[LAMBDAS];
    int tested = 0;
    for (double value : p) {
      tested += Double.isNaN(value) ? 0 : 1;
      for (int j = 0; j < LAMBDAS && value >= lambda(j); j++) {
        atLeast[j]++;
      }
    }
    double estimate = 0;
    for (int j = 0; j < LAMBDAS; j++) {
      estimate += WEIGHTS[j] * atLeast[j] / (tested * (1 - lambda(j)));
    }
    return atLeast[LAMBDAS - 1] > 0 && estimate > 0 ? Math.min(1, estimate) : 1;
  }

  private static double lambda(int j) {
    return 0.05 + j * 0.05;
  }
}
