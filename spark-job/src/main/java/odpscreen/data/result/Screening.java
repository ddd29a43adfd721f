package odpscreen.data.result;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.patient.Weights;
import odpscreen.report.Verdict;
import odpscreen.stats.geneset.SetFindings;
import odpscreen.stats.scan.ComponentTests;
import odpscreen.stats.scan.LeadGroups;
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
    PropensitySummary diagnostics,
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
