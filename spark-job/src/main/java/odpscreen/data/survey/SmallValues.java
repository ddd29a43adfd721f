package odpscreen.data.survey;

import java.io.Serializable;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;

/** Finds concentrations so small that adding 1 before the logarithm would flatten them. */
final class SmallValues implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double SOME = 0.1;
  private static final double MOST = 0.7;

  /** A larger matrix with many zeros is of TPM or the like, to which 1 is added by custom. */
  private static final int MOST_ANALYTES = 1000;

  /** Concentrations that call for a logarithm span this factor. */
  private static final double WIDE = 5;

  private long rows;
  private long small;
  private long withZeros;
  private long negative;
  private long wideAndSkewed;

  void add(RowRange row) {
    rows += row.present() > 0 ? 1 : 0;
    negative += row.least() < 0 ? 1 : 0;
    withZeros += row.zeros() > 0 ? 1 : 0;
    small += row.positives() > row.zeros() && row.sum() < row.positives() ? 1 : 0;
    wideAndSkewed +=
        row.least() >= 0 && row.greatest() > WIDE * row.leastPositive() && row.isSkewedRight()
            ? 1
            : 0;
  }

  void merge(SmallValues other) {
    rows += other.rows;
    small += other.small;
    withZeros += other.withZeros;
    negative += other.negative;
    wideAndSkewed += other.wideAndSkewed;
  }

  boolean areFlattened() {
    return negative == 0
        && small > 0
        && small >= SOME * rows
        && (rows < MOST_ANALYTES || withZeros <= SOME * rows || 2 * small > rows);
  }

  /** Whether the values are no logs, and all have one. */
  boolean areConcentrations() {
    return negative == 0 && withZeros == 0 && wideAndSkewed > MOST * rows;
  }

  /** {@code added} is whether the transform is log2, and not none. */
  void warn(boolean added, Warnings warnings) {
    String some = Words.number(small) + " of " + Words.count(rows, "biomarker");
    warnings.add(
        DiagnosticCode.SMALL_CONCENTRATIONS,
        added
            ? "--transform log2 adds 1 before it takes the logarithm, but the values of %s are under 1 on average, so it hardly changes them and the largest decide. For concentrations use --transform log2-exact%s."
                .formatted(
                    some,
                    withZeros > 0
                        ? "; if 0 means below detection, add --biomarker-missing 0 --biomarker-blank half-min"
                        : "")
            : "The values look like concentrations, not logs: they are above 0 and skewed, so the largest decide. If so, use --transform log2-exact, and not log2, which adds 1: %s are under 1 on average."
                .formatted(some));
  }
}
