package odpscreen.data.result;

import java.util.Arrays;
import java.util.function.IntPredicate;
import odpscreen.data.tile.Status;
import org.jspecify.annotations.Nullable;

/**
 * How many biomarkers were fitted and found, on which the verdict rests.
 *
 * @param selected by the chosen method
 * @param calibrated by the calibrated procedure, the confirmed among them
 */
public record FindingCounts(int fitted, int selected, Grouped confirmed, Grouped calibrated) {
  /**
   * So many biomarkers, and so many of their groups that hold at the same false discovery rate.
   *
   * @param groups null where some were too far down the list to be put in one
   */
  public record Grouped(int biomarkers, @Nullable Integer groups) {}

  /** Counting takes a pass over every biomarker, so a result keeps these. */
  public static FindingCounts of(Findings findings, CorrelatedGroups groups) {
    return new FindingCounts(
        findings.count(row -> findings.table().status(row) == Status.OK),
        findings.count(findings::selected),
        grouped(findings, groups, findings::confirmed),
        grouped(findings, groups, findings::passesCheck));
  }

  private static Grouped grouped(Findings findings, CorrelatedGroups groups, IntPredicate rows) {
    int biomarkers = findings.count(rows);
    boolean whole = Arrays.stream(groups.rows()).filter(rows).count() == biomarkers;
    return new Grouped(
        biomarkers, whole ? groups.countAmong(rows, findings.selection().fdr()) : null);
  }

  /** The number that are selected and not confirmed. */
  public int leads() {
    return selected - confirmed.biomarkers;
  }

  public int checkOnly() {
    return calibrated.biomarkers - confirmed.biomarkers;
  }

  public boolean tooFewForAPrior() {
    return fitted < Prior.FEWEST_TESTS;
  }
}
