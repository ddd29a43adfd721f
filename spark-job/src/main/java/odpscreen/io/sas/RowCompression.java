package odpscreen.io.sas;

import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** Unpacks one row of a compressed SAS data set. */
final class RowCompression {
  private final ByteBuffer packed;
  private final ByteBuffer row;

  private RowCompression(byte[] packed, int length) {
    this.packed = ByteBuffer.wrap(packed);
    this.row = ByteBuffer.allocate(length);
  }

  /** {@code binary} is for COMPRESS=BINARY; COMPRESS=CHAR codes the runs of one byte. */
  static byte[] unpack(byte[] packed, int length, boolean binary) {
    RowCompression unpacking = new RowCompression(packed, length);
    try {
      while (unpacking.packed.hasRemaining()) {
        if (binary) {
          unpacking.readGroup();
        } else {
          unpacking.readRun();
        }
      }
    } catch (BufferOverflowException | BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new Damage("a compressed row can't be unpacked");
    }
    if (unpacking.row.hasRemaining()) {
      throw new Damage("a compressed row is too short");
    }
    return unpacking.row.array();
  }

  /** A command is the high half of a byte, and the low half is part of its length. */
  private void readRun() {
    int control = next();
    int command = control >> 4;
    int low = control & 0xf;
    switch (command) {
      case 0, 1 -> copy(4096 * command + 256 * low + next() + 64);
      case 2 -> copy(low + 96);
      case 4 -> repeat(256 * low + next() + 18, next());
      case 5, 6, 7 -> repeat(256 * low + next() + 17, filler(command - 5));
      case 8, 9, 10, 11 -> copy(16 * (command - 8) + low + 1);
      case 12 -> repeat(low + 3, next());
      case 13, 14, 15 -> repeat(low + 2, filler(command - 13));
      default -> throw new Damage("a compressed row has an unknown command");
    }
  }

  private static int filler(int kind) {
    return "@ \0".charAt(kind);
  }

  /**
   * Ross's method: 16 bits say which of the next 16 items are commands, and which are bytes as they
   * stand.
   */
  private void readGroup() {
    int commands = Short.toUnsignedInt(packed.getShort());
    for (int bit = 1 << 15; bit > 0 && packed.hasRemaining(); bit >>= 1) {
      if ((commands & bit) == 0) {
        copy(1);
        continue;
      }
      int control = next();
      int low = control & 0xf;
      switch (control >> 4) {
        case 0 -> repeat(low + 3, next());
        case 1 -> repeat(low + 16 * next() + 19, next());
        case 2 -> copyBack(low + 16 * next() + 3, next() + 16);
        default -> copyBack(low + 16 * next() + 3, control >> 4);
      }
    }
  }

  private int next() {
    return packed.get() & 0xff;
  }

  private void copy(int count) {
    for (int i = 0; i < count; i++) {
      row.put(packed.get());
    }
  }

  private void repeat(int count, int value) {
    for (int i = 0; i < count; i++) {
      row.put((byte) value);
    }
  }

  private void copyBack(int distance, int count) {
    for (int i = 0; i < count; i++) {
      row.put(row.get(row.position() - distance));
    }
  }
}
