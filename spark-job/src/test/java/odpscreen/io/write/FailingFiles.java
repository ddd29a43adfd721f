package odpscreen.io.write;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Local files that fail at one change. A rename is a copy and then a delete, as on an object store.
 */
final class FailingFiles extends FilterFileSystem {
  private static final Configuration HADOOP = new Configuration();

  private final boolean forGood;
  private int changesLeft;

  /**
   * @param forGood whether all later changes fail too, as they do for a process that was killed
   */
  FailingFiles(int changesLeft, boolean forGood) throws IOException {
    super(LocalFiles.of(new Path(URI.create("file:///")), HADOOP));
    this.changesLeft = changesLeft;
    this.forGood = forGood;
  }

  boolean failed() {
    return changesLeft < 0;
  }

  @Override
  public FSDataOutputStream create(Path path, boolean overwrite) throws IOException {
    change();
    return fs.create(path, overwrite);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    change();
    Files.copy(java.nio.file.Path.of(from.toUri()), java.nio.file.Path.of(to.toUri()));
    return delete(from, false);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    if (!exists(path)) {
      return false;
    }
    if (recursive && getFileStatus(path).isDirectory()) {
      for (var inner : listStatus(path)) {
        delete(inner.getPath(), true);
      }
    }
    change();
    return fs.delete(path, recursive);
  }

  private void change() throws IOException {
    changesLeft--;
    if (changesLeft == -1 || (forGood && changesLeft < 0)) {
      throw new IOException("No space left on device");
    }
  }
}
