package odpscreen.data.result;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The selected biomarkers in groups of correlated ones, since a long list is often one signal. The
 * column {@code lead} names each one's representative.
 *
 * @param rows those that the chosen method or the calibrated procedure selects, best first
 * @param representatives for each of those rows, the best row of its group, which may be itself
 * @param qValues for each representative that the calibrated procedure tested, its group's q-value
 */
public record CorrelatedGroups(
    int[] rows, Map<Integer, Integer> representatives, Map<Integer, Double> qValues) {
  public static final CorrelatedGroups NONE = new CorrelatedGroups(new int[0], Map.of());

  /** With no q-values yet. */
  public CorrelatedGroups(int[] rows, Map<Integer, Integer> representatives) {
    this(rows, representatives, Map.of());
  }

  /** The row of its group's representative, or -1 where it is in no group. */
  public int representativeOf(int row) {
    return representatives.getOrDefault(row, -1);
  }

  /**
   * Of some rows, the first of each group in their order, with how many of them are in its group.
   */
  public Map<Integer, Integer> firstOfEach(IntStream some) {
    Map<Integer, Integer> firsts = new HashMap<>();
    Map<Integer, Integer> sizes = new LinkedHashMap<>();
    some.forEachOrdered(
        row ->
            sizes.merge(
                firsts.computeIfAbsent(representatives.getOrDefault(row, row), group -> row),
                1,
                Integer::sum));
    return sizes;
  }

  /** NaN but for a representative. */
  public double q(int row) {
    Double q = qValues.get(row);
    return q == null ? Double.NaN : q;
  }

  /**
   * The number of groups that these biomarkers fall in, and that are themselves selected at a rate.
   */
  public int countAmong(IntPredicate wanted, double fdr) {
    return (int)
        Arrays.stream(rows)
            .filter(wanted)
            .map(this::representativeOf)
            .distinct()
            .filter(row -> q(row) <= fdr)
            .count();
  }
}
