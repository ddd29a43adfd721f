package odpscreen.data.survey;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.MissingCodes;
import odpscreen.base.numeric.MissingCodes.Code;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;

/** Finds the values of a matrix that seem to stand for "missing": codes such as -999, and zeros. */
final class SuspectValues implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FEWEST_TO_JUDGE = 5;
  private static final int REPEATS_IN_A_ROW = 3;
  private static final int SLOT_BITS = 9;
  private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** No count or expression level that can also be 0 starts this high. */
  private static final double LARGE_INTENSITY = 50;

  private static final double LARGE_LOG_INTENSITY = 4;
  private static final double SHARE_OF_ROWS_WITH_ZEROS = 0.8;
  private static final double SHARE_OF_ALL_ROWS = 0.05;

  private final MissingCodes tally = new MissingCodes();

  /** Repeats are counted here first, as counts and dosages would keep the tally's ends busy. */
  private final double[] recent = new double[1 << SLOT_BITS];

  private final long[] repeats = new long[1 << SLOT_BITS];

  /** Codes that stand out in their own rows, though other biomarkers reach past them. */
  private final TreeMap<Double, Long> rowCodes = new TreeMap<>();

  private long rows;
  private long rowsWithZeros;
  private long rowsWithFarZeros;
  private long farZeros;

  void add(double[] values, RowRange row) {
    for (double value : values) {
      int slot =
          (int) ((Double.doubleToRawLongBits(value) * HASH_MULTIPLIER) >>> (Long.SIZE - SLOT_BITS));
      if (recent[slot] != value) {
        passOn(slot, tally);
        recent[slot] = value;
        repeats[slot] = 0;
      }
      repeats[slot]++;
    }
    addRowCode(values, row.least());
    addRowCode(values, row.greatest());
    rows++;
    if (row.zeros() > 0 && row.positives() >= FEWEST_TO_JUDGE) {
      rowsWithZeros++;
      double gap = row.leastPositive();
      if (gap >= LARGE_INTENSITY
          || (gap >= LARGE_LOG_INTENSITY && 2 * gap > row.greatest() - gap)) {
        rowsWithFarZeros++;
        farZeros += row.zeros();
      }
    }
  }

  private void passOn(int slot, MissingCodes to) {
    if (repeats[slot] > 0) {
      to.add(recent[slot], repeats[slot]);
    }
  }

  private void addValuesTo(MissingCodes to) {
    to.addAll(tally);
    IntStream.range(0, recent.length).forEach(slot -> passOn(slot, to));
  }

  private void addRowCode(double[] values, double end) {
    double size = Math.abs(end);
    if (size == 999 || size == 9999 || size == 99_999 || size == 999_999) {
      MissingCodes.among(values).stream()
          .filter(code -> code.value() == end && code.count() >= REPEATS_IN_A_ROW)
          .forEach(code -> rowCodes.merge(end, code.count(), Long::sum));
    }
  }

  void merge(SuspectValues other) {
    other.addValuesTo(tally);
    other.rowCodes.forEach((code, count) -> rowCodes.merge(code, count, Long::sum));
    rows += other.rows;
    rowsWithZeros += other.rowsWithZeros;
    rowsWithFarZeros += other.rowsWithFarZeros;
    farZeros += other.farZeros;
  }

  /** Those beyond all of the matrix's other values, and 0 where it stands far below them. */
  List<Code> codes() {
    MissingCodes all = new MissingCodes();
    addValuesTo(all);
    List<Code> codes = new ArrayList<>(all.codes());
    if (rowsWithFarZeros
        >= Math.max(
            2, Math.max(SHARE_OF_ROWS_WITH_ZEROS * rowsWithZeros, SHARE_OF_ALL_ROWS * rows))) {
      codes.add(new Code(0, farZeros));
    }
    return codes;
  }

  void warn(Options options, Warnings warnings) {
    List<Code> codes = codes();
    if (!codes.isEmpty()) {
      warnings.add(
          DiagnosticCode.MISSING_CODE_IN_MATRIX,
          "In the matrix, %s, far outside the other values, and is analysed as a measurement. If it means missing or not detected, pass --biomarker-missing=%s."
              .formatted(
                  codes.stream()
                      .map(code -> code.text() + " stands " + Words.count(code.count(), "time"))
                      .collect(Collectors.joining(" and ")),
                  withGiven(options, codes)));
    }
    rowCodes.forEach(
        (value, count) -> {
          Code code = new Code(value, count);
          if (codes.stream().noneMatch(other -> other.value() == code.value())) {
            warnings.add(
                DiagnosticCode.MISSING_CODE_IN_BIOMARKER,
                "In the matrix, "
                    + code.text()
                    + " stands "
                    + Words.count(count, "time")
                    + " far outside its biomarker's other values. If it means missing, pass --biomarker-missing="
                    + withGiven(options, List.of(code))
                    + "; but other biomarkers reach past it, so write NA in the file if they can truly have that value.");
          }
        });
  }

  private static String withGiven(Options options, List<Code> codes) {
    return Words.printable(
        Stream.concat(
                options.get(InputOptions.BIOMARKER_MISSING).stream(),
                codes.stream().map(Code::text))
            .collect(Collectors.joining(",")));
  }
}
