package odpscreen.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import odpscreen.base.text.Redaction;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.ShutdownHookManager;

/**
 * A command's {@code --out}, on any Hadoop file system. It gets a whole result or stays as it was,
 * and other runs are kept out until it is written or closed.
 */
public final class ResultDirectory implements AutoCloseable {
  /** Writes a result's files. */
  public interface Content {
    void writeTo(Staging staging) throws IOException;
  }

  /** The folder that holds the earlier result while a new one is moved into place. */
  public static final String BACKUP = "_odp-screen-backup";

  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][\\w+.-]*:/");

  private final FileSystem files;
  private final Path path;
  private final String shown;
  private final boolean overwrite;
  private final List<String> owned;
  private final Staging staging;
  private final OutLock lock;
  private final Runnable onExit = this::close;
  private boolean isNew;
  private boolean delivered;
  private boolean closed;

  ResultDirectory(
      FileSystem files,
      Path path,
      String shown,
      boolean overwrite,
      List<String> owned,
      OutLock lock) {
    this.files = files;
    this.path = files.makeQualified(path);
    this.shown = shown;
    this.overwrite = overwrite;
    this.owned = List.copyOf(owned);
    this.staging = new Staging(files, this.path, this.owned);
    this.lock = lock;
  }

  /**
   * Takes the lock, undoes what a killed run left, and checks that a result may be written and can
   * be.
   *
   * @param owned every file or directory that the command may write, and so may replace. The last
   *     marks a whole result: it must be one file, and always be written.
   */
  public static ResultDirectory claim(
      Configuration configuration, String out, boolean overwrite, List<String> owned) {
    if (out.isBlank()) {
      throw new InputException("--out is empty. Name a directory, such as --out results.");
    }
    String shown = Words.printable(Redaction.of(out));
    try {
      FileSystem files = LocalFiles.of(pathOf(out), configuration);
      Path path = files.makeQualified(pathOf(out));
      boolean isNew = !files.exists(path);
      if (!isNew && !files.getFileStatus(path).isDirectory()) {
        throw new InputException("--out " + shown + " is a file. Name a directory.");
      }
      OutLock lock = OutLock.take(files, path, OutLock.BEAT);
      if (lock == null) {
        throw inUse(shown);
      }
      ResultDirectory directory = new ResultDirectory(files, path, shown, overwrite, owned, lock);
      directory.isNew = isNew;
      directory.prepare();
      return directory;
    } catch (IOException | IllegalArgumentException | FSError e) {
      throw unwritable(shown, e);
    } catch (RuntimeException e) {
      if (e.getCause() instanceof ClassNotFoundException missing) {
        throw new InputException(
            "--out %s needs a file system connector that is not on the class path (%s). Add it, for example with spark-submit --packages."
                .formatted(shown, missing.getMessage()),
            e);
      }
      throw e;
    }
  }

  /** Returns the result's full path, with no credential. */
  public String location() {
    URI uri = path.toUri();
    return Redaction.of("file".equals(uri.getScheme()) ? uri.getPath() : path.toString());
  }

  /** Refuses to go on if writing would replace one of these input files, directories or globs. */
  public void protect(List<String> inputs) {
    if (!overwrite) {
      return;
    }
    try {
      for (String input : inputs) {
        for (FileStatus match : matches(input)) {
          refuseIfOwned(match);
        }
      }
    } catch (IOException e) {
      throw unwritable(shown, e);
    }
  }

  /**
   * Removes the result that is there, its marker first. The directory goes too if it stays empty.
   */
  public synchronized void retract() {
    try {
      for (int i = owned.size() - 1; i >= 0; i--) {
        files.delete(new Path(path, owned.get(i)), true);
      }
      isNew = true;
    } catch (IOException | FSError e) {
      throw unwritable(shown, e);
    }
  }

  /** Writes a small file at once, as no part of the result. */
  public void note(String name, String text) {
    try (OutputStream out = files.create(new Path(path, name), true)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException | FSError e) {
      throw unwritable(shown, e);
    }
  }

  /** Removes the empty directories on the way from this one down to a part of it. */
  public void prune(String part) {
    try {
      for (Path folder = new Path(path, part); !folder.equals(path); folder = folder.getParent()) {
        if (files.exists(folder) && files.listStatus(folder).length == 0) {
          files.delete(folder, false);
        }
      }
    } catch (IOException | FSError e) {
      throw unwritable(shown, e);
    }
  }

  /** Stages the content, moves it into place, and closes. */
  public void write(Content content) {
    try {
      content.writeTo(staging);
      commit();
    } catch (IOException | UncheckedIOException | FSError e) {
      // Once the result is in place only tidying can fail, and the next run finishes that.
      if (!delivered) {
        throw unwritable(shown, e);
      }
    } finally {
      close();
    }
  }

  /** Removes what is staged, the lock, and {@code --out} too if it is new and still empty. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    Cleanup released = lock::release;
    try {
      try (released) {
        staging.discard();
      }
      if (isNew && files.listStatus(path).length == 0) {
        files.delete(path, false);
      }
    } catch (IOException | FSError e) {
      // The next run clears what is left, as it does after a kill.
    }
    if (!ShutdownHookManager.get().isShutdownInProgress()) {
      ShutdownHookManager.get().removeShutdownHook(onExit);
    }
  }

  /**
   * Moves the staged files into place. It shares a monitor with {@link #close}, so Ctrl-C lets it
   * finish.
   */
  private synchronized void commit() throws IOException {
    if (closed) {
      throw new IOException("the run was stopped");
    }
    if (!lock.isHeld()) {
      throw inUse(shown);
    }
    Swap swap = new Swap(files, path);
    refuseResults();
    Cleanup settled = swap::settle;
    try (settled) {
      swap.replace(owned, staging.root());
      delivered = true;
    }
  }

  void prepare() throws IOException {
    try {
      // This hook cleans up after Ctrl-C. Its priority makes it run before Hadoop closes the file
      // system.
      ShutdownHookManager.get()
          .addShutdownHook(onExit, FileSystem.SHUTDOWN_HOOK_PRIORITY + 1, 30, TimeUnit.SECONDS);
      new Swap(files, path).settle();
      for (FileStatus entry : files.listStatus(path)) {
        if (entry.getPath().getName().startsWith(Staging.PREFIX)) {
          files.delete(entry.getPath(), true);
        }
      }
      refuseResults();
    } catch (IOException | RuntimeException | FSError e) {
      close();
      throw e;
    }
  }

  private void refuseResults() throws IOException {
    if (overwrite) {
      return;
    }
    List<String> present = new ArrayList<>();
    for (String name : owned) {
      if (files.exists(new Path(path, name))) {
        present.add(name);
      }
    }
    if (!present.isEmpty()) {
      throw new InputException(
          "--out %s already holds results (%s). Choose another directory, or add --overwrite to replace them."
              .formatted(shown, String.join(", ", present)));
    }
  }

  /** Lists the files that an input names, or none if it is on another file system or is no path. */
  private List<FileStatus> matches(String input) throws IOException {
    try {
      Path pattern = pathOf(input);
      if (pattern.toUri().getScheme() == null
          && !FileSystem.getDefaultUri(files.getConf())
              .getScheme()
              .equals(path.toUri().getScheme())) {
        return List.of();
      }
      if (files.exists(pattern)) {
        return List.of(files.getFileStatus(pattern));
      }
      FileStatus[] matches = files.globStatus(pattern);
      return matches == null ? List.of() : List.of(matches);
    } catch (IllegalArgumentException elsewhere) {
      return List.of();
    }
  }

  private void refuseIfOwned(FileStatus input) throws IOException {
    String source = LocalFiles.resolved(files, input.getPath()) + "/";
    String directory = LocalFiles.resolved(files, path) + "/";
    for (String name : owned) {
      Path file = new Path(path, name);
      boolean isInput = source.equals(directory) || source.startsWith(directory + name + "/");
      if (isInput && files.exists(file)) {
        throw new InputException(
            name
                + " in --out "
                + shown
                + " is an input of this run, and the result would replace it. Choose another directory.");
      }
    }
  }

  /** A colon makes a scheme only before a slash, so {@code run-12:30} is a name. */
  private static Path pathOf(String text) {
    return SCHEME.matcher(text).lookingAt() ? new Path(text) : new Path(null, null, text);
  }

  private static InputException inUse(String shown) {
    return new InputException(
        "Another run is using --out " + shown + ". Give each run a directory of its own.");
  }

  private static InputException unwritable(String shown, Throwable failure) {
    Throwable cause =
        failure instanceof IOException || failure.getCause() == null ? failure : failure.getCause();
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return new InputException(
        "Could not write to --out %s: %s. Check the path, its permissions and the free space. Earlier results are kept."
            .formatted(shown, Words.printable(Redaction.of(reason))),
        failure);
  }

  /**
   * A step of tidying that runs as a resource, so that its own failure does not hide an earlier
   * one.
   */
  private interface Cleanup extends AutoCloseable {
    @Override
    void close() throws IOException;
  }
}
