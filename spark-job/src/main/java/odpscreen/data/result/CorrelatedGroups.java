package odpscreen.data.result;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The selected biomarkers in groups of correlated ones, since a long list is often one signal. The
 * column {@code lead} names each one's representative.
 *
 * @param rows those that the chosen method or the calibrated procedure selects, best first
 * @param representatives for each of those rows, the best row of its group, which may be itself
 */
public record CorrelatedGroups(int[] rows, Map<Integer, Integer> representatives) {
  public static final CorrelatedGroups NONE = new CorrelatedGroups(new int[0], Map.of());

  /** The row of its group's representative, or -1 where it is in no group. */
  public int representativeOf(int row) {
    return representatives.getOrDefault(row, -1);
  }

  /** The number of groups that these biomarkers fall in. */
  public int countAmong(IntPredicate wanted) {
    return (int) Arrays.stream(rows).filter(wanted).map(this::representativeOf).distinct().count();
  }
}
