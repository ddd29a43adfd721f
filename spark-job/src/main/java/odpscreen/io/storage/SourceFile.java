package odpscreen.io.storage;

import java.io.Serializable;
import org.apache.hadoop.fs.FileStatus;
import org.jspecify.annotations.Nullable;

/**
 * One input file. It may be captured by a task's closure.
 *
 * @param uri qualified on the driver; it may hold credentials, so it is never shown
 * @param name what messages call the file
 * @param modified when it was last written, in milliseconds; 0 where that is unknown
 * @param held the content, where it was made in memory from what is stored
 */
public record SourceFile(
    java.net.URI uri, String name, long bytes, long modified, @Nullable HeldBytes held)
    implements Serializable {
  public SourceFile(java.net.URI uri, String name, long bytes) {
    this(uri, name, bytes, 0, null);
  }

  static SourceFile of(java.net.URI uri, String name, FileStatus status) {
    return new SourceFile(uri, name, status.getLen(), status.getModificationTime(), null);
  }

  /** This file with other content under another name, such as a workbook's sheet as text. */
  public SourceFile holding(String shown, byte[] content) {
    return new SourceFile(uri, shown, content.length, modified, new HeldBytes(content));
  }

  /** The last part of the path. */
  public String fileName() {
    String path = uri.getPath();
    return path.substring(path.lastIndexOf('/') + 1);
  }

  @Override
  public String toString() {
    return name;
  }
}
