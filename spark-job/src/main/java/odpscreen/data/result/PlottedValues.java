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
  /** So many of the strongest biomarkers come with their values, found or not. */
  public static final int TOP = 12;

  private static final int MAX_VALUES = 1 << 22;

  /**
   * The rows wanted: the strongest, the first leads, and as many of the findings, candidates and
   * grouped ones as the driver may hold.
   */
  public static int[] rows(
      Findings findings, int[] reported, CorrelatedGroups groups, int patients) {
    BiomarkerTable table = findings.table();
    return Stream.of(
            Arrays.stream(findings.strongestRows(TOP))
                .filter(row -> table.hasRank(row) || !Double.isNaN(findings.findingFrom(row))),
            Arrays.stream(findings.leadRows()).limit(TOP),
            IntStream.concat(Arrays.stream(reported), Arrays.stream(groups.rows()))
                .distinct()
                .limit(mostHeld(patients)))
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
