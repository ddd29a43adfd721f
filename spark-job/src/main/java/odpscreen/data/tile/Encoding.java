package odpscreen.data.tile;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The ways to store one biomarker's values, each of which gives back the identical doubles.
 *
 * <p>A short decimal is kept as the whole number m with value = m / 10^digits. That division is
 * correctly rounded, as parsing is, so it gives the double that the text gave.
 */
enum Encoding {
  /** Holds values that are all 0, 1, 2 or missing, as {@link Calls} packs them. */
  CALLS(2),
  SHORT_DECIMALS(Short.SIZE),
  INT_DECIMALS(Integer.SIZE),
  FLOATS(Float.SIZE),
  DOUBLES(Double.SIZE);

  private static final VarHandle SHORT = view(short[].class);
  private static final VarHandle INT = view(int[].class);
  private static final VarHandle FLOAT = view(float[].class);
  private static final VarHandle DOUBLE = view(double[].class);
  private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
  private static final long NEGATIVE_ZERO = Double.doubleToRawLongBits(-0.0);

  private final int bits;

  Encoding(int bits) {
    this.bits = bits;
  }

  /** An encoding and its number of decimal places, which is 0 unless it stores decimals. */
  record Packing(Encoding encoding, int digits) {}

  void write(double[] values, int count, int digits, byte[] to, int offset) {
    double scale = POWERS_OF_TEN[digits];
    switch (this) {
      case CALLS -> Calls.pack(values, count, to, offset);
      case SHORT_DECIMALS -> {
        for (int i = 0; i < count; i++) {
          SHORT.set(
              to, offset + Short.BYTES * i, (short) scaled(values[i], scale, Short.MIN_VALUE));
        }
      }
      case INT_DECIMALS -> {
        for (int i = 0; i < count; i++) {
          INT.set(to, offset + Integer.BYTES * i, scaled(values[i], scale, Integer.MIN_VALUE));
        }
      }
      case FLOATS -> {
        for (int i = 0; i < count; i++) {
          FLOAT.set(to, offset + Float.BYTES * i, (float) values[i]);
        }
      }
      case DOUBLES -> doubles(to, offset, count).put(values, 0, count);
    }
  }

  void read(byte[] from, int offset, int digits, double[] into, int count) {
    double scale = POWERS_OF_TEN[digits];
    switch (this) {
      case CALLS -> Calls.unpack(from, offset, into, count);
      case SHORT_DECIMALS -> {
        for (int i = 0; i < count; i++) {
          into[i] =
              unscaled((short) SHORT.get(from, offset + Short.BYTES * i), scale, Short.MIN_VALUE);
        }
      }
      case INT_DECIMALS -> {
        for (int i = 0; i < count; i++) {
          into[i] =
              unscaled((int) INT.get(from, offset + Integer.BYTES * i), scale, Integer.MIN_VALUE);
        }
      }
      case FLOATS -> {
        for (int i = 0; i < count; i++) {
          into[i] = (float) FLOAT.get(from, offset + Float.BYTES * i);
        }
      }
      case DOUBLES -> doubles(from, offset, count).get(into, 0, count);
    }
  }

  /** Reads the values at some indices, and no others. */
  void gather(byte[] from, int offset, int digits, int[] indices, double[] into) {
    double scale = POWERS_OF_TEN[digits];
    for (int i = 0; i < indices.length; i++) {
      int index = indices[i];
      into[i] =
          switch (this) {
            case CALLS -> Calls.value(from, offset, index);
            case SHORT_DECIMALS ->
                unscaled(
                    (short) SHORT.get(from, offset + Short.BYTES * index), scale, Short.MIN_VALUE);
            case INT_DECIMALS ->
                unscaled(
                    (int) INT.get(from, offset + Integer.BYTES * index), scale, Integer.MIN_VALUE);
            case FLOATS -> (float) FLOAT.get(from, offset + Float.BYTES * index);
            case DOUBLES -> (double) DOUBLE.get(from, offset + Double.BYTES * index);
          };
    }
  }

  int bytes(int count) {
    return Math.toIntExact(((long) count * bits + Byte.SIZE - 1) / Byte.SIZE);
  }

  /**
   * Chooses the smallest exact encoding. Each attempt stops at the first value that it can't hold.
   */
  static Packing smallestFor(double[] values, int count) {
    if (Calls.canHold(values, count)) {
      return new Packing(CALLS, 0);
    }
    Packing decimals = asDecimals(values, count);
    return decimals != null
        ? decimals
        : new Packing(areFloats(values, count) ? FLOATS : DOUBLES, 0);
  }

  private static @Nullable Packing asDecimals(double[] values, int count) {
    int digits = 0;
    double scale = 1;
    double largest = 0;
    for (int i = 0; i < count; i++) {
      double value = values[i];
      // A value that is exact with fewer decimals is exact with more, so earlier values still hold.
      while (Math.rint(value * scale) / scale != value && !Double.isNaN(value)) {
        if (++digits == POWERS_OF_TEN.length) {
          return null;
        }
        scale = POWERS_OF_TEN[digits];
      }
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    // The two lowest whole numbers stand for NaN and -0.0.
    double integer = Math.rint(largest * scale);
    if (integer < Short.MAX_VALUE) {
      return new Packing(SHORT_DECIMALS, digits);
    }
    return integer < Integer.MAX_VALUE ? new Packing(INT_DECIMALS, digits) : null;
  }

  private static boolean areFloats(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      if ((double) (float) values[i] != values[i] && !Double.isNaN(values[i])) {
        return false;
      }
    }
    return true;
  }

  private static int scaled(double value, double scale, int lowest) {
    if (Double.isNaN(value)) {
      return lowest;
    }
    return Double.doubleToRawLongBits(value) == NEGATIVE_ZERO
        ? lowest + 1
        : (int) Math.rint(value * scale);
  }

  private static double unscaled(int integer, double scale, int lowest) {
    if (integer > lowest + 1) {
      return integer / scale;
    }
    return integer == lowest ? Double.NaN : -0.0;
  }

  private static DoubleBuffer doubles(byte[] bytes, int offset, int count) {
    return ByteBuffer.wrap(bytes, offset, Double.BYTES * count)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asDoubleBuffer();
  }

  private static VarHandle view(Class<?> arrayType) {
    return MethodHandles.byteArrayViewVarHandle(arrayType, ByteOrder.LITTLE_ENDIAN);
  }
}
