package odpscreen.data.survey;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Tile;

/**
 * What only all of a matrix's values can show: codes for missing, counts of unequal depth, and rows
 * that need a word. Parts are surveyed apart and merged in any order. Rows of hard genotype calls
 * are not read.
 */
public final class ValueSurvey implements Serializable {
  private static final long serialVersionUID = 1L;

  /** No logarithm of a measurement gets this far. */
  private static final double PAST_LOGS = 100;

  private static final double SHARE_PAST_LOGS = 0.25;
  private static final int FEWEST_COUNTED_ROWS = 20;

  /** Percentages and H-scores are whole numbers too, and stop here. */
  private static final double PAST_SCORES = 300;

  /** Some counts are smaller than this, and no mass spectrometer's intensity. */
  private static final double SMALL_COUNT = 1000;

  /** Estimated counts, as salmon and RSEM give, are whole only where no read is shared. */
  private static final double SHARE_OF_WHOLES = 0.3;

  private static final double UNEQUAL_DEPTH = 1.25;

  private final int patients;
  private final MarkedRows marked = new MarkedRows();
  private final SuspectValues suspects = new SuspectValues();
  private final SampleTotals totals;
  private long rows;
  private long rowsRead;
  private long rowsPastLogs;
  private long positives;
  private long wholes;
  private double least = Double.POSITIVE_INFINITY;
  private double leastPositive = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  public ValueSurvey(int patients) {
    this.patients = patients;
    this.totals = new SampleTotals(patients);
  }

  public void add(Tile tile) {
    Labels labels = tile.labels();
    double[] values = new double[patients];
    for (int row = 0; row < tile.size(); row++) {
      if (labels.hasAnyMark(row)) {
        marked.add(labels, row);
      }
      if (!labels.has(row, RowMark.NOT_A_BIOMARKER)) {
        rows++;
        if (!tile.holdsCalls(row)) {
          tile.copy(row, values);
          add(values);
        }
      }
    }
  }

  private void add(double[] values) {
    RowRange row = RowRange.of(values);
    suspects.add(values, row);
    rowsRead++;
    positives += row.positives();
    wholes += row.wholes();
    least = Math.min(least, row.least());
    leastPositive = Math.min(leastPositive, row.leastPositive());
    greatest = Math.max(greatest, row.greatest());
    if (row.least() >= 0) {
      rowsPastLogs += row.greatest() > PAST_LOGS ? 1 : 0;
      totals.add(values);
    }
  }

  /** Takes in another part's survey, and returns this one. */
  public ValueSurvey merge(ValueSurvey other) {
    marked.merge(other.marked);
    suspects.merge(other.suspects);
    totals.merge(other.totals);
    rows += other.rows;
    rowsRead += other.rowsRead;
    rowsPastLogs += other.rowsPastLogs;
    positives += other.positives;
    wholes += other.wholes;
    least = Math.min(least, other.least);
    leastPositive = Math.min(leastPositive, other.leastPositive);
    greatest = Math.max(greatest, other.greatest);
    return this;
  }

  /** About what it takes to send. */
  public long bytes() {
    return 2L * Double.BYTES * patients + (12 << 10);
  }

  public void warn(Options options, Warnings warnings) {
    marked.warn(options, warnings);
    Transform transform = options.get(MethodOptions.TRANSFORM);
    if (transform == Transform.LOG_CPM) {
      return;
    }
    suspects.warn(options, warnings);
    DoubleSummaryStatistics depth = depth();
    if (looksLikeCounts() && depth.getMax() > UNEQUAL_DEPTH * depth.getMin()) {
      warnings.add(
          DiagnosticCode.RAW_COUNTS,
          "The values look like raw counts, and the patients' totals run from "
              + Words.number(Math.round(depth.getMin()))
              + " to "
              + Words.number(Math.round(depth.getMax()))
              + ". If they are sequencing counts, use --transform log-cpm: otherwise every gene follows the depth of sequencing, and chance alone can make them all discoveries.");
    } else if (transform == Transform.NONE && rowsPastLogs > SHARE_PAST_LOGS * rows) {
      warnings.add(
          DiagnosticCode.NOT_LOGS,
          "The values look like raw counts or intensities, not logs: "
              + Words.number(rowsPastLogs)
              + " of "
              + Words.count(rows, "biomarker")
              + " are never negative and exceed 100. If so, use --transform log-cpm for sequencing counts, and --transform log2 for intensities or normalised values such as TPM.");
    }
  }

  /** The warnings for values that are about to be turned into log-cpm. */
  public void warnBeforeLogCpm(Options options, Warnings warnings) {
    suspects.warn(options, warnings);
    if (greatest <= PAST_LOGS && wholes < SHARE_OF_WHOLES * positives) {
      warnings.add(
          DiagnosticCode.NOT_COUNTS,
          "--transform log-cpm is for counts, but these values are fractions that never exceed 100. If they are logs already, leave the flag out.");
    }
  }

  /** The flags, each with its value, that the warnings advise. */
  public List<List<String>> advisedFlags() {
    List<List<String>> flags = new ArrayList<>();
    suspects
        .codes()
        .forEach(code -> flags.add(List.of(InputOptions.BIOMARKER_MISSING.flag(), code.text())));
    if (looksLikeCounts()) {
      flags.add(List.of(MethodOptions.TRANSFORM.flag(), Transform.LOG_CPM.spelling()));
    } else if (least >= 0
        && rowsRead >= FEWEST_COUNTED_ROWS
        && 2 * rowsPastLogs > rowsRead
        && greatest > PAST_SCORES) {
      flags.add(List.of(MethodOptions.TRANSFORM.flag(), Transform.LOG2.spelling()));
    }
    return flags;
  }

  private boolean looksLikeCounts() {
    return rowsRead >= FEWEST_COUNTED_ROWS
        && least >= 0
        && leastPositive < SMALL_COUNT
        && greatest > PAST_SCORES
        && wholes >= SHARE_OF_WHOLES * positives;
  }

  private DoubleSummaryStatistics depth() {
    return Arrays.stream(totals.values()).filter(total -> total > 0).summaryStatistics();
  }
}
