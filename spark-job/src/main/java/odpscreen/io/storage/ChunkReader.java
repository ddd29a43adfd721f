package odpscreen.io.storage;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import odpscreen.error.InputException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;

/** Cuts a text, or a byte range of it, into chunks of whole lines. */
public final class ChunkReader implements Iterator<TextChunk>, AutoCloseable {
  private static final int MOST_LINES_TO_A_CUT = 16;

  /** So many zero bytes in a row are a part of the file that was never written. */
  static final int ZERO_RUN = 8;

  private final Storage storage;
  private final TextFile text;
  private final int file;
  private final int chunkBytes;
  private final InputStream stream;
  private final long end;
  private long offset;
  private @Nullable TextChunk ahead;
  private boolean closed;

  private ChunkReader(
      Storage storage,
      TextFile text,
      int file,
      int chunkBytes,
      InputStream stream,
      long offset,
      long end) {
    this.storage = storage;
    this.text = text;
    this.file = file;
    this.chunkBytes = chunkBytes;
    this.stream = new BufferedInputStream(stream);
    this.offset = offset;
    this.end = end;
  }

  /** All of a text from its start. */
  public static ChunkReader whole(Storage storage, TextFile text, int file, int chunkBytes) {
    try {
      InputStream stream = text.open(storage);
      try {
        // The start is read and dropped, because some streams can't skip to their very end.
        byte[] skipped = new byte[1 << 13];
        for (long left = text.start(); left > 0; left -= skipped.length) {
          stream.readNBytes(skipped, 0, (int) Math.min(left, skipped.length));
        }
      } catch (IOException e) {
        stream.close();
        throw e;
      }
      return new ChunkReader(storage, text, file, chunkBytes, stream, text.start(), Long.MAX_VALUE);
    } catch (IOException e) {
      throw Storage.unreadable(text.file(), e);
    }
  }

  /**
   * Reads a splittable text from the first cut between lines after {@code from} to the first after
   * {@code to}.
   */
  static ChunkReader range(
      Storage storage, TextFile text, int file, int chunkBytes, long from, long to) {
    try {
      FSDataInputStream stream = storage.open(text.file());
      try {
        long end = cutAfter(storage, text, stream, to);
        long start = from == text.start() ? from : cutAfter(storage, text, stream, from);
        if (start < end) {
          stream.seek(start);
        }
        return new ChunkReader(storage, text, file, chunkBytes, stream, start, end);
      } catch (IOException | RuntimeException e) {
        stream.close();
        throw e;
      }
    } catch (IOException e) {
      throw Storage.unreadable(text.file(), e);
    }
  }

  private static long cutAfter(
      Storage storage, TextFile text, FSDataInputStream stream, long offset) throws IOException {
    if (offset >= text.file().bytes()) {
      return text.file().bytes();
    }
    stream.seek(offset);
    return offset
        + readToCut(storage, text, new BufferedInputStream(stream), offset, Long.MAX_VALUE).length;
  }

  /**
   * Reads the rest of a line, and on until two lines in a row have paired quotes, so that a quoted
   * cell with a line break in it stays in one chunk. A CRLF is never split.
   */
  private static byte[] readToCut(
      Storage storage, TextFile text, InputStream stream, long offset, long most)
      throws IOException {
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 12];
    int lines = 0;
    int pairedLines = 0;
    int lineBytes = 0;
    boolean paired = true;
    boolean lineEnded = false;
    byte last = 0;
    while (true) {
      stream.mark(buffer.length);
      int count = stream.readNBytes(buffer, 0, (int) Math.min(buffer.length, most - read.size()));
      if (count == 0) {
        return read.toByteArray();
      }
      for (int i = 0; i < count; i++) {
        byte next = buffer[i];
        if (lineEnded && !(last == '\r' && next == '\n')) {
          pairedLines = paired && lines > 0 ? pairedLines + 1 : 0;
          if (pairedLines == 2
              || ++lines > MOST_LINES_TO_A_CUT
              || read.size() > Limits.LINE_BYTES) {
            stream.reset();
            read.write(stream.readNBytes(i));
            return read.toByteArray();
          }
          paired = true;
          lineBytes = 0;
        }
        lineEnded = next == '\n' || next == '\r';
        paired ^= next == '"';
        last = next;
        if (++lineBytes > Limits.LINE_BYTES) {
          String line = text.placeOf(storage, offset + read.size() + i);
          throw next == 0 ? zeroed(line) : Limits.lineTooLong(line);
        }
      }
      read.write(buffer, 0, count);
    }
  }

  @Override
  public boolean hasNext() {
    if (ahead == null && !closed) {
      ahead = read();
    }
    return ahead != null;
  }

  @Override
  public TextChunk next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    TextChunk chunk = Objects.requireNonNull(ahead);
    ahead = null;
    return chunk;
  }

  private @Nullable TextChunk read() {
    try {
      byte[] body = new byte[(int) Math.max(0, Math.min(chunkBytes, end - offset))];
      int count = stream.readNBytes(body, 0, body.length);
      if (count == 0) {
        close();
        return null;
      }
      byte[] rest = readToCut(storage, text, stream, offset + count, end - offset - count);
      byte[] bytes = Arrays.copyOf(body, count + rest.length);
      System.arraycopy(rest, 0, bytes, count, rest.length);
      refuseZeros(bytes);
      TextChunk chunk = new TextChunk(file, offset, bytes);
      offset += bytes.length;
      return chunk;
    } catch (IOException e) {
      throw Storage.unreadable(text.file(), e);
    }
  }

  /** Zeros in a row's last cell would else hide the loss of all the rows that they replaced. */
  private void refuseZeros(byte[] bytes) {
    if (bytes[bytes.length - 1] == 0) {
      throw zeroed(text.placeOf(storage, offset + bytes.length - 1));
    }
    for (int at = 0; at < bytes.length; at += ZERO_RUN) {
      int from = at;
      int to = at;
      while (to < bytes.length && bytes[to] == 0 && to - at < ZERO_RUN) {
        to++;
      }
      while (to > at && from > 0 && bytes[from - 1] == 0) {
        from--;
      }
      if (to - from >= ZERO_RUN) {
        throw zeroed(text.placeOf(storage, offset + from));
      }
    }
  }

  static InputException zeroed(String location) {
    return new InputException(
        location
            + ": the file is damaged. Zero bytes stand in place of its text, as when a copy or a download is cut off. Copy or download it again.");
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      stream.close();
    } catch (IOException e) {
      throw Storage.unreadable(text.file(), e);
    }
  }
}
