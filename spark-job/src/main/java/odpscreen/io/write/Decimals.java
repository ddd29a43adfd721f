package odpscreen.io.write;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Prints a double with ten significant digits, as C's {@code %.10g} does, straight into bytes. */
public final class Decimals {
  /** One number takes at most this many bytes. */
  public static final int LONGEST = 17;

  private static final int DIGITS = 10;
  private static final long LEAST = 1_000_000_000L;
  private static final long LIMIT = 10 * LEAST;
  private static final int PLAIN_FROM = -4;
  private static final int MAX_POWER = 300;
  private static final double[] POWERS =
      IntStream.rangeClosed(0, MAX_POWER)
          .mapToDouble(power -> Double.parseDouble("1e" + power))
          .toArray();

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** These are the bytes of "0.000000". */
  private static final long ZERO_POINT_ZEROS = 0x3030_3030_3030_2E30L;

  private Decimals() {}

  /**
   * Prints a number. NaN is {@code NA}, and the infinities are {@code Inf} and {@code -Inf}, as in
   * R.
   */
  public static String text(double value) {
    byte[] bytes = new byte[LONGEST];
    return new String(bytes, 0, write(value, bytes, 0), StandardCharsets.US_ASCII);
  }

  /**
   * Writes {@link #text} at {@code start}, and returns where it ends. The array must have {@link
   * #LONGEST} bytes from there.
   */
  public static int write(double value, byte[] to, int start) {
    if (Double.isNaN(value)) {
      return ascii("NA", to, start);
    }
    if (value == 0) {
      return ascii("0", to, start);
    }
    int offset = start;
    if (value < 0) {
      to[offset++] = '-';
    }
    double size = Math.abs(value);
    if (Double.isInfinite(size)) {
      return ascii("Inf", to, offset);
    }
    // 78913 / 2^18 is log10(2), so this is the decimal exponent or one less.
    int exponent =
        size < Double.MIN_NORMAL
            ? (int) Math.floor(Math.log10(size)) - 1
            : (Math.getExponent(size) * 78913) >> 18;
    long digits = leadingDigits(size, exponent);
    while (digits >= LIMIT) {
      digits = leadingDigits(size, ++exponent);
    }
    if (exponent < PLAIN_FROM || exponent >= DIGITS) {
      return exponent(exponent, to, withPoint(digits, 1, to, offset));
    }
    if (exponent >= 0) {
      return withPoint(digits, exponent + 1, to, offset);
    }
    EIGHT_BYTES.set(to, offset, ZERO_POINT_ZEROS);
    return withoutTrailingZeros(to, tenDigits(digits, to, offset + 1 - exponent));
  }

  private static long leadingDigits(double size, int exponent) {
    int shift = DIGITS - 1 - exponent;
    double scaled;
    if (shift < 0) {
      scaled = size / POWERS[-shift];
    } else if (shift <= MAX_POWER) {
      scaled = size * POWERS[shift];
    } else {
      scaled = size * POWERS[MAX_POWER] * POWERS[shift - MAX_POWER];
    }
    return (long) (scaled + 0.5);
  }

  private static int withPoint(long digits, int before, byte[] to, int offset) {
    int end = tenDigits(digits, to, offset + 1);
    for (int i = offset; i < offset + before; i++) {
      to[i] = to[i + 1];
    }
    to[offset + before] = '.';
    end = withoutTrailingZeros(to, end);
    return to[end - 1] == '.' ? end - 1 : end;
  }

  private static int tenDigits(long digits, byte[] to, int offset) {
    int first = (int) (digits / 100_000_000);
    to[offset] = (byte) ('0' + first / 10);
    to[offset + 1] = (byte) ('0' + first % 10);
    EIGHT_BYTES.set(to, offset + 2, eightDigits(digits - first * 100_000_000L));
    return offset + DIGITS;
  }

  /**
   * Returns eight digits as the bytes of a long, the first digit lowest. The number is split into
   * two groups of four digits, those into four of two, and those into eight. Each step divides all
   * the groups at once, by one multiplication.
   */
  private static long eightDigits(long value) {
    long high = value / 10_000;
    long fours = high | ((value - high * 10_000) << 32);
    long hundreds = ((fours * 10_486) >>> 20) & 0x7F_0000_007FL;
    long twos = hundreds | ((fours - hundreds * 100) << 16);
    long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
    return (tens | ((twos - tens * 10) << 8)) + 0x3030_3030_3030_3030L;
  }

  private static int withoutTrailingZeros(byte[] to, int end) {
    int last = end;
    while (to[last - 1] == '0') {
      last--;
    }
    return last;
  }

  private static int exponent(int exponent, byte[] to, int start) {
    int offset = start;
    int size = Math.abs(exponent);
    to[offset++] = 'e';
    to[offset++] = (byte) (exponent < 0 ? '-' : '+');
    if (size >= 100) {
      to[offset++] = (byte) ('0' + size / 100);
    }
    to[offset++] = (byte) ('0' + size / 10 % 10);
    to[offset++] = (byte) ('0' + size % 10);
    return offset;
  }

  private static int ascii(String text, byte[] to, int offset) {
    for (int i = 0; i < text.length(); i++) {
      to[offset + i] = (byte) text.charAt(i);
    }
    return offset + text.length();
  }
}
