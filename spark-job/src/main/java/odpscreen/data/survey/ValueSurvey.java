package odpscreen.data.survey;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import odpscreen.base.choice.BiomarkerBlank;
import odpscreen.base.choice.Haploid;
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
 * any order. Rows of hard genotype calls are only counted.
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
  private final @Nullable SexSurvey sex;
  private final BlankValues blanks;
  private final FilledValues filled = new FilledValues();
  private final SmallValues small = new SmallValues();

  /** Only the task that made the survey needs it, and the driver has its own. */
  private final transient @Nullable AuditPlan plan;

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

  /** With a plan, it looks at the samples and the design too. */
  public ValueSurvey(int patients, @Nullable AuditPlan plan) {
    this.patients = patients;
    this.totals = new SampleTotals(patients);
    this.plan = plan;
    blanks = new BlankValues(patients);
    samples = plan == null ? null : new SampleSurvey(patients, plan);
    sex = plan == null || plan.sex() == null ? null : new SexSurvey(patients, plan);
  }

  /** Surveys the values as they were measured, before any blank was filled. */
  public void add(Tile prepared) {
    Tile tile = prepared.unfilled();
    Labels labels = tile.labels();
    double[] values = new double[patients];
    for (int row = 0; row < tile.size(); row++) {
      if (labels.hasAnyMark(row)) {
        marked.add(labels, row);
      }
      if (!labels.has(row, RowMark.NOT_A_BIOMARKER)) {
        addRow(tile, row, values);
      }
    }
  }

  private void addRow(Tile tile, int row, double[] values) {
    Labels labels = tile.labels();
    Supplier<String> name = () -> labels.get(row, 0);
    rows++;
    if (sex != null) {
      sex.add(tile, row, values);
    }
    if (!tile.holdsCalls(row)) {
      tile.copy(row, values);
      RowRange range = RowRange.of(values);
      add(values, range);
      blanks.add(name, values, range);
      if (samples != null) {
        samples.add(labels, row, values, range);
        filled.add(name, values, range);
      }
    } else if (samples != null) {
      int[] counts = countCalls(tile, row, values);
      // A merged VCF has a warning and a flag of its own.
      if (!labels.has(row, RowMark.NO_REFERENCE_CALLS)) {
        blanks.addCalls(name, counts);
      }
      samples.addCalls(tile, row, counts, values);
    }
  }

  private static int[] countCalls(Tile tile, int row, double[] values) {
    int[] counts = tile.countCalls(row);
    if (counts == null) {
      counts = new int[3];
      tile.copy(row, values);
      for (double value : values) {
        counts[(int) value] += Double.isNaN(value) ? 0 : 1;
      }
    }
    return counts;
  }

  private void add(double[] values, RowRange row) {
    small.add(row);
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
    blanks.merge(other.blanks);
    filled.merge(other.filled);
    small.merge(other.small);
    if (sex != null && other.sex != null) {
      sex.merge(other.sex);
    }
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
    return 3L * Double.BYTES * patients
        + (32 << 10)
        + (sex == null ? 0 : SexSurvey.bytes(patients))
        + (samples == null ? 0 : 2 * SampleSums.bytes(patients));
  }

  public void warn(Options options, Warnings warnings) {
    marked.warn(rows, options, warnings);
    Transform transform = options.get(MethodOptions.TRANSFORM);
    if (transform == Transform.LOG_CPM) {
      return;
    }
    suspects.warn(options, warnings);
    blanks.warn(options, greatest <= GREATEST_TOP_LOG, warnings);
    DoubleSummaryStatistics depth = depth();
    if (looksLikeCounts() && depth.getMax() > MAX_DEPTH_RATIO * depth.getMin()) {
      warnings.add(
          DiagnosticCode.RAW_COUNTS,
          "The values look like raw counts, and the patients' totals run from "
              + Words.number(Math.round(depth.getMin()))
              + " to "
              + Words.number(Math.round(depth.getMax()))
              + ". If they are sequencing counts, use --transform log-cpm: otherwise every gene follows the depth of sequencing, and chance alone can make them all discoveries.");
    } else if (transform == Transform.NONE
        ? needsExactLog()
        : transform == Transform.LOG2 && small.areFlattened() && !looksLikeLogs()) {
      small.warn(transform == Transform.LOG2, warnings);
    } else if (transform == Transform.NONE && rowsNotLogs > MAX_PROPORTION_NOT_LOGS * rows) {
      warnings.add(
          DiagnosticCode.NOT_LOGS,
          "The values look like raw counts or intensities, not logs: "
              + Words.number(rowsNotLogs)
              + " of "
              + Words.count(rows, "biomarker")
              + " are never negative and exceed 100. If so, use --transform log-cpm for sequencing counts, and --transform log2 for intensities or normalised values such as TPM.");
    } else if ((transform == Transform.LOG2 || transform == Transform.LOG2_EXACT)
        && looksLikeLogs()) {
      warnings.add(
          DiagnosticCode.LOGS_ALREADY,
          "The values look like logs already: they are fractions, and none exceeds "
              + Words.number((long) Math.ceil(greatest))
              + ". --transform "
              + transform.spelling()
              + " takes their logarithm once more, which gives the low values too much weight. If they are logs, use --transform none.");
    }
  }

  /**
   * Judges the samples and the design, and warns of what is wrong with them. The survey must have
   * had a plan.
   *
   * @param names the samples as the matrix spells them, in the tiles' order
   * @param ofClinicalTable the checks that were made in the clinical table
   * @param areColumns whether the biomarkers are columns of a table with a row a patient
   */
  public SampleAudit audit(
      List<String> names,
      Set<SampleCheck> ofClinicalTable,
      boolean areColumns,
      Options options,
      Warnings warnings) {
    SampleSums sums = Objects.requireNonNull(samples).sums();
    AuditPlan known = Objects.requireNonNull(plan);
    SampleAuditor auditor = new SampleAuditor(sums, names, warnings);
    auditor.audit(
        options.get(MethodOptions.TRANSFORM) == Transform.LOG_CPM,
        blanks.seemZero() || options.isChanged(InputOptions.PANEL_COLUMN));
    RecordedSex recorded = known.sex();
    if (sex != null && recorded != null) {
      auditor.auditSex(sex, recorded, options.find(InputOptions.HAPLOID) != Haploid.DIPLOID);
    }
    Set<String> notBaseline =
        new BaselineWarnings(sums.baseline, rows, warnings)
            .warn(marked.namesOf(RowMark.NAMED_AS_LATER), areColumns);
    filled.warn(patients, warnings);
    Set<SampleCheck> made =
        EnumSet.of(SampleCheck.CONTROL_PROBES, SampleCheck.NOT_BASELINE, SampleCheck.FILLED_IN);
    made.addAll(auditor.made());
    made.addAll(ofClinicalTable);
    if (!known.clinical().isEmpty()) {
      made.add(SampleCheck.CLINICAL_ROW);
    }
    return new SampleAudit(auditor.samples(), made, notBaseline);
  }

  /**
   * Warns where many biomarkers differ between randomised arms. A screen has a finer test of its
   * own.
   */
  public void warnOfUnbalancedArms(Warnings warnings) {
    new BaselineWarnings(Objects.requireNonNull(samples).sums().baseline, rows, warnings)
        .ofUnbalancedArms();
  }

  /** Whether most rows hold nothing but 0, 1 and 2, as mutations and genotypes do. */
  public boolean holdsCalls() {
    return 2 * rowsRead < rows;
  }

  /** Gives the warnings for values that are about to be turned into log-cpm. */
  public void warnBeforeLogCpm(Options options, Warnings warnings) {
    suspects.warn(options, warnings);
    blanks.warn(options, false, warnings);
    if (greatest <= MAX_LOG && wholes < MIN_PROPORTION_WHOLE * positives) {
      warnings.add(
          DiagnosticCode.NOT_COUNTS,
          "--transform log-cpm is for counts, but these values are fractions that never exceed 100. If they are logs already, leave the flag out.");
    }
  }

  /** Returns the flags that the warnings advise, each with its value. */
  public List<List<String>> advisedFlags(Options options) {
    List<List<String>> flags = new ArrayList<>();
    suspects
        .codes()
        .forEach(code -> flags.add(List.of(InputOptions.BIOMARKER_MISSING.flag(), code.text())));
    BiomarkerBlank blank = blanks.advised();
    if (blank != null && options.find(InputOptions.BIOMARKER_BLANK) == null) {
      // The blanks among counts are zeros, however they tail off.
      flags.add(
          List.of(
              InputOptions.BIOMARKER_BLANK.flag(),
              (looksLikeCounts() ? BiomarkerBlank.ZERO : blank).spelling()));
    }
    if (looksLikeCounts()) {
      flags.add(List.of(MethodOptions.TRANSFORM.flag(), Transform.LOG_CPM.spelling()));
    } else if (needsExactLog()) {
      flags.add(List.of(MethodOptions.TRANSFORM.flag(), Transform.LOG2_EXACT.spelling()));
    } else if (least >= 0
        && rowsRead >= MIN_ROWS
        && 2 * rowsNotLogs > rowsRead
        && greatest > MAX_SCORE) {
      flags.add(List.of(MethodOptions.TRANSFORM.flag(), Transform.LOG2.spelling()));
    }
    return flags;
  }

  /**
   * Shares of a whole, such as those of cell types, are small and skewed too, but have the same
   * total in every sample.
   */
  private boolean needsExactLog() {
    return rowsRead >= MIN_ROWS
        && small.areFlattened()
        && small.areConcentrations()
        && depth().getMax() > MAX_DEPTH_RATIO * depth().getMin();
  }

  private boolean looksLikeLogs() {
    return rowsRead >= MIN_ROWS
        && !small.areConcentrations()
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
