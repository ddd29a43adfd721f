package odpscreen.io.storage;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
import org.jspecify.annotations.Nullable;

/** Users' files on any Hadoop file system, for the driver and, inside a closure, for executors. */
public final class Storage implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A path's last directory, unless that is its host, or dots. */
  private static final Pattern LAST_FOLDER =
      Pattern.compile("(?<=^|/)(?<!://)(?!\\.\\.?/)[^/:]+/$");

  private final transient @Nullable Configuration onDriver;
  private final @Nullable Shared<Configuration> onExecutors;
  private final transient @Nullable List<Lookup> lookups = new ArrayList<>();

  /** Some files that the driver found, and the way to find them again. */
  private record Lookup(List<SourceFile> found, Supplier<List<SourceFile>> again) {}

  private Storage(Configuration onDriver, @Nullable Shared<Configuration> onExecutors) {
    this.onDriver = onDriver;
    this.onExecutors = onExecutors;
  }

  /**
   * Storage for the driver and for an engine's tasks. It broadcasts the settings: make one for a
   * run.
   */
  public static Storage shared(Engine engine, Configuration settings) {
    return new Storage(settings, HadoopSettings.share(engine, settings));
  }

  /** Storage that no task may take to another process. */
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
    return list(given, files -> files);
  }

  /** Those of a path's files that are wanted. */
  public List<SourceFile> list(String given, UnaryOperator<List<SourceFile>> wanted) {
    return noted(
        () -> {
          try {
            Path path = path(given);
            return wanted.apply(new FileListing(fileSystem(path), given).list(path));
          } catch (IOException | IllegalArgumentException e) {
            throw unreadable(given, e);
          }
        });
  }

  /** The file of this name, if it is there. */
  public Optional<SourceFile> find(String given) {
    return noted(
            () -> {
              try {
                Path path = path(given);
                FileSystem system = fileSystem(path);
                return Stream.ofNullable(FileListing.status(system, path))
                    .filter(FileStatus::isFile)
                    .map(
                        status ->
                            SourceFile.of(system.makeQualified(path).toUri(), shown(given), status))
                    .toList();
              } catch (IOException | IllegalArgumentException e) {
                throw unreadable(given, e);
              }
            })
        .stream()
        .findFirst();
  }

  /** Whether there is a file or a directory of this name. */
  public boolean exists(String given) {
    try {
      Path path = path(given);
      return FileListing.status(fileSystem(path), path) != null;
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(given, e);
    }
  }

  /** Every input file that the driver has listed so far, or found beside another. */
  public List<SourceFile> found() {
    return Objects.requireNonNull(lookups).stream()
        .flatMap(lookup -> lookup.found.stream())
        .distinct()
        .toList();
  }

  private List<SourceFile> noted(Supplier<List<SourceFile>> lookup) {
    List<SourceFile> found = lookup.get();
    if (lookups != null) {
      lookups.add(new Lookup(found, lookup));
    }
    return found;
  }

  /**
   * Does work that reads the files found so far, and refuses its result if any of them has changed.
   * A change is reported in place of a failure too, as it is the likely cause.
   */
  public <T> T unchangedDuring(Supplier<T> work) {
    T result;
    try {
      result = work.get();
    } catch (Exception failure) {
      requireUnchanged();
      throw failure;
    }
    requireUnchanged();
    return result;
  }

  /**
   * Refuses a file that has changed since it was found. Each is sought in the way that found it,
   * since an object store rounds its times differently in a listing.
   */
  public void requireUnchanged() {
    for (Lookup lookup : Objects.requireNonNull(lookups)) {
      Set<SourceFile> now;
      try {
        now = Set.copyOf(lookup.again.get());
      } catch (InputException gone) {
        now = Set.of();
      }
      for (SourceFile file : lookup.found) {
        if (!now.contains(file)) {
          throw new InputException(
              file.name()
                  + " was changed, replaced or removed during the run, so what was read of it may be a mix of two versions. Run again, and leave the inputs as they are until the run ends.");
        }
      }
    }
  }

  /** A path that names the same files from any directory. */
  public String absolute(String given) {
    try {
      Path path = path(given);
      return FileListing.hasScheme(given) || given.startsWith("/")
          ? given
          : fileSystem(path).makeQualified(path).toString().replaceFirst("^file:", "");
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(given, e);
    }
  }

  /**
   * What a path means where it stands in a file: a relative one starts from that file's directory.
   */
  public static String relativeTo(String file, String given) {
    if (given.isEmpty() || FileListing.hasScheme(given) || given.startsWith("/")) {
      return given;
    }
    String folder = file.substring(0, file.lastIndexOf('/') + 1);
    String rest = given;
    for (Matcher last = LAST_FOLDER.matcher(folder);
        rest.startsWith("../") && last.find();
        last.reset(folder)) {
      folder = folder.substring(0, last.start());
      rest = rest.substring("../".length());
    }
    return folder + rest;
  }

  /** All of a small file's text, which must be no longer than so many bytes. */
  public String text(SourceFile file, int mostBytes) {
    try (InputStream in = TextFile.checked(this, file).open(this)) {
      byte[] bytes = in.readNBytes(mostBytes + 1);
      if (bytes.length > mostBytes) {
        throw new InputException(
            "%s is over the limit of %d MB for such a file. Check that it is the right one."
                .formatted(file.name(), mostBytes >> 20));
      }
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString()
          .replaceFirst("^\\uFEFF", "");
    } catch (CharacterCodingException e) {
      throw new InputException(file.name() + " is not UTF-8 text. Save it as that.", e);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The file beside this one with another name, if it is there. */
  public Optional<SourceFile> sibling(SourceFile file, String fileName) {
    return noted(
            () -> {
              try {
                Path path = new Path(new Path(file.uri()).getParent(), path(fileName));
                FileStatus status = FileListing.status(fileSystem(path), path);
                String folder = file.name().substring(0, file.name().lastIndexOf('/') + 1);
                return Stream.ofNullable(status)
                    .map(found -> SourceFile.of(path.toUri(), folder + shown(fileName), found))
                    .toList();
              } catch (IOException e) {
                throw unreadable(file, e);
              }
            })
        .stream()
        .findFirst();
  }

  /** The bytes as they are stored, seekable. */
  public FSDataInputStream open(SourceFile file) throws IOException {
    if (file.held() != null) {
      return file.held().open();
    }
    Path path = new Path(file.uri());
    FileSystem system = fileSystem(path);
    if (onDriver == null && "file".equals(file.uri().getScheme())) {
      FileStatus seen = FileListing.status(system, path);
      if (seen == null || seen.getLen() != file.bytes()) {
        throw new InputException(
            "%s is on the driver's disk, but an executor %s. Put it where every machine can read it (hdfs://, s3://, gs:// or a shared mount), and don't change it during the run."
                .formatted(
                    file.name(),
                    seen == null ? "can't see it" : "sees a file of another size there"));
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

  private static InputException unreadable(String given, Exception failure) {
    return new InputException("Can't read " + shown(given) + ": " + reason(failure));
  }

  /** What to throw when reading a file fails. */
  public static InputException unreadable(SourceFile file, IOException failure) {
    String reason = reason(failure);
    if (failure instanceof EOFException || reason.matches("(?i).*(unexpected end|truncated).*")) {
      return new InputException(
          file.name() + " is cut off: it ends before its data do. Copy or download it again.");
    }

    if (reason.matches("(?i).*(memory would be needed|too much memory).*")) {
      return new InputException(
          file.name()
              + " was packed with a window too large to unpack here. Unpack it, or pack it again with the usual settings.");
    }
    if (failure.getClass().getName().matches(".*\\.(xz|zstd)\\..*")
        || (reason.matches("(?i).*(gzip|\\.gz stream|bzip2|crc|corrupt|block|huffman).*")
            && failure.getClass() == IOException.class)) {
      return new InputException(
          file.name() + " is damaged (" + reason + "). Copy or download it again.");
    }
    return new InputException("Can't read " + file.name() + ": " + reason);
  }

  /**
   * Refuses BGZF that lacks its empty last block. Cut between two blocks, it is still valid gzip.
   */
  private static void requireLastBlock(SourceFile file, FSDataInputStream stored)
      throws IOException {
    byte[] unpackedSize = new byte[4];
    stored.readFully(file.bytes() - unpackedSize.length, unpackedSize);
    if (ByteBuffer.wrap(unpackedSize).getInt() != 0) {
      throw new EOFException();
    }
  }

  /** Parses a path. Hadoop alone would take the start of {@code run:2.csv} for a scheme. */
  private static Path path(String given) {
    boolean plain = given.contains(":") && !given.startsWith("/") && !FileListing.hasScheme(given);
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
