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
  private static final int MIN_POSITIVES = 5;
  private static final int MIN_REPEATS_IN_A_ROW = 3;
  private static final int SLOT_BITS = 9;
  private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** No count or expression level that can also be 0 starts this high. */
  private static final double LARGE_INTENSITY = 50;

  private static final double LARGE_LOG_INTENSITY = 4;
  private static final double MIN_PROPORTION_OF_ROWS_WITH_ZEROS = 0.8;
  private static final double MIN_PROPORTION_OF_ALL_ROWS = 0.05;

  private final MissingCodes tally = new MissingCodes();

  /**
   * Repeats are counted in this small hash table first, because counts and dosages repeat their
   * extremes so often that the tally would be slow.
   */
  private final double[] recent = new double[1 << SLOT_BITS];

  private final long[] repeats = new long[1 << SLOT_BITS];

  /** These codes stand out in their own rows, though other biomarkers have values beyond them. */
  private final TreeMap<Double, Long> rowCodes = new TreeMap<>();

  private long rows;
  private long rowsWithZeros;
  private long rowsWithFarZeros;
  private long farZeros;

  /** How often -1 stands, and whether any other value is no allele count or dosage. */
  private long minusOnes;

  private boolean beyondDosages;
  private boolean reachesTwoCopies;

  void add(double[] values, RowRange row) {
    for (double value : values) {
      int slot =
          (int) ((Double.doubleToRawLongBits(value) * HASH_MULTIPLIER) >>> (Long.SIZE - SLOT_BITS));
      if (recent[slot] != value) {
        flush(slot, tally);
        recent[slot] = value;
        repeats[slot] = 0;
      }
      repeats[slot]++;
    }
    addMinusOnes(values, row);
    addRowCode(values, row.least());
    addRowCode(values, row.greatest());
    rows++;
    if (row.zeros() > 0 && row.positives() >= MIN_POSITIVES) {
      rowsWithZeros++;
      double gap = row.leastPositive();
      if (gap >= LARGE_INTENSITY
          || (gap >= LARGE_LOG_INTENSITY && 2 * gap > row.greatest() - gap)) {
        rowsWithFarZeros++;
        farZeros += row.zeros();
      }
    }
  }

  private void addMinusOnes(double[] values, RowRange row) {
    beyondDosages |= row.least() < -1 || row.greatest() > 2;
    reachesTwoCopies |= row.greatest() > 1;
    for (int i = 0; !beyondDosages && row.least() < 0 && i < values.length; i++) {
      minusOnes += values[i] == -1 ? 1 : 0;
      beyondDosages = values[i] < 0 && values[i] != -1;
    }
  }

  private void flush(int slot, MissingCodes to) {
    if (repeats[slot] > 0) {
      to.add(recent[slot], repeats[slot]);
    }
  }

  private void addValuesTo(MissingCodes to) {
    to.addAll(tally);
    IntStream.range(0, recent.length).forEach(slot -> flush(slot, to));
  }

  private void addRowCode(double[] values, double extreme) {
    double size = Math.abs(extreme);
    if (size == 999 || size == 9999 || size == 99_999 || size == 999_999) {
      MissingCodes.among(values).stream()
          .filter(code -> code.value() == extreme && code.count() >= MIN_REPEATS_IN_A_ROW)
          .forEach(code -> rowCodes.merge(extreme, code.count(), Long::sum));
    }
  }

  void merge(SuspectValues other) {
    other.addValuesTo(tally);
    other.rowCodes.forEach((code, count) -> rowCodes.merge(code, count, Long::sum));
    rows += other.rows;
    rowsWithZeros += other.rowsWithZeros;
    rowsWithFarZeros += other.rowsWithFarZeros;
    farZeros += other.farZeros;
    minusOnes += other.minusOnes;
    beyondDosages |= other.beyondDosages;
    reachesTwoCopies |= other.reachesTwoCopies;
  }

  /**
   * Returns the codes that lie beyond all of the matrix's other values, and 0 if it lies far below
   * them.
   */
  List<Code> codes() {
    MissingCodes all = new MissingCodes();
    addValuesTo(all);
    List<Code> codes = new ArrayList<>(all.codes());
    if (rowsWithFarZeros
        >= Math.max(
            2,
            Math.max(
                MIN_PROPORTION_OF_ROWS_WITH_ZEROS * rowsWithZeros,
                MIN_PROPORTION_OF_ALL_ROWS * rows))) {
      codes.add(new Code(0, farZeros));
    }
    return codes;
  }

  void warn(Options options, Warnings warnings) {
    List<Code> codes = codes();
    if (!codes.isEmpty()) {
      warnings.add(
          DiagnosticCode.MISSING_CODE_IN_MATRIX,
          "In the matrix, %s, far outside the other values, and is analysed as a measurement. If it means missing, pass --biomarker-missing=%s.%s"
              .formatted(
                  codes.stream()
                      .map(code -> code.text() + " stands " + Words.count(code.count(), "time"))
                      .collect(Collectors.joining(" and ")),
                  withGiven(options, codes),
                  codes.stream().anyMatch(code -> code.value() == 0)
                      ? " If it means below detection, and the values are no logs, add --biomarker-blank half-min."
                      : ""));
    }
    // This is no flag for inspect to propose, as copy numbers look the same.
    if (minusOnes > 0
        && !beyondDosages
        && reachesTwoCopies
        && codes.stream().noneMatch(code -> code.value() == -1)) {
      warnings.add(
          DiagnosticCode.MISSING_CODE_IN_MATRIX,
          "The values run from 0 to 2, as genotypes do, but -1 stands %s and is analysed as a measurement. If it is a missing call, pass --biomarker-missing=%s. If the values are copy-number changes, all is well."
              .formatted(
                  Words.count(minusOnes, "time"),
                  withGiven(options, List.of(new Code(-1, minusOnes)))));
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
