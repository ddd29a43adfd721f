package odpscreen.stats.kernel;

/**
 * The loops over patients, on lane arrays. A loop covers the patients {@code from} up to {@code
 * to}, and adds to its sums in their order, so it may be cut into stretches anywhere. Sums and
 * coefficients are lane arrays too, with a slot in place of each patient.
 */
public interface Kernel {
  /** The widest |δ| for which the loops' exp δ and tanh(δ / 2) hold to 1e-8. */
  double RANGE = 5;

  /** The longs in a row of the redraws' tables: a multiple of every width. */
  int ROW = 16;

  /** The number of lanes. */
  int width();

  /** As a summary gives it. */
  default String name() {
    return width() > 1 ? "vector" : "plain";
  }

  /** The most patients in a stretch, so that a few lane arrays of it fit the first cache. */
  default int stretch() {
    return 512 / width();
  }

  /** A loop over some patients. */
  interface Loop {
    void over(int from, int to);
  }

  /**
   * Runs a loop over n patients. In one long call the JVM would compile it while it runs, and its
   * sums would then stay objects.
   */
  default void inStretches(int n, Loop loop) {
    for (int from = 0; from < n; from += stretch()) {
      loop.over(from, Math.min(n, from + stretch()));
    }
  }

  /** Writes two combinations of the same columns, whose loads they share. They may be one. */
  void combine(ColumnBlock block, double[] multiplier, Combination first, Combination second);

  /** Adds each column's products with a and with b to its slot in their sums. */
  void dots(ColumnBlock block, double[] a, double[] b, double[] sumsOfA, double[] sumsOfB);

  /**
   * Writes the direction multiplier·x, and the point's sums where the residuals and curvatures are
   * those given.
   */
  void atBase(
      Point point, double[] multiplier, double[] residuals, double[] curvatures, int from, int to);

  /** Evaluates a likelihood whose residuals are r⁰ − v·δ. */
  void quadratic(Point point, double[] residuals, double[] curvatures, int from, int to);

  /** Evaluates a logistic likelihood: the predictor, tanh, residual, score and information. */
  void logistic(Point point, LogisticTerms terms, int from, int to);

  /** Cox's first loop. It leaves each patient's risk where their residual will be. */
  void sumRisks(Point point, RiskTables tables, int from, int to);

  /** Cox's second loop, over the events, once all the risks are summed. */
  void sumHazards(RiskTables tables, int from, int to);

  /** Cox's last loop, which completes the point. */
  void martingales(Point point, RiskTables tables, int from, int to);

  /** Adds to the slots of {@link Moments}. */
  void moments(double[] a, double[] linear, double[] weights, int from, int to, double[] into);

  /** Writes each patient's contribution to the calibrated score, and adds to its sums. */
  void contributions(ScoreTerms terms, int from, int to);

  /** Adds Σ weights[j]·c^(j + 3), for six arrays of weights. */
  void powers(double[] c, double[][] weights, int from, int to, double[] into);

  /**
   * Rounds c·factor to whole numbers, shifts them left, and adds them to each patient's row, with
   * the first lane at {@code column}.
   */
  void pack(double[] c, double[] factors, int from, int to, long[] rows, int column, int shift);

  /**
   * Adds up the rows of the patients whose bits are set, for each word. See {@link SubsetSums}.
   *
   * @param first the patient of the lowest bit
   * @param sums a row for each word
   */
  void addSubsets(long[] rows, int first, int[] words, long[] tables, long[] sums);
}
