package odpscreen.io.clinical;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Outcome;
import org.jspecify.annotations.Nullable;

/** Reads an outcome that counts events, with the exposure over which they were counted. */
final class Counts {
  /** No patient has more events; a larger number is a measurement. */
  private static final double MOST = 1e6;

  private Counts() {}

  /** {@code exposure} is null where everybody was watched for equally long. */
  static Outcome read(ClinicalColumn column, @Nullable ClinicalColumn exposure, Warnings warnings) {
    double[] counts = column.numbers("");
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] < 0) {
        throw column.fault(i, "is a negative count. " + column.cure(i));
      }
      if (counts[i] % 1 != 0) {
        throw column.fault(
            i,
            "is not a whole number, as a count must be. For a rate, give the number of events as --outcome and the time as --exposure; for a measurement, leave out --outcome-type count.");
      }
      if (counts[i] > MOST) {
        throw column.fault(
            i, "is too large for a count of one patient's events. " + column.cure(i));
      }
    }
    MissingValues.warnOfCodes(column, warnings);
    return new Outcome(
        OutcomeType.COUNT,
        counts,
        exposure == null ? Vectors.filled(counts.length, 1) : exposures(exposure, warnings));
  }

  private static double[] exposures(ClinicalColumn column, Warnings warnings) {
    if (DateColumn.holdsDates(column.overAll())) {
      throw column.fault(
          0,
          "is a date, not a length of time. --exposure names for how long each patient's events were counted.");
    }
    double[] exposures = column.numbers("");
    for (int i = 0; i < exposures.length; i++) {
      if (!(exposures[i] > 0)) {
        throw column.fault(
            i,
            "is not above 0, as an exposure must be. Give the time itself, not its logarithm; write NA for a patient who was never watched.");
      }
    }
    MissingValues.warnOfCodes(column, warnings);
    return exposures;
  }

  /**
   * Warns where an outcome that is taken as continuous may be a count.
   *
   * @param asked whether the user named that type, which only a count of 0 then casts doubt on
   */
  static void warnIfWhole(
      ClinicalColumn column, double[] values, boolean asked, Warnings warnings) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    if (range.getMin() >= 0
        && !(asked && range.getMin() > 0)
        && range.getMax() > 1
        && range.getMax() <= MOST
        && Arrays.stream(values).allMatch(value -> value % 1 == 0)) {
      warnings.add(
          DiagnosticCode.COUNTS_AS_CONTINUOUS,
          List.of(column.name()),
          "Column %s holds whole numbers from %s to %s, and is analysed as continuous. If they count events, such as attacks, use --outcome-type count, with --exposure COLUMN where patients were watched for unequal times. If they are grades, use --outcome-type ordinal. For a measurement, all is well."
              .formatted(
                  Words.quote(column.name()),
                  Words.exact(range.getMin()),
                  Words.exact(range.getMax())));
    }
  }
}
