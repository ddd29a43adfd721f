package odpscreen.data.result;

import java.util.List;

/**
 * The gene sets, put through the calibrated procedure as a family of their own.
 *
 * @param sets best first, and the skipped ones last
 * @param column the column of the result by which genes were matched
 * @param genes how many different names the sets hold
 * @param matched how many of those name a biomarker
 */
public record SetFindings(List<SetTest> sets, String column, int genes, int matched) {
  /** A set with fewer fitted members is skipped. */
  public static final int FEWEST_MEMBERS = 5;

  /** How many sets come with their scores. */
  public static final int WITH_SCORES = 12;

  /**
   * One set. Its numbers are NaN where it was skipped.
   *
   * @param members their rows in the biomarkers' table
   * @param scores each patient's mean standardised member; empty but for the best sets
   */
  public record SetTest(
      String name,
      int[] members,
      double z,
      double zPrognostic,
      double priority,
      double p,
      double q,
      double[] scores) {}

  /** The sets that were not skipped. */
  public List<SetTest> tested() {
    return sets.stream().filter(set -> !Double.isNaN(set.q)).toList();
  }

  public int selected(double fdr) {
    return (int) sets.stream().filter(set -> set.q <= fdr).count();
  }
}
