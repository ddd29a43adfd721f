package odpscreen.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import odpscreen.base.choice.TableFormat;
import odpscreen.base.parallel.Threads;
import odpscreen.data.table.Table;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The directory in which a command writes its files, which stay unseen until all are whole. */
public final class Staging {
  static final String PREFIX = "_odp-screen-staging-";

  private final FileSystem files;
  private final Path root;
  private final List<String> owned;
  private boolean discarded;

  Staging(FileSystem files, Path out, List<String> owned) {
    this.files = files;
    this.root = new Path(out, PREFIX + UUID.randomUUID());
    this.owned = owned;
  }

  /** Creates a file to be written from the driver. The caller closes it. */
  public synchronized OutputStream create(String name) throws IOException {
    if (discarded) {
      throw new IOException("the run was stopped");
    }
    return files.create(path(name), true);
  }

  /** Writes a file of text in UTF-8. */
  public void text(String name, String content) throws IOException {
    try (OutputStream out = create(name)) {
      out.write(content.getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Writes a table to the file that has its name and the format's extension. */
  public void table(String name, Table table, TableFormat format, Threads threads)
      throws IOException {
    try (OutputStream out = create(format.fileName(name))) {
      switch (format) {
        case TSV -> TsvWriter.write(table, out, threads);
        case PARQUET -> ParquetTableWriter.write(table, out);
      }
    }
  }

  /**
   * Returns the full path at which executors or Spark SQL may write this file or directory.
   * Checksum files and {@code _SUCCESS} are not moved into the result.
   */
  public Path path(String name) {
    if (!owned.contains(name)) {
      throw new IllegalArgumentException(name + " is not among " + owned);
    }
    return new Path(root, name);
  }

  /** Returns a directory for files that are not part of the result, such as parts to be joined. */
  public Path scratch() {
    return new Path(root, "_scratch");
  }

  /** Returns the file system of {@link #path} and {@link #scratch}, for the driver. */
  public FileSystem fileSystem() {
    return files;
  }

  Path root() {
    return root;
  }

  synchronized void discard() throws IOException {
    discarded = true;
    files.delete(root, true);
  }
}
