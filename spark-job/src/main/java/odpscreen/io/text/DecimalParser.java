package odpscreen.io.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;

/** Decimal numbers from bytes, rounded exactly as {@link Double#parseDouble} rounds them. */
public final class DecimalParser {
  /** As many digits as a long always holds. */
  static final int MOST_DIGITS = 18;

  private static final int LONGEST_NUMBER = 2000;
  private static final long LARGEST_EXACT = 1L << 53;
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private DecimalParser() {}

  /**
   * The value of a sign, digits with at most one decimal mark, and an exponent. Anything else,
   * {@code Inf}, {@code 1d} and {@code 0x1p3} too, gives NaN. An overflow gives an infinity.
   */
  public static double parse(byte[] bytes, int from, int to, byte mark) {
    int at = from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    long digits = 0;
    int count = 0;
    int significant = 0;
    int markAt = -1;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
        count++;
        significant += significant > 0 || digit > 0 ? 1 : 0;
      } else if (bytes[at] == mark && markAt < 0) {
        markAt = at;
      } else {
        break;
      }
    }
    double exponent = at == to ? 0 : exponent(bytes, at, to);
    if (count == 0 || Double.isNaN(exponent) || to - from > LONGEST_NUMBER) {
      return Double.NaN;
    }
    int power = (int) exponent - (markAt < 0 ? 0 : at - markAt - 1);
    double exact = significant <= MOST_DIGITS ? exact(digits, power) : Double.NaN;
    if (!Double.isNaN(exact)) {
      return bytes[from] == '-' ? -exact : exact;
    }
    String text = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    return NumberInput.parseDouble(text.replace((char) mark, '.'), true);
  }

  /**
   * digits × 10^power where both are exact doubles, so that the one operation rounds correctly
   * (Clinger's fast path); otherwise NaN.
   */
  static double exact(long digits, int power) {
    if (digits > LARGEST_EXACT || Math.abs(power) >= POWERS.length) {
      return Double.NaN;
    }
    return power <= 0 ? digits / POWERS[-power] : digits * POWERS[power];
  }

  private static double exponent(byte[] bytes, int from, int to) {
    int at = from + 1;
    boolean negative = at < to && bytes[at] == '-';
    at += at < to && (negative || bytes[at] == '+') ? 1 : 0;
    if ((bytes[from] != 'e' && bytes[from] != 'E') || at >= to) {
      return Double.NaN;
    }
    int size = 0;
    for (; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return Double.NaN;
      }
      size = Math.min(1_000_000, 10 * size + bytes[at] - '0');
    }
    return negative ? -size : size;
  }
}
