package odpscreen.stats.meta;

import odpscreen.data.meta.StoredRow;

/**
 * One biomarker's scores over some cohorts. Each kind is combined as z = Σ sqrt(I)·z / sqrt(Σ I),
 * where I is a cohort's information. A z of exactly 0 is no evidence, and is in neither sum.
 */
final class ScorePool {
  private static final int SCORE = 0;
  private static final int LINEAR = 2;
  private static final int PROGNOSTIC = 4;

  /** For each kind, Σ sqrt(I)·z and then Σ I. */
  private final double[] sums = new double[6];

  private int cohorts;

  /** Adds a tested row, with the signs that turn its interaction and its own effect. */
  void add(StoredRow row, int interactionSign, int prognosticSign) {
    cohorts++;
    add(SCORE, interactionSign * row.z(), row.information());
    add(LINEAR, interactionSign * row.zLinear(), row.information());
    add(PROGNOSTIC, prognosticSign * row.zPrognostic(), row.information());
  }

  private void add(int kind, double z, double information) {
    if (Math.abs(z) > 0 && information > 0) {
      sums[kind] += Math.sqrt(information) * z;
      sums[kind + 1] += information;
    }
  }

  int cohorts() {
    return cohorts;
  }

  /**
   * The lesser in size of the calibrated and the linear score, or 0 where their signs differ. A
   * small study's calibrated score has a slight bias for a rare or skewed biomarker, which adds up
   * over cohorts; the linear one has none, but has tails that are too long.
   */
  double z() {
    double score = combined(SCORE);
    double linear = zLinear();
    return score * linear <= 0
        ? 0
        : Math.copySign(Math.min(Math.abs(score), Math.abs(linear)), score);
  }

  double zLinear() {
    return combined(LINEAR);
  }

  double zPrognostic() {
    return combined(PROGNOSTIC);
  }

  private double combined(int kind) {
    if (cohorts == 0) {
      return Double.NaN;
    }
    return sums[kind + 1] == 0 ? 0 : sums[kind] / Math.sqrt(sums[kind + 1]);
  }
}
