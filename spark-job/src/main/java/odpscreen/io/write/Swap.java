package odpscreen.io.write;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Replaces a result by a staged one in steps that can be undone, wherever they are cut off.
 *
 * <p>The last owned name is the marker. It leaves first and arrives last, so a directory that has
 * it holds a whole result, old or new. Files move one by one, since an object store renames a
 * directory piecemeal, and a journal in the backup says which files the old result had.
 */
final class Swap {

  private static final String JOURNAL = "_journal";
  private static final String OWNS = "owns ";
  private static final String HAD = "had ";

  private final FileSystem files;
  private final Path out;
  private final Path backup;

  Swap(FileSystem files, Path out) {
    this.files = files;
    this.out = out;
    this.backup = new Path(out, ResultDirectory.BACKUP);
  }

  void replace(List<String> owned, Path staged) throws IOException {
    List<String> fresh = filesOf(staged, owned);
    String marker = owned.get(owned.size() - 1);
    if (!fresh.contains(marker)) {
      throw new IllegalStateException(marker + " was not written");
    }
    List<String> old = filesOf(out, owned);
    writeJournal(owned, old);
    for (int i = old.size() - 1; i >= 0; i--) {
      move(out, old.get(i), backup);
    }
    for (String name : owned) {
      // This removes emptied directories, and checksums that would make Hadoop reject the new
      // files.
      files.delete(child(out, name), true);
      files.delete(child(out, "." + name + ".crc"), false);
    }
    for (String file : fresh.subList(0, fresh.size() - 1)) {
      if (!file.endsWith(".crc") && !file.endsWith("/_SUCCESS")) {
        move(staged, file, out);
      }
    }
    try {
      move(staged, marker, out);
    } catch (IOException e) {
      // An object store may fail after the copy, which is the step that counts.
      if (!files.exists(child(out, marker))) {
        throw e;
      }
    }
  }

  /** Puts the old result back unless the new one is whole, and removes the backup. */
  void settle() throws IOException {
    Path journal = new Path(backup, JOURNAL);
    if (files.exists(journal)) {
      List<String> lines;
      try (InputStream in = files.open(journal)) {
        lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      }
      List<String> owned = entries(lines, OWNS);
      if (owned.isEmpty() || !owned.stream().allMatch(name -> name.matches("\\w[\\w.-]*"))) {
        throw new IOException(journal + " is damaged; the earlier result's files are beside it");
      }
      if (!files.exists(child(out, owned.get(owned.size() - 1)))) {
        restore(owned, Set.copyOf(entries(lines, HAD)));
      }
    }
    files.delete(backup, true);
  }

  private void restore(List<String> owned, Set<String> old) throws IOException {
    for (String name : owned) {
      List<String> present = filesOf(out, List.of(name));
      if (present.stream().noneMatch(old::contains)) {
        files.delete(child(out, name), true);
        continue;
      }
      for (String file : present) {
        if (!old.contains(file)) {
          files.delete(child(out, file), false);
        }
      }
    }
    for (String file : filesOf(backup, owned)) {
      files.delete(child(out, file), false);
      move(backup, file, out);
    }
  }

  private void writeJournal(List<String> owned, List<String> old) throws IOException {
    StringBuilder journal = new StringBuilder();
    owned.forEach(name -> journal.append(OWNS).append(name).append('\n'));
    old.forEach(file -> journal.append(HAD).append(file).append('\n'));
    Path draft = new Path(backup, JOURNAL + "-draft");
    try (OutputStream stream = files.create(draft, true)) {
      stream.write(journal.toString().getBytes(StandardCharsets.UTF_8));
    }
    rename(draft, new Path(backup, JOURNAL));
  }

  private static List<String> entries(List<String> lines, String prefix) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()))
        .toList();
  }

  /**
   * Lists the files with these names or below them, relative to {@code root}, in the names' order.
   */
  private List<String> filesOf(Path root, List<String> names) throws IOException {
    List<String> found = new ArrayList<>();
    for (String name : names) {
      FileStatus status;
      try {
        status = files.getFileStatus(child(root, name));
      } catch (FileNotFoundException absent) {
        continue;
      }
      collect(status, name, found);
    }
    return found;
  }

  private void collect(FileStatus status, String relative, List<String> found) throws IOException {
    if (!status.isDirectory() || LocalFiles.isLink(files, status.getPath())) {
      found.add(relative);
      return;
    }
    for (FileStatus inner : files.listStatus(status.getPath())) {
      collect(inner, relative + "/" + inner.getPath().getName(), found);
    }
  }

  private void move(Path from, String file, Path to) throws IOException {
    Path target = child(to, file);
    if (file.contains("/")) {
      files.mkdirs(target.getParent());
    }
    rename(child(from, file), target);
  }

  private void rename(Path from, Path to) throws IOException {
    if (!files.rename(from, to)) {
      throw new IOException("could not move " + from + " to " + to);
    }
  }

  /**
   * Uses Path's three-part constructor, which takes a colon as part of the name and not as a
   * scheme.
   */
  private static Path child(Path root, String relative) {
    return new Path(root, new Path(null, null, relative));
  }
}
