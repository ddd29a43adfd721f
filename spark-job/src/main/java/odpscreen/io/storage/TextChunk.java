package odpscreen.io.storage;

import java.io.Serializable;

/** Whole lines of one file, as bytes. A line ends in LF, CRLF or CR, or with the file. */
public final class TextChunk implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int OFFSET_BITS = 45;

  private final int file;
  private final long offset;
  private final byte[] bytes;

  TextChunk(int file, long offset, byte[] bytes) {
    this.file = file;
    this.offset = offset;
    this.bytes = bytes;
  }

  /** The file's index in the list that was read. */
  public int file() {
    return file;
  }

  /** Where the first byte stands in the file's text. */
  public long offset() {
    return offset;
  }

  public byte[] bytes() {
    return bytes;
  }

  /** A number for the line at an index of {@link #bytes} that rises through all the files. */
  public long order(int index) {
    return ((long) file << OFFSET_BITS) + offset + index;
  }
}
