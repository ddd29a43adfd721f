package odpscreen.data.tile;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Hard genotype calls at two bits each, lowest bits first, coded as in PLINK's .bed: 0 is two
 * copies, 1 missing, 2 one copy and 3 none.
 */
final class Calls {
  private static final int CALLS_PER_BYTE = 4;
  private static final int MISSING = 1;
  private static final long LOW_BITS = 0x5555_5555_5555_5555L;
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final double[] VALUE_OF_CODE = {2, Double.NaN, 1, 0};
  private static final byte[] CODE_OF_COPIES = {3, 2, 0};
  private static final long[] BITS_OF_COPIES = {
    Double.doubleToRawLongBits(0), Double.doubleToRawLongBits(1), Double.doubleToRawLongBits(2), 0
  };
  private static final double[] VALUES_OF_BYTE = new double[256 * CALLS_PER_BYTE];

  /** A byte's four codes, one to a byte. */
  private static final int[] CODES_OF_BYTE = new int[256];

  static {
    for (int i = 0; i < VALUES_OF_BYTE.length; i++) {
      int code = ((i / CALLS_PER_BYTE) >> shift(i)) & 3;
      VALUES_OF_BYTE[i] = VALUE_OF_CODE[code];
      CODES_OF_BYTE[i / CALLS_PER_BYTE] |= code << (Byte.SIZE * (i % CALLS_PER_BYTE));
    }
  }

  private Calls() {}

  static boolean canHold(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      double value = values[i];
      // This is one look-up, because three comparisons would be mispredicted on real genotypes.
      if (Double.doubleToRawLongBits(value) != BITS_OF_COPIES[(int) value & 3]
          && !Double.isNaN(value)) {
        return false;
      }
    }
    return true;
  }

  static void pack(double[] values, int count, byte[] to, int offset) {
    for (int first = 0; first < count; first += CALLS_PER_BYTE) {
      int packed = 0;
      for (int i = first; i < Math.min(count, first + CALLS_PER_BYTE); i++) {
        packed |= (Double.isNaN(values[i]) ? MISSING : CODE_OF_COPIES[(int) values[i]]) << shift(i);
      }
      to[offset + first / CALLS_PER_BYTE] = (byte) packed;
    }
  }

  /**
   * Copies the calls at the given indices of a packed row into another packed row.
   *
   * @param codes a buffer four times as long as the first row
   */
  static void select(byte[] from, int[] indices, byte[] codes, byte[] to, int offset) {
    int whole = indices.length - indices.length % CALLS_PER_BYTE;
    for (int b = 0; b < from.length; b++) {
      INT.set(codes, b * CALLS_PER_BYTE, CODES_OF_BYTE[from[b] & 0xff]);
    }
    for (int i = 0; i < whole; i += CALLS_PER_BYTE) {
      to[offset + (i >> 2)] =
          (byte)
              (codes[indices[i]]
                  | codes[indices[i + 1]] << 2
                  | codes[indices[i + 2]] << 4
                  | codes[indices[i + 3]] << 6);
    }
    int last = 0;
    for (int i = whole; i < indices.length; i++) {
      last |= codes[indices[i]] << shift(i);
      to[offset + whole / CALLS_PER_BYTE] = (byte) last;
    }
  }

  static void unpack(byte[] from, int offset, double[] into, int count) {
    int fullBytes = count / CALLS_PER_BYTE;
    for (int b = 0; b < fullBytes; b++) {
      int entry = (from[offset + b] & 0xff) * CALLS_PER_BYTE;
      int i = b * CALLS_PER_BYTE;
      into[i] = VALUES_OF_BYTE[entry];
      into[i + 1] = VALUES_OF_BYTE[entry + 1];
      into[i + 2] = VALUES_OF_BYTE[entry + 2];
      into[i + 3] = VALUES_OF_BYTE[entry + 3];
    }
    for (int i = fullBytes * CALLS_PER_BYTE; i < count; i++) {
      into[i] = value(from, offset, i);
    }
  }

  static double value(byte[] from, int offset, int index) {
    return VALUE_OF_CODE[code(from, offset, index)];
  }

  /** Counts the patients with 0, 1 and 2 copies. The bits past the last call must be 0. */
  static int[] count(byte[] from, int offset, int count) {
    int lows = 0;
    int highs = 0;
    int both = 0;
    int end = offset + (count + CALLS_PER_BYTE - 1) / CALLS_PER_BYTE;
    for (int b = offset, width; b < end; b += width) {
      width = end - b < Long.BYTES ? 1 : Long.BYTES;
      long bits = width == 1 ? from[b] & 0xff : (long) LONG.get(from, b);
      long low = bits & LOW_BITS;
      long high = (bits >>> 1) & LOW_BITS;
      lows += Long.bitCount(low);
      highs += Long.bitCount(high);
      both += Long.bitCount(low & high);
    }
    return new int[] {both, highs - both, count - lows - highs + both};
  }

  private static int code(byte[] row, int offset, int index) {
    return (row[offset + (index >> 2)] >> shift(index)) & 3;
  }

  private static int shift(int index) {
    return (index & 3) << 1;
  }
}
