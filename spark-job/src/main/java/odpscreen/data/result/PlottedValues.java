package odpscreen.data.result;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values of the few biomarkers that a report draws, arm against arm.
 *
 * @param genotypes whether they count an allele
 * @param byRow as they were read (not transformed, NaN where missing), in the cohort's order
 */
public record PlottedValues(boolean genotypes, Map<Integer, double[]> byRow) {
  /** So many of the best-ranked biomarkers come with their values, selected or not. */
  public static final int TOP = 12;

  private static final int MAX_VALUES = 1 << 22;

  /**
   * The rows wanted: the best ranked, the first findings and candidates, and then as many of the
   * grouped ones as the driver may hold.
   */
  public static int[] rows(
      BiomarkerTable table, int[] reported, CorrelatedGroups groups, int patients) {
    return Stream.of(
            IntStream.range(0, Math.min(TOP, table.size()))
                .map(table::rowAt)
                .filter(table::hasRank),
            Arrays.stream(reported).limit(TOP),
            Arrays.stream(groups.rows()).limit(mostHeld(patients)))
        .flatMapToInt(rows -> rows)
        .distinct()
        .toArray();
  }

  /** How many biomarkers' values the driver may hold at once. */
  public static int mostHeld(int patients) {
    return Math.max(TOP, MAX_VALUES / patients);
  }

  public double @Nullable [] of(int row) {
    return byRow.get(row);
  }
}
