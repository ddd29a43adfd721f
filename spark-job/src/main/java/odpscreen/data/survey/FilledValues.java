package odpscreen.data.survey;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;

/**
 * Finds the biomarkers in which one value stands for many patients, as a mean does that was written
 * into the gaps.
 */
final class FilledValues implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double LEAST_SHARE = 0.15;
  private static final int FEWEST = 8;
  private static final int SHOWN = 5;

  /**
   * The value is so many times as common as any other, but the least. A rounded measurement or a
   * grade has none such.
   */
  private static final int TIMES_THE_NEXT = 4;

  /** With fewer different values, it is a score or a grade. */
  private static final int FEWEST_OTHERS = 15;

  /** A value with no more than this share below it is the floor of the assay. */
  private static final double FLOOR = 0.02;

  private static final int SLOT_BITS = 8;
  private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** Each row's value, and after a space how many have it. */
  private final FirstRows rows = new FirstRows();

  private final transient int[] slots = new int[1 << SLOT_BITS];

  void add(Supplier<String> name, double[] values, RowRange range) {
    double enough = Math.max(FEWEST, LEAST_SHARE * range.present());
    double value = loneFraction(values, range);
    if (Double.isNaN(value) && mayHaveSpike(values, range.least(), enough)) {
      value = spike(values, range);
    }
    int count = 0;
    for (int i = 0; !Double.isNaN(value) && i < values.length; i++) {
      count += values[i] == value ? 1 : 0;
    }
    if (count >= enough) {
      rows.add(name.get(), Words.exact(value) + " " + count);
    }
  }

  /**
   * The one fraction among whole numbers, such as a mean among genotypes; else NaN. Halves and
   * quarters are codes.
   */
  private static double loneFraction(double[] values, RowRange range) {
    double fraction = Double.NaN;
    for (int i = 0;
        range.wholes() > 0 && range.wholes() < range.positives() && i < values.length;
        i++) {
      if (values[i] > 0 && values[i] != Math.rint(values[i])) {
        if (values[i] != fraction && !Double.isNaN(fraction)) {
          return Double.NaN;
        }
        fraction = values[i];
      }
    }
    return fraction > range.least() && 4 * fraction != Math.rint(4 * fraction)
        ? fraction
        : Double.NaN;
  }

  /** Counts by a hash, which spares nearly all rows the sorting. */
  private boolean mayHaveSpike(double[] values, double least, double enough) {
    Arrays.fill(slots, 0);
    for (double value : values) {
      if (value > least) {
        slots[
            (int)
                ((Double.doubleToRawLongBits(value + 0.0) * HASH_MULTIPLIER)
                    >>> (Long.SIZE - SLOT_BITS))]++;
      }
    }
    int most = 0;
    int next = 0;
    for (int count : slots) {
      next = Math.max(next, Math.min(most, count));
      most = Math.max(most, count);
    }
    return most >= enough && most >= 2 * next;
  }

  private static double spike(double[] values, RowRange range) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int start = 0;
    int most = 0;
    int next = 0;
    int distinct = 0;
    for (int from = 0, to = 0; from < range.present(); from = to, distinct++) {
      while (to < range.present() && sorted[to] == sorted[from]) {
        to++;
      }
      int count = from == 0 ? 0 : to - from;
      start = count > most ? from : start;
      next = Math.max(next, Math.min(most, count));
      most = Math.max(most, count);
    }
    double value = sorted[start];
    // Most imputed dosages are sure, and so whole.
    boolean dosage = range.least() >= 0 && range.greatest() <= 2 && value == Math.rint(value);
    return !dosage
            && distinct > FEWEST_OTHERS
            && most >= TIMES_THE_NEXT * next
            && start > FLOOR * range.present()
        ? value
        : Double.NaN;
  }

  void merge(FilledValues other) {
    rows.merge(other.rows);
  }

  void warn(int patients, Warnings warnings) {
    if (rows.count() == 0) {
      return;
    }
    Map<String, String[]> notes = new LinkedHashMap<>();
    rows.notes().forEach((name, note) -> notes.put(name, note.split(" ", -1)));
    List<String> values = notes.values().stream().map(note -> note[0]).distinct().toList();
    String shown =
        notes.entrySet().stream()
            .limit(SHOWN)
            .map(
                row ->
                    "%s is %s in %s"
                        .formatted(
                            Words.quote(row.getKey()),
                            row.getValue()[0],
                            Words.number(Long.parseLong(row.getValue()[1]))))
            .collect(Collectors.joining("; "));
    warnings.add(
        DiagnosticCode.FILLED_IN_VALUE,
        rows.names(),
        "In %s, one value stands for a large share of the %s: %s. If it was filled in where nothing was measured, those patients count as measured, and --max-missing does not see them. Then write NA in its place%s. If it was measured, as an assay's upper limit may be, all is well."
            .formatted(
                Words.count(rows.count(), "biomarker"),
                Words.count(patients, "patient"),
                shown,
                values.size() == 1
                    ? ", or if no biomarker truly has that value, pass "
                        + Shell.flag(InputOptions.BIOMARKER_MISSING.flag(), values.get(0))
                    : ""));
  }
}
