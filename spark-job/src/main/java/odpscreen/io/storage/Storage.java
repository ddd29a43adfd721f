package odpscreen.io.storage;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import odpscreen.base.text.Redaction;
import odpscreen.base.text.Words;
import odpscreen.engine.Engine;
import odpscreen.engine.Shared;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.error.InputException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Users' files on any Hadoop file system, for the driver and, inside a closure, for executors. */
public final class Storage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:/");

  private final transient @Nullable Configuration onDriver;
  private final @Nullable Shared<Configuration> onExecutors;

  private Storage(Configuration onDriver, @Nullable Shared<Configuration> onExecutors) {
    this.onDriver = onDriver;
    this.onExecutors = onExecutors;
  }

  /** For the driver and for the tasks of an engine. It shares the settings: make one for a run. */
  public static Storage shared(Engine engine, Configuration settings) {
    return new Storage(settings, HadoopSettings.share(engine, settings));
  }

  /** For use on the driver alone, with a session's settings. */
  public static Storage of(SparkSession spark) {
    return of(HadoopSettings.of(spark));
  }

  /** For use in this JVM alone. */
  public static Storage of(Configuration settings) {
    return new Storage(settings, null);
  }

  public Configuration configuration() {
    return onDriver != null ? onDriver : Objects.requireNonNull(onExecutors).get();
  }

  /** A path as messages show it: no credentials and no control characters. */
  public static String shown(String path) {
    return Words.printable(Redaction.of(path));
  }

  /**
   * The files that a file, directory or glob names, in the order of their names; never none. Names
   * that start with a dot or an underscore are passed over, as Spark does.
   */
  public List<SourceFile> list(String given) {
    try {
      Path path = path(given);
      FileSystem system = fileSystem(path);
      Path qualified = system.makeQualified(path);
      FileStatus literal = status(system, qualified);
      if (literal != null && literal.isFile()) {
        return List.of(new SourceFile(qualified.toUri(), shown(given), literal.getLen()));
      }
      FileStatus[] found =
          literal != null ? new FileStatus[] {literal} : glob(system, qualified, given);
      if (found.length == 0) {
        throw notFound(given, qualified);
      }
      List<SourceFile> files = new ArrayList<>();
      for (FileStatus status : found) {
        if (literal != null || isVisible(status)) {
          gather(system, status, files, given);
        }
      }
      if (files.isEmpty()) {
        throw new InputException(shown(given) + " holds no files with data in them.");
      }
      files.sort(Comparator.comparing(SourceFile::uri));
      return files;
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException("Can't read " + shown(given) + ": " + reason(e));
    }
  }

  /** The file beside this one with another name, if it is there. */
  public Optional<SourceFile> sibling(SourceFile file, String fileName) {
    try {
      Path path = new Path(new Path(file.uri()).getParent(), path(fileName));
      FileStatus status = status(fileSystem(path), path);
      String folder = file.name().substring(0, file.name().lastIndexOf('/') + 1);
      return Optional.ofNullable(status)
          .map(found -> new SourceFile(path.toUri(), folder + shown(fileName), found.getLen()));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The bytes as they are stored, seekable. */
  public FSDataInputStream open(SourceFile file) throws IOException {
    if (file.held() != null) {
      return file.held().open();
    }
    Path path = new Path(file.uri());
    FileSystem system = fileSystem(path);
    if (onDriver == null && "file".equals(file.uri().getScheme())) {
      FileStatus here = status(system, path);
      if (here == null || here.getLen() != file.bytes()) {
        throw new InputException(
            "%s is on the driver's disk, but an executor %s. Put it where every machine can read it (hdfs://, s3://, gs:// or a shared mount), and don't change it during the run."
                .formatted(
                    file.name(),
                    here == null ? "can't see it" : "sees a file of another size there"));
      }
    }
    return system.open(path);
  }

  /** The bytes with any compression undone. */
  public InputStream unpacked(SourceFile file) throws IOException {
    FSDataInputStream stored = open(file);
    try {
      Compression compression = Compression.of(stored.readNBytes(Compression.SIGNATURE_BYTES));
      if (compression == Compression.BGZF) {
        requireLastBlock(file, stored);
      }
      if (file.bytes() > 0) {
        stored.seek(0);
      }
      return compression.unpack(file.name(), stored);
    } catch (IOException | RuntimeException e) {
      stored.close();
      throw e;
    }
  }

  /** What to throw when reading a file fails. */
  public static InputException unreadable(SourceFile file, IOException failure) {
    String reason = reason(failure);
    if (failure instanceof EOFException || reason.matches("(?i).*(unexpected end|truncated).*")) {
      return new InputException(
          file.name() + " is cut off: it ends before its data do. Copy or download it again.");
    }
    if (reason.matches("(?i).*(gzip|\\.gz stream|bzip2|crc|corrupt|block|huffman).*")
        && failure.getClass() == IOException.class) {
      return new InputException(
          file.name() + " is damaged (" + reason + "). Copy or download it again.");
    }
    return new InputException("Can't read " + file.name() + ": " + reason);
  }

  /** BGZF cut between two blocks is still valid gzip; only its empty last block shows it whole. */
  private static void requireLastBlock(SourceFile file, FSDataInputStream stored)
      throws IOException {
    byte[] unpackedSize = new byte[4];
    stored.readFully(file.bytes() - unpackedSize.length, unpackedSize);
    if (ByteBuffer.wrap(unpackedSize).getInt() != 0) {
      throw new EOFException();
    }
  }

  private static void gather(
      FileSystem system, FileStatus status, List<SourceFile> files, String given)
      throws IOException {
    if (status.isDirectory()) {
      for (FileStatus child : system.listStatus(status.getPath())) {
        if (isVisible(child)) {
          gather(system, child, files, given);
        }
      }
    } else if (status.getLen() > 0) {
      if (files.size() == Limits.FILES) {
        throw new InputException(
            "%s holds more than the limit of %s."
                .formatted(shown(given), Words.count(Limits.FILES, "file")));
      }
      Path path = status.getPath();
      String name = shown(path.toString().replaceFirst("^file:", ""));
      files.add(new SourceFile(path.toUri(), name, status.getLen()));
    }
  }

  private static boolean isVisible(FileStatus status) {
    String name = status.getPath().getName();
    return !name.startsWith(".") && !name.startsWith("_");
  }

  private static FileStatus[] glob(FileSystem system, Path pattern, String given)
      throws IOException {
    FileStatus[] found = given.matches("(?s).*[*?\\[{].*") ? system.globStatus(pattern) : null;
    return found == null ? new FileStatus[0] : found;
  }

  private static InputException notFound(String given, Path qualified) {
    String scheme = qualified.toUri().getScheme();
    String message = shown(given) + ": no such file";
    if (!SCHEME.matcher(given).lookingAt() && !"file".equals(scheme)) {
      return new InputException(
          "%s. On this cluster a path with no scheme means %s, so it was sought at %s. Copy it there, or give a full address such as s3://bucket/name or gs://bucket/name."
              .formatted(message, scheme.toUpperCase(Locale.ROOT), shown(qualified.toString())));
    }
    boolean relative = !SCHEME.matcher(given).lookingAt() && !given.startsWith("/");
    return new InputException(
        message + (relative ? " (looked for " + shown(qualified.toUri().getPath()) + ")." : "."));
  }

  private static @Nullable FileStatus status(FileSystem system, Path path) throws IOException {
    try {
      return system.getFileStatus(path);
    } catch (FileNotFoundException e) {
      return null;
    }
  }

  /** Hadoop would take the start of {@code run:2.csv} for a scheme. */
  private static Path path(String given) {
    boolean plain =
        given.contains(":") && !given.startsWith("/") && !SCHEME.matcher(given).lookingAt();
    return plain ? new Path(null, null, "./" + given) : new Path(given);
  }

  /** Local files are read raw: a checksum file goes stale when its data are edited by hand. */
  private FileSystem fileSystem(Path path) throws IOException {
    FileSystem system = path.getFileSystem(configuration());
    return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
  }

  private static String reason(Exception failure) {
    return shown(
        Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName()));
  }
}
