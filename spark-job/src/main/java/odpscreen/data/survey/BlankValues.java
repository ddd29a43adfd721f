package odpscreen.data.survey;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Supplier;
import odpscreen.base.choice.BiomarkerBlank;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Quantile;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the values beside a matrix's blanks, for signs that a blank means absent, or below
 * detection.
 */
final class BlankValues implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FEWEST_ROWS = 3;
  private static final int FEWEST_BLANKS = 3;
  private static final double LEAST_SHARE = 0.03;
  private static final int FEWEST_VALUES = 10;
  private static final double NEARLY_ALL = 0.9;

  /** A variant whose counted allele is the common one lacks zeros too, but has few blanks. */
  private static final double LEAST_SHARE_AMONG_CALLS = 0.3;

  /** Whole numbers that start at 1 and pass this are counts, and no grades. */
  private static final double GREATEST_GRADE = 10;

  /**
   * A row is cut off below if its logs reach this many times as far above their mean as below.
   * Without a cut, about one row in six does.
   */
  private static final double CUT_OFF = 1.3;

  private static final double UNCUT_SHARE = 0.25;

  /** Values that are not logs span this factor. */
  private static final double WIDE = 3;

  private final FirstRows gappy = new FirstRows();
  private final FirstRows withoutZeros = new FirstRows();
  private final FirstRows cutOff = new FirstRows();
  private long gappyMeasurements;
  private long gappyConcentrations;

  /** Each sample's blanks among the measurements. */
  private final int[] blanks;

  private long measurements;

  BlankValues(int samples) {
    blanks = new int[samples];
  }

  /** Adds a row of calls, with its counts of 0, 1 and 2. */
  void addCalls(Supplier<String> name, int[] counts) {
    int present = counts[0] + counts[1] + counts[2];
    if (present > 0
        && blanks.length - present
            >= Math.max(FEWEST_BLANKS, LEAST_SHARE_AMONG_CALLS * blanks.length)) {
      gappy.add(name.get(), "");
      if (counts[0] == 0) {
        withoutZeros.add(name.get(), "");
      }
    }
  }

  void add(Supplier<String> name, double[] values, RowRange range) {
    measurements++;
    int lacking = values.length - range.present();
    for (int i = 0; lacking > 0 && i < values.length; i++) {
      blanks[i] += Double.isNaN(values[i]) ? 1 : 0;
    }
    if (range.present() == 0 || lacking < Math.max(FEWEST_BLANKS, LEAST_SHARE * values.length)) {
      return;
    }
    gappy.add(name.get(), "");
    if (lacksZeros(values, range)) {
      withoutZeros.add(name.get(), "");
    } else if (range.present() >= FEWEST_VALUES && range.zeros() == 0) {
      gappyMeasurements++;
      gappyConcentrations +=
          range.least() > 0 && range.greatest() > WIDE * range.least() && range.isSkewedRight()
              ? 1
              : 0;
      if (isCutOff(values, range)) {
        cutOff.add(name.get(), "");
      }
    }
  }

  /** Counts that start at 1, or gains and losses with nothing between. */
  private static boolean lacksZeros(double[] values, RowRange range) {
    if (range.least() >= 0) {
      return range.least() == 1
          && range.wholes() == range.present()
          && (range.greatest() > GREATEST_GRADE || 2 * range.present() < values.length);
    }
    return Arrays.stream(values)
        .allMatch(value -> Double.isNaN(value) || Math.abs(value) == 1 || Math.abs(value) == 2);
  }

  private static boolean isCutOff(double[] values, RowRange range) {
    DoubleSummaryStatistics logs =
        Arrays.stream(values)
            .filter(value -> !Double.isNaN(value))
            .map(value -> range.least() > 0 ? Math.log(value) : value)
            .summaryStatistics();
    return logs.getMax() - logs.getAverage() > CUT_OFF * (logs.getAverage() - logs.getMin());
  }

  void merge(BlankValues other) {
    gappy.merge(other.gappy);
    withoutZeros.merge(other.withoutZeros);
    cutOff.merge(other.cutOff);
    gappyMeasurements += other.gappyMeasurements;
    gappyConcentrations += other.gappyConcentrations;
    measurements += other.measurements;
    Arrays.setAll(blanks, i -> blanks[i] + other.blanks[i]);
  }

  boolean seemZero() {
    return withoutZeros.count() >= FEWEST_ROWS && 2 * withoutZeros.count() > gappy.count();
  }

  /** Whether over half of the rows with blanks are cut off, which chance would not bring about. */
  private boolean seemCutOff() {
    double expected = UNCUT_SHARE * gappyMeasurements;
    return areScattered()
        && 2 * cutOff.count() > gappyMeasurements
        && cutOff.count() > expected + 3 * Math.sqrt(expected * (1 - UNCUT_SHARE));
  }

  /** Blanks that stand in the same samples in every row show an assay that was not run for them. */
  private boolean areScattered() {
    return 2
            * Arrays.stream(blanks)
                .filter(count -> count >= NEARLY_ALL * gappyMeasurements)
                .asLongStream()
                .sum()
        < Arrays.stream(blanks).asLongStream().sum();
  }

  private boolean areConcentrations() {
    return 2 * gappyConcentrations > gappyMeasurements;
  }

  /** What the values show a blank to mean, where the flag can say that. */
  @Nullable BiomarkerBlank advised() {
    return seemZero()
        ? BiomarkerBlank.ZERO
        : seemCutOff() && areConcentrations() ? BiomarkerBlank.HALF_MIN : null;
  }

  /** {@code mayBeLogs} is whether no value is too large for a logarithm. */
  void warn(Options options, boolean mayBeLogs, Warnings warnings) {
    BiomarkerBlank given = options.find(InputOptions.BIOMARKER_BLANK);
    boolean logs = mayBeLogs && gappyMeasurements >= FEWEST_ROWS && !areConcentrations();
    if (given == BiomarkerBlank.HALF_MIN && logs) {
      warnings.add(
          DiagnosticCode.HALVED_LOGS,
          "--biomarker-blank half-min halves each biomarker's least value, but the values look like logs, and half of a log lies far below half of the concentration. If they are logs, give the values as they were before, with --transform log2-exact.");
    }
    if (given != null) {
      return;
    }
    String unknown = " If it means not measured, --biomarker-blank missing says so.";
    if (seemZero()) {
      warnings.add(
          DiagnosticCode.BLANKS_MAY_BE_ZERO,
          withoutZeros.names(),
          "There are many blanks and no 0 in "
              + withoutZeros.listed()
              + ". A blank is read as unknown, so only the patients who have a value are compared. If it means absent or wild type, pass --biomarker-blank zero."
              + unknown);
    } else if (seemCutOff()
        || (areConcentrations()
            && areScattered()
            && Quantile.median(Arrays.stream(blanks).asDoubleStream().toArray())
                >= LEAST_SHARE * measurements)) {
      FirstRows named = seemCutOff() ? cutOff : gappy;
      warnings.add(
          DiagnosticCode.BLANKS_MAY_BE_LOW,
          named.names(),
          "%s. A blank is put at its biomarker's mean, which is far too high for a value below detection. If that is what it means, %s.%s"
              .formatted(
                  seemCutOff()
                      ? "The values stop short at the low end, as at a limit of detection, in "
                          + named.listed()
                          + " with blanks"
                      : "The values look like concentrations, and there are blanks in "
                          + named.listed(),
                  logs
                      ? "and the values are logs, give them as they were before the logarithm, with --biomarker-blank half-min --transform log2-exact"
                      : "pass --biomarker-blank half-min",
                  unknown));
    }
  }
}
