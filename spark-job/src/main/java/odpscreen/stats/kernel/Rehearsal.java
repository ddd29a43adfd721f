package odpscreen.stats.kernel;

/**
 * Runs each of a kernel's loops on a few zeros, so that the JVM compiles it before it is needed.
 */
final class Rehearsal {
  private static final int PATIENTS = 32;

  /** Enough under the launcher's low thresholds. */
  private static final int ROUNDS = 60;

  private Rehearsal() {}

  static void of(Kernel kernel) {
    double[] any = new double[PATIENTS * kernel.width()];
    double[][] columns = {any, any, any, any, any, any};
    int[] rows = new int[PATIENTS];
    long[] longs = new long[SubsetSums.TABLES];
    Combination sum = new Combination(any, any, any);
    Point point = new Point(any, any, any, any, any, any, any);
    LogisticTerms logistic = new LogisticTerms(any, any, any, any);
    ScoreTerms score = new ScoreTerms(any, any, any, any, any, any, any, any, any, any, any);
    RiskTables tables =
        new RiskTables(
            new RiskTables.ByPatient(any, any, any, rows, rows),
            new RiskTables.ByEvent(any, any, rows, rows, any, any, rows, rows),
            any,
            any,
            any,
            any,
            any);
    for (int round = 0; round < ROUNDS; round++) {
      // Each branch must be seen to go both ways, or its loop is compiled again later.
      int from = round % 2;
      ColumnBlock block = new ColumnBlock(from, PATIENTS, columns, 4, rows, from > 0);
      kernel.combine(block, any, sum, sum);
      kernel.dots(block, any, any, any, any);
      kernel.atBase(point, any, any, any, from, PATIENTS);
      kernel.logistic(point, logistic, from, PATIENTS);
      kernel.sumRisks(point, tables, from, PATIENTS);
      kernel.sumHazards(tables, from, PATIENTS);
      kernel.martingales(point, tables, from, PATIENTS);
      kernel.moments(any, any, any, from, PATIENTS, any);
      kernel.contributions(score, from, PATIENTS);
      kernel.powers(any, columns, from, PATIENTS, any);
      kernel.pack(any, any, from, PATIENTS, longs, 0, from);
      kernel.addSubsets(longs, 0, rows, longs, longs);
    }
  }
}
