package odpscreen.base.numeric;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Finds values such as -999 that stand for "missing" among measurements. It keeps only the lowest
 * and highest few values with their counts, so parts can be tallied apart and merged in any order.
 *
 * <p>A code lies beyond all the other values. The more it looks like a code, the smaller the gap
 * that gives it away. Zero is never one, and a heavy tail isn't, as its extremes don't repeat.
 */
public final class MissingCodes implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int KEPT_AT_EACH_END = 8;
  private static final int MAX_CODES_AT_AN_END = 4;

  /** Matches the digits of customary codes, such as 99, 9999, 999.9, 998, 97, 888, 77 and 666. */
  private static final Pattern LONG_CODE = Pattern.compile("9+[5-9](\\.9+)?|([678])\\2+");

  /** A value that seems to stand for missing, and how often it was seen. */
  public record Code(double value, long count) {
    /** Writes the value as a user would type it after a flag. */
    public String text() {
      BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
      return Math.abs(value) < 1e15 ? decimal.toPlainString() : decimal.toString();
    }
  }

  private final TreeMap<Double, Long> extremes = new TreeMap<>();

  // Values strictly between these two are not among the extremes that are kept.
  private double lowEdge = Double.POSITIVE_INFINITY;
  private double highEdge = Double.NEGATIVE_INFINITY;

  public static List<Code> among(double[] values) {
    MissingCodes tally = new MissingCodes();
    for (double value : values) {
      tally.add(value, 1);
    }
    return tally.codes();
  }

  /** Counts a value {@code times} times. NaN and infinities are ignored. */
  public void add(double value, long times) {
    if ((value > lowEdge && value < highEdge) || !Double.isFinite(value)) {
      return;
    }
    extremes.merge(value + 0.0, times, Long::sum);
    if (extremes.size() > 2 * KEPT_AT_EACH_END) {
      List<Double> values = List.copyOf(extremes.keySet());
      extremes.remove(values.get(KEPT_AT_EACH_END));
      lowEdge = values.get(KEPT_AT_EACH_END - 1);
      highEdge = values.get(KEPT_AT_EACH_END + 1);
    }
  }

  public void addAll(MissingCodes other) {
    other.extremes.forEach(this::add);
  }

  /** Returns the largest set of extreme values that all look like codes, in rising order. */
  public List<Code> codes() {
    List<Code> all = new ArrayList<>();
    for (Map.Entry<Double, Long> entry : extremes.entrySet()) {
      all.add(new Code(entry.getKey(), entry.getValue()));
    }
    List<Code> found = List.of();
    for (int low = 0; low <= MAX_CODES_AT_AN_END; low++) {
      for (int high = 0; high <= MAX_CODES_AT_AN_END && low + high + 2 <= all.size(); high++) {
        List<Code> rest = all.subList(low, all.size() - high);
        List<Code> outer = new ArrayList<>(all.subList(0, low));
        outer.addAll(all.subList(all.size() - high, all.size()));
        if (outer.size() > found.size() && outer.stream().allMatch(one -> isCode(one, rest))) {
          found = outer;
        }
      }
    }
    return List.copyOf(found);
  }

  private static boolean isCode(Code candidate, List<Code> rest) {
    double value = candidate.value();
    double least = rest.get(0).value();
    double greatest = rest.get(rest.size() - 1).value();
    double range = greatest - least;
    double gap = value < least ? least - value : value - greatest;
    boolean continuous = rest.size() >= KEPT_AT_EACH_END;
    boolean repeated = candidate.count() > 1;
    boolean onlyNegative = value < 0 && least >= 0;
    String digits = candidate.text().replace("-", "");
    if (LONG_CODE.matcher(digits).matches()) {
      boolean nines = digits.matches("[9.]+");
      double needed = !repeated ? 5 : nines && (continuous || digits.length() > 2) ? 0.1 : 2;
      return onlyNegative || ((repeated || nines || !continuous) && gap >= needed * range);
    }
    if (value == -9 || value == 9) {
      boolean fewLevels = !continuous && least >= -1 && (repeated || gap >= 3 * range);
      return (onlyNegative && repeated) || ((fewLevels || repeated) && gap >= range);
    }
    if (value == -1) {
      // Among -1, 0, 1, 2, the value -1 is a level, and after log2(count + 0.5) it is a count of 0.
      return repeated && continuous && onlyNegative && (least >= 3 || gap >= range);
    }
    boolean negativeCode = onlyNegative && digits.matches("[2-8]|10+");
    return value != 0
        && repeated
        && continuous
        && ((negativeCode && (gap >= 10 || gap >= range))
            || (gap >= 10 * range && value * value > least * least));
  }
}
