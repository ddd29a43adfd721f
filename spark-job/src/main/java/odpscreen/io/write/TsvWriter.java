package odpscreen.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import odpscreen.base.parallel.Threads;
import odpscreen.data.table.Cells;
import odpscreen.data.table.Table;

/** Writes a table as tab-separated UTF-8, a few hundred rows at a time on each core. */
final class TsvWriter {
  private static final int CHUNK_ROWS = 512;
  private static final int CHUNKS_PER_THREAD = 8;
  private static final int MAX_THREADS = 8;

  private TsvWriter() {}

  static void write(Table table, OutputStream out, Threads threads) throws IOException {
    Lines header = new Lines();
    table.fields().forEach(field -> header.text(field.name()));
    header.endRow();
    header.drainTo(out);

    Lines[] chunks = new Lines[CHUNKS_PER_THREAD * Math.min(MAX_THREADS, threads.count())];
    Arrays.setAll(chunks, chunk -> new Lines());
    for (int start = 0; start < table.size(); start += chunks.length * CHUNK_ROWS) {
      int first = start;
      for (Lines chunk :
          threads.map(
              chunks.length, index -> format(table, first + index * CHUNK_ROWS, chunks[index]))) {
        chunk.drainTo(out);
      }
    }
  }

  private static Lines format(Table table, int first, Lines lines) {
    int end = Math.min(table.size(), first + CHUNK_ROWS);
    table.rows(Math.min(first, end), end, lines, lines::endRow);
    return lines;
  }

  /**
   * A buffer of formatted rows. Every cell is followed by a tab, and a row's last tab becomes a
   * newline.
   */
  private static final class Lines implements Cells {
    private static final byte[] TRUE = "true".getBytes(StandardCharsets.UTF_8);
    private static final byte[] FALSE = "false".getBytes(StandardCharsets.UTF_8);

    private byte[] bytes = new byte[4096];
    private int size;

    @Override
    public void text(String value) {
      cell(TsvText.name(value));
    }

    @Override
    public void annotation(String value) {
      cell(TsvText.annotation(value));
    }

    @Override
    public void number(double value) {
      reserve(Decimals.LONGEST + 1);
      size = Decimals.write(value, bytes, size);
      bytes[size++] = '\t';
    }

    @Override
    public void exactNumber(double value) {
      cell(Double.toString(value));
    }

    @Override
    public void integer(int value) {
      number(value);
    }

    @Override
    public void flag(boolean value) {
      cell(value ? TRUE : FALSE);
    }

    @Override
    public void missing() {
      number(Double.NaN);
    }

    void endRow() {
      bytes[size - 1] = '\n';
    }

    void drainTo(OutputStream out) throws IOException {
      out.write(bytes, 0, size);
      size = 0;
    }

    private void cell(String text) {
      cell(text.getBytes(StandardCharsets.UTF_8));
    }

    private void cell(byte[] utf8) {
      reserve(utf8.length + 1);
      System.arraycopy(utf8, 0, bytes, size, utf8.length);
      size += utf8.length;
      bytes[size++] = '\t';
    }

    private void reserve(int more) {
      if (size + more > bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * (size + more));
      }
    }
  }
}
