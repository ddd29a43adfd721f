package odpscreen.io.storage;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import org.apache.hadoop.fs.EtagSource;
import org.apache.hadoop.fs.FileStatus;
import org.jspecify.annotations.Nullable;

/**
 * One input file. It may be captured by a task's closure.
 *
 * @param uri qualified on the driver; it may hold credentials, so it is never shown
 * @param name what messages call the file
 * @param modified when it was last written, in milliseconds; 0 where that is unknown
 * @param version changes with the content where size and time may not; empty where the file system
 *     has nothing for that
 * @param held the content, where it was made in memory from what is stored
 */
public record SourceFile(
    java.net.URI uri,
    String name,
    long bytes,
    long modified,
    String version,
    @Nullable HeldBytes held)
    implements Serializable {
  public SourceFile(java.net.URI uri, String name, long bytes) {
    this(uri, name, bytes, 0, "", null);
  }

  static SourceFile of(java.net.URI uri, String name, FileStatus status) {
    return new SourceFile(
        uri, name, status.getLen(), status.getModificationTime(), versionOf(uri, status), null);
  }

  /**
   * An object store's tag, or when a local file's inode last changed, which no program can set
   * back.
   */
  private static String versionOf(java.net.URI uri, FileStatus status) {
    if (status instanceof EtagSource tagged) {
      return String.valueOf(tagged.getEtag());
    }
    try {
      return "file".equals(uri.getScheme())
          ? Files.getAttribute(java.nio.file.Path.of(uri.getPath()), "unix:ctime").toString()
          : "";
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException none) {
      return "";
    }
  }

  /** This file with other content under another name, such as a workbook's sheet as text. */
  public SourceFile holding(String shown, byte[] content) {
    return new SourceFile(uri, shown, content.length, modified, version, new HeldBytes(content));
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
