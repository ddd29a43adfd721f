package odpscreen.testing;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.RawLocalFileSystem;

/**
 * Local files under another scheme, of which a test can forbid any further reading without changing
 * them.
 */
public final class LockableFiles extends RawLocalFileSystem {
  private static final Set<String> LOCKED = ConcurrentHashMap.newKeySet();

  public static String address(Path file) {
    TestSpark.context()
        .hadoopConfiguration()
        .set("fs.lockable.impl", LockableFiles.class.getName());
    return "lockable://" + file.toAbsolutePath();
  }

  public static void lock(Path file) {
    LOCKED.add(file.toAbsolutePath().toString());
  }

  public static boolean isLocked(Path file) {
    return LOCKED.contains(file.toAbsolutePath().toString());
  }

  @Override
  public URI getUri() {
    return URI.create("lockable:///");
  }

  @Override
  public FSDataInputStream open(org.apache.hadoop.fs.Path path, int bufferSize) throws IOException {
    if (LOCKED.contains(path.toUri().getPath())) {
      throw new IOException("it was read again");
    }
    return super.open(path, bufferSize);
  }
}
