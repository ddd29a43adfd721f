package odpscreen.io.write;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import odpscreen.data.table.Cells;
import odpscreen.data.table.Table;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/**
 * Rows as bytes, which any serializer can send and which cost the driver little more than their
 * numbers.
 */
final class PackedRows implements Cells {
  private static final byte MISSING = 0;
  private static final byte TEXT = 1;
  private static final byte NUMBER = 2;
  private static final byte INTEGER = 3;
  private static final byte TRUE = 4;
  private static final byte FALSE = 5;

  /** Each chunk travels inside a task, and Spark warns of tasks above 1,000 KiB. */
  private static final int CHUNK_BYTES = 400_000;

  private ByteBuffer buffer = ByteBuffer.allocate(4096);

  private PackedRows() {}

  /** Packs a table's rows, in order, into at least one chunk. */
  static List<byte[]> pack(Table table) {
    List<byte[]> chunks = new ArrayList<>();
    PackedRows rows = new PackedRows();
    for (int row = 0; row < table.size(); row++) {
      if (rows.buffer.position() >= CHUNK_BYTES) {
        chunks.add(rows.drain());
      }
      table.row(row, rows);
    }
    chunks.add(rows.drain());
    return chunks;
  }

  static Iterator<Row> unpack(byte[] chunk, int columns) {
    ByteBuffer bytes = ByteBuffer.wrap(chunk);
    List<Row> rows = new ArrayList<>();
    while (bytes.hasRemaining()) {
      @Nullable Object[] cells = new Object[columns];
      for (int column = 0; column < columns; column++) {
        cells[column] = cell(bytes);
      }
      rows.add(RowFactory.create(cells));
    }
    return rows.iterator();
  }

  private static @Nullable Object cell(ByteBuffer bytes) {
    return switch (bytes.get()) {
      case TEXT -> {
        byte[] utf8 = new byte[bytes.getInt()];
        bytes.get(utf8);
        yield new String(utf8, StandardCharsets.UTF_8);
      }
      case NUMBER -> bytes.getDouble();
      case INTEGER -> bytes.getInt();
      case TRUE -> true;
      case FALSE -> false;
      default -> null;
    };
  }

  @Override
  public void text(String value) {
    byte[] utf8 = value.getBytes(StandardCharsets.UTF_8);
    start(TEXT, Integer.BYTES + utf8.length).putInt(utf8.length).put(utf8);
  }

  @Override
  public void number(double value) {
    start(NUMBER, Double.BYTES).putDouble(value);
  }

  @Override
  public void integer(int value) {
    start(INTEGER, Integer.BYTES).putInt(value);
  }

  @Override
  public void flag(boolean value) {
    start(value ? TRUE : FALSE, 0);
  }

  @Override
  public void missing() {
    start(MISSING, 0);
  }

  private ByteBuffer start(byte kind, int length) {
    if (buffer.remaining() <= length) {
      buffer = ByteBuffer.allocate(2 * (buffer.capacity() + length)).put(buffer.flip());
    }
    return buffer.put(kind);
  }

  private byte[] drain() {
    byte[] chunk = Arrays.copyOf(buffer.array(), buffer.position());
    buffer.clear();
    return chunk;
  }
}
