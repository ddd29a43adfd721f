package odpscreen.io.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that a user's path names.
 *
 * @param given the path as the user wrote it
 */
record FileListing(FileSystem system, String given) {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:/");

  static boolean hasScheme(String path) {
    return SCHEME.matcher(path).lookingAt();
  }

  /** A file's status, or null if there is no such file. */
  static @Nullable FileStatus status(FileSystem system, Path path) throws IOException {
    try {
      return system.getFileStatus(path);
    } catch (FileNotFoundException e) {
      return null;
    }
  }

  /** Takes the path for a file or a directory if there is one of that name, and else for a glob. */
  List<SourceFile> list(Path path) throws IOException {
    Path qualified = system.makeQualified(path);
    FileStatus literal = status(system, qualified);
    if (literal != null && literal.isFile()) {
      return List.of(SourceFile.of(qualified.toUri(), Storage.shown(given), literal));
    }
    FileStatus[] found = literal != null ? new FileStatus[] {literal} : glob(qualified);
    if (found.length == 0) {
      throw notFound(qualified);
    }
    List<SourceFile> files = new ArrayList<>();
    for (FileStatus status : found) {
      if (literal != null || isVisible(status)) {
        gather(status, files);
      }
    }
    if (files.isEmpty()) {
      throw new InputException(Storage.shown(given) + " holds no files with data in them.");
    }
    files.sort(Comparator.comparing(SourceFile::uri));
    return files;
  }

  private void gather(FileStatus status, List<SourceFile> files) throws IOException {
    if (status.isDirectory()) {
      for (FileStatus child : system.listStatus(status.getPath())) {
        if (isVisible(child)) {
          gather(child, files);
        }
      }
    } else if (status.getLen() > 0) {
      if (files.size() == Limits.FILES) {
        throw new InputException(
            "%s holds more than the limit of %s."
                .formatted(Storage.shown(given), Words.count(Limits.FILES, "file")));
      }
      Path path = status.getPath();
      String name = Storage.shown(path.toString().replaceFirst("^file:", ""));
      files.add(SourceFile.of(path.toUri(), name, status));
    }
  }

  private static boolean isVisible(FileStatus status) {
    String name = status.getPath().getName();
    return !name.startsWith(".") && !name.startsWith("_");
  }

  private FileStatus[] glob(Path pattern) throws IOException {
    FileStatus[] found = given.matches("(?s).*[*?\\[{].*") ? system.globStatus(pattern) : null;
    return found == null ? new FileStatus[0] : found;
  }

  private InputException notFound(Path qualified) {
    String scheme = qualified.toUri().getScheme();
    String message = Storage.shown(given) + ": no such file";
    if (!hasScheme(given) && !"file".equals(scheme)) {
      return new InputException(
          "%s. On this cluster a path with no scheme means %s, so it was sought at %s. Copy it there, or give a full address such as s3://bucket/name or gs://bucket/name."
              .formatted(
                  message, scheme.toUpperCase(Locale.ROOT), Storage.shown(qualified.toString())));
    }
    boolean relative = !hasScheme(given) && !given.startsWith("/");
    return new InputException(
        message
            + (relative
                ? " (looked for " + Storage.shown(qualified.toUri().getPath()) + ")."
                : "."));
  }
}
