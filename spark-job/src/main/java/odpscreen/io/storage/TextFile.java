package odpscreen.io.storage;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * A file read as text. Offsets count the bytes of {@link #open}: unpacked, and in UTF-8 where the
 * file is in UTF-16 or UTF-32.
 *
 * @param start the offset of the first line wanted
 */
public record TextFile(SourceFile file, Compression compression, String charset, long start)
    implements Serializable {

  /** The whole text, less its byte-order mark. */
  public static TextFile of(FileHead head) {
    boolean marked =
        head.has(0, "\u00ef\u00bb\u00bf")
            || head.has(0, "\u00ff\u00fe")
            || head.has(0, "\u00fe\u00ff")
            || head.has(0, "\0\0\u00fe\u00ff");
    Charset charset = head.charset();
    // Java's UTF-32 decoders drop the mark themselves.
    int start = marked && !charset.name().startsWith("UTF-32") ? 3 : 0;
    return new TextFile(head.file(), head.compression(), charset.name(), start);
  }

  /** The whole text of a file that its format has shown to be text. */
  public static TextFile of(Storage storage, SourceFile file) {
    return of(FileHead.read(storage, file));
  }

  /** The whole text of a file that may turn out to be no text, which is then refused. */
  public static TextFile checked(Storage storage, SourceFile file) {
    FileHead head = FileHead.read(storage, file);
    ForeignFiles.requireText(head);
    return of(head);
  }

  /** The text from a later line on, such as the first after the header. */
  public TextFile from(long offset) {
    return new TextFile(file, compression, charset, offset);
  }

  public String name() {
    return file.name();
  }

  /** Whether its offsets are those of the stored bytes. */
  public boolean isSplittable() {
    return compression == Compression.NONE && charset.equals("UTF-8");
  }

  /** A guess at the text's size, for sizing partitions. */
  public long unpackedBytes() {
    return compression == Compression.NONE ? file.bytes() : 4 * file.bytes();
  }

  /** The text from offset 0. */
  @SuppressWarnings("deprecation") // The builder is missing from the commons-io of Spark 3.5.0.
  InputStream open(Storage storage) throws IOException {
    InputStream unpacked = storage.unpacked(file);
    return charset.equals("UTF-8")
        ? unpacked
        : new ReaderInputStream(
            new InputStreamReader(unpacked, Charset.forName(charset)), StandardCharsets.UTF_8);
  }

  /** The file and the line that holds an offset, with which a message starts. */
  String placeOf(Storage storage, long offset) {
    return name() + ", line " + lineAt(storage, offset);
  }

  /**
   * The number of the line that holds an offset. It reads the file up to there, so that a task
   * which starts in the middle of a file needs no count until it has an error to report.
   */
  public long lineAt(Storage storage, long offset) {
    try (InputStream text = new BufferedInputStream(open(storage))) {
      long line = 1;
      byte last = 0;
      byte[] buffer = new byte[1 << 16];
      for (long left = offset; left > 0; left -= buffer.length) {
        int read = text.readNBytes(buffer, 0, (int) Math.min(left, buffer.length));
        for (int i = 0; i < read; i++) {
          if (buffer[i] == '\r' || (buffer[i] == '\n' && last != '\r')) {
            line++;
          }
          last = buffer[i];
        }
      }
      return line;
    } catch (IOException e) {
      throw Storage.unreadable(file, e);
    }
  }
}
