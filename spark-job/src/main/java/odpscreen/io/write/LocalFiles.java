package odpscreen.io.write;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Hadoop's local file system, but with no {@code .crc} beside each file and no {@code chmod}
 * process for each, so that files take the user's own umask.
 */
final class LocalFiles extends RawLocalFileSystem {
  private LocalFiles() {}

  /** Returns the file system with which to write this path. */
  static FileSystem of(Path path, Configuration configuration) throws IOException {
    FileSystem files = path.getFileSystem(configuration);
    if (!(files instanceof LocalFileSystem)) {
      return files;
    }
    LocalFiles local = new LocalFiles();
    local.initialize(URI.create("file:///"), configuration);
    return local;
  }

  /**
   * Says whether a path is a symbolic link. A link is moved as it is, since its target is not ours.
   */
  static boolean isLink(FileSystem files, Path path) {
    return files instanceof LocalFiles local
        && Files.isSymbolicLink(local.pathToFile(path).toPath());
  }

  /** Returns a path with its links followed, so that two spellings of it compare equal. */
  static String resolved(FileSystem files, Path path) throws IOException {
    if (files instanceof LocalFiles local) {
      File file = local.pathToFile(path);
      return file.getCanonicalFile().toURI().getPath().replaceAll("/$", "");
    }
    return path.toUri().getPath();
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}
}
