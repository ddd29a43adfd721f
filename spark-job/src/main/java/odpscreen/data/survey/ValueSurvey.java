package odpscreen.data.survey;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
import org.jspecify.annotations.Nullable;

/**
 * Looks for faults that only the whole of a matrix can show: codes for missing, raw counts of
 * unequal depth, values that are not logs, and marked rows. Parts are surveyed apart and merged in
 * any order. Rows of hard genotype calls are not read.
 */
public final class ValueSurvey implements Serializable {
  private static final long serialVersionUID = 1L;

  /** No logarithm of a measurement exceeds this. */
  private static final double MAX_LOG = 100;

  private static final double MAX_PROPORTION_NOT_LOGS = 0.25;
  private static final int MIN_ROWS = 20;

  /** Percentages and H-scores are whole numbers too, but never exceed this. */
  private static final double MAX_SCORE = 300;

  /**
   * A matrix of counts has positive values below this, and a mass spectrometer's intensities have
   * none.
   */
  private static final double SMALL_COUNT = 1000;

  /** Estimated counts, as salmon and RSEM give, are whole only where no read is shared. */
  private static final double MIN_PROPORTION_WHOLE = 0.3;

  private static final double MAX_DEPTH_RATIO = 1.25;

  /** The greatest of a matrix of logarithms lies between these. Shares and ratios stay below. */
  private static final double LEAST_TOP_LOG = 4;

  private static final double GREATEST_TOP_LOG = 40;

  /**
   * So many measurements that are no logs would have some large values, however skewed they are.
   */
  private static final int MANY_ROWS = 1000;

  private final int patients;
  private final MarkedRows marked = new MarkedRows();
  private final SuspectValues suspects = new SuspectValues();
  private final SampleTotals totals;
  private final @Nullable SampleSurvey samples;
  private final boolean comparesRows;
  private long rows;
  private long rowsRead;
  private long rowsNotLogs;
  private long rowsNotSkewed;
  private long positives;
  private long wholes;
  private double least = Double.POSITIVE_INFINITY;
  private double leastPositive = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  /** A survey of the values alone. */
  public ValueSurvey(int patients) {
    this(patients, null);
  }

  /**
   * With some {@code clinical} columns or an empty list, it looks at the samples too, and for rows
   * that copy those columns.
   */
  public ValueSurvey(int patients, @Nullable List<ClinicalValues> clinical) {
    this.patients = patients;
    this.totals = new SampleTotals(patients);
    samples = clinical == null ? null : new SampleSurvey(patients, clinical);
    comparesRows = clinical != null && !clinical.isEmpty();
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
          RowRange range = RowRange.of(values);
          add(values, range);
          if (samples != null) {
            samples.add(labels, row, values, range);
          }
        } else if (samples != null) {
          samples.addCalls(tile, row, values);
        }
      }
    }
  }

  private void add(double[] values, RowRange row) {
    suspects.add(values, row);
    rowsRead++;
    positives += row.positives();
    wholes += row.wholes();
    least = Math.min(least, row.least());
    leastPositive = Math.min(leastPositive, row.leastPositive());
    greatest = Math.max(greatest, row.greatest());
    if (row.least() >= 0) {
      rowsNotLogs += row.greatest() > MAX_LOG ? 1 : 0;
      rowsNotSkewed += row.isSkewedRight() ? 0 : 1;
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
    rowsNotLogs += other.rowsNotLogs;
    rowsNotSkewed += other.rowsNotSkewed;
    if (samples != null && other.samples != null) {
      samples.merge(other.samples);
    }
    positives += other.positives;
    wholes += other.wholes;
    least = Math.min(least, other.least);
    leastPositive = Math.min(leastPositive, other.leastPositive);
    greatest = Math.max(greatest, other.greatest);
    return this;
  }

  /** Estimates the survey's size when serialised. */
  public long bytes() {
    return 2L * Double.BYTES * patients
        + (12 << 10)
        + (samples == null ? 0 : 2 * SampleSums.bytes(patients));
  }

  public void warn(Options options, Warnings warnings) {
    marked.warn(rows, options, warnings);
    Transform transform = options.get(MethodOptions.TRANSFORM);
    if (transform == Transform.LOG_CPM) {
      return;
    }
    suspects.warn(options, warnings);
    DoubleSummaryStatistics depth = depth();
    if (looksLikeCounts() && depth.getMax() > MAX_DEPTH_RATIO * depth.getMin()) {
      warnings.add(
          DiagnosticCode.RAW_COUNTS,
          "The values look like raw counts, and the patients' totals run from "
              + Words.number(Math.round(depth.getMin()))
              + " to "
              + Words.number(Math.round(depth.getMax()))
              + ". If they are sequencing counts, use --transform log-cpm: otherwise every gene follows the depth of sequencing, and chance alone can make them all discoveries.");
    } else if (transform == Transform.NONE && rowsNotLogs > MAX_PROPORTION_NOT_LOGS * rows) {
      warnings.add(
          DiagnosticCode.NOT_LOGS,
          "The values look like raw counts or intensities, not logs: "
              + Words.number(rowsNotLogs)
              + " of "
              + Words.count(rows, "biomarker")
              + " are never negative and exceed 100. If so, use --transform log-cpm for sequencing counts, and --transform log2 for intensities or normalised values such as TPM.");
    } else if (transform == Transform.LOG2 && looksLikeLogs()) {
      warnings.add(
          DiagnosticCode.LOGS_ALREADY,
          "The values look like logs already: they are fractions, and none exceeds "
              + Words.number((long) Math.ceil(greatest))
              + ". --transform log2 takes their logarithm once more, which gives the low values too much weight. If they are logs, use --transform none.");
    }
  }

  /**
   * Judges the samples, and warns of what is wrong with them. The survey must have looked at them.
   *
   * @param names the samples as the matrix spells them, in the tiles' order
   * @param timesChecked whether the units of follow-up were looked at, in the clinical table
   */
  public SampleAudit audit(
      List<String> names, boolean timesChecked, Options options, Warnings warnings) {
    Set<SampleCheck> others = EnumSet.of(SampleCheck.CONTROL_PROBES);
    if (comparesRows) {
      others.add(SampleCheck.CLINICAL_ROW);
    }
    if (timesChecked) {
      others.add(SampleCheck.TIME_UNITS);
    }
    return new SampleAuditor(Objects.requireNonNull(samples).sums(), names, warnings)
        .audit(options.get(MethodOptions.TRANSFORM) == Transform.LOG_CPM, others);
  }

  /** Gives the warnings for values that are about to be turned into log-cpm. */
  public void warnBeforeLogCpm(Options options, Warnings warnings) {
    suspects.warn(options, warnings);
    if (greatest <= MAX_LOG && wholes < MIN_PROPORTION_WHOLE * positives) {
      warnings.add(
          DiagnosticCode.NOT_COUNTS,
          "--transform log-cpm is for counts, but these values are fractions that never exceed 100. If they are logs already, leave the flag out.");
    }
  }

  /** Returns the flags that the warnings advise, each with its value. */
  public List<List<String>> advisedFlags() {
    List<List<String>> flags = new ArrayList<>();
    suspects
        .codes()
        .forEach(code -> flags.add(List.of(InputOptions.BIOMARKER_MISSING.flag(), code.text())));
    if (looksLikeCounts()) {
      flags.add(List.of(MethodOptions.TRANSFORM.flag(), Transform.LOG_CPM.spelling()));
    } else if (least >= 0
        && rowsRead >= MIN_ROWS
        && 2 * rowsNotLogs > rowsRead
        && greatest > MAX_SCORE) {
      flags.add(List.of(MethodOptions.TRANSFORM.flag(), Transform.LOG2.spelling()));
    }
    return flags;
  }

  private boolean looksLikeLogs() {
    return rowsRead >= MIN_ROWS
        && greatest > LEAST_TOP_LOG
        && greatest <= GREATEST_TOP_LOG
        && wholes < MIN_PROPORTION_WHOLE * positives
        && (rowsRead >= MANY_ROWS || 2 * rowsNotSkewed > rowsRead);
  }

  private boolean looksLikeCounts() {
    return rowsRead >= MIN_ROWS
        && least >= 0
        && leastPositive < SMALL_COUNT
        && greatest > MAX_SCORE
        && wholes >= MIN_PROPORTION_WHOLE * positives;
  }

  private DoubleSummaryStatistics depth() {
    return Arrays.stream(totals.values()).filter(total -> total > 0).summaryStatistics();
  }
}
