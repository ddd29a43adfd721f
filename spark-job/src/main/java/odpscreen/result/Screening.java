package odpscreen.result;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.analysis.BiomarkerTable;
import odpscreen.analysis.ComponentTests;
import odpscreen.analysis.Findings;
import odpscreen.analysis.LeadGroups;
import odpscreen.cohort.Cohort;
import odpscreen.cohort.PropensityDiagnostics;
import odpscreen.cohort.Weights;
import odpscreen.options.Options;
import odpscreen.sets.SetFindings;
import org.jspecify.annotations.Nullable;

/**
 * A finished run, from which the files, the report and the terminal's summary are made.
 *
 * @param genotypes whether the biomarkers count an allele
 * @param values those of {@link #rowsShown} as read (not transformed, NaN where missing), in the
 *     cohort's order
 */
public record Screening(
    Provenance provenance,
    Options options,
    Cohort cohort,
    Weights weights,
    PropensityDiagnostics diagnostics,
    Findings findings,
    LeadGroups groups,
    ComponentTests components,
    @Nullable SetFindings geneSets,
    Verdict verdict,
    boolean genotypes,
    Map<Integer, double[]> values,
    List<String> warnings) {
  /** How many of the best-ranked biomarkers come with their values, selected or not. */
  public static final int TOP = 12;

  private static final int MOST_VALUES = 1 << 22;

  /** The best-ranked biomarkers, then as many of the grouped ones as the driver may hold. */
  public static int[] rowsShown(Findings findings, LeadGroups groups, int patients) {
    return IntStream.concat(
            topRows(findings),
            Arrays.stream(groups.rows()).limit(Math.max(TOP, MOST_VALUES / patients)))
        .distinct()
        .toArray();
  }

  private static IntStream topRows(Findings findings) {
    BiomarkerTable table = findings.table();
    return IntStream.range(0, Math.min(TOP, table.size())).map(table::rowAt).filter(table::hasRank);
  }
}
