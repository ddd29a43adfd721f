package odpscreen.io.write;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other runs out of a directory. Each run writes a file of its own and then lists the others,
 * which needs no atomic create, as object stores have none. The holder rewrites its file as a
 * heartbeat, so a file that stops changing is a killed run's. No two clocks are compared.
 */
final class OutLock {
  static final String PREFIX = "_odp-screen-lock-";
  static final Duration BEAT = Duration.ofSeconds(2);

  private static final int BEATS_UNTIL_STALE = 8;

  private final FileSystem files;
  private final Path file;
  private final long beat;
  private boolean released;

  private OutLock(FileSystem files, Path directory, Duration beat) {
    this.files = files;
    this.file =
        new Path(directory, here() + ProcessHandle.current().pid() + "-" + UUID.randomUUID());
    this.beat = beat.toNanos();
  }

  /** Takes the lock, or returns null if a live run holds it. */
  static @Nullable OutLock take(FileSystem files, Path directory, Duration beat)
      throws IOException {
    while (true) {
      OutLock lock = new OutLock(files, directory, beat);
      if (!lock.removeStaleLocks()) {
        return null;
      }
      files.create(lock.file, true).close();
      if (lock.isHeld()) {
        Thread thread = new Thread(lock::keepBeating, "odp-screen-lock");
        thread.setDaemon(true);
        thread.start();
        return lock;
      }
      // Two runs came at once. Both withdraw for a random time, and the first to return wins.
      files.delete(lock.file, false);
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(lock.beat));
    }
  }

  /**
   * Says whether this is still the only lock. It is not once another run has removed it as stale.
   */
  synchronized boolean isHeld() throws IOException {
    Map<Path, Long> locks = locks();
    return locks.size() == 1 && locks.containsKey(file);
  }

  synchronized void release() throws IOException {
    released = true;
    files.delete(file, false);
  }

  /**
   * Waits for the other locks to go, and removes stale ones. Returns false as soon as one shows a
   * heartbeat.
   */
  private boolean removeStaleLocks() throws IOException {
    Map<Path, Long> seen = new HashMap<>();
    long deadline = 0;
    for (Map<Path, Long> now = locks(); !now.isEmpty(); now = locks()) {
      for (Map.Entry<Path, Long> lock : now.entrySet()) {
        Long before = seen.putIfAbsent(lock.getKey(), lock.getValue());
        if (before == null) {
          deadline = System.nanoTime() + BEATS_UNTIL_STALE * beat;
        } else if (!before.equals(lock.getValue())) {
          return false;
        }
        if (isOfEndedLocalProcess(lock.getKey().getName()) || System.nanoTime() - deadline > 0) {
          files.delete(lock.getKey(), false);
        }
      }
      LockSupport.parkNanos(beat / 8);
    }
    return true;
  }

  /** Maps each lock file to the time at which it was last written. */
  private Map<Path, Long> locks() throws IOException {
    Map<Path, Long> locks = new HashMap<>();
    if (files.exists(file.getParent())) {
      for (FileStatus entry : files.listStatus(file.getParent())) {
        String name = entry.getPath().getName();
        if (name.startsWith(PREFIX)) {
          locks.put(new Path(file.getParent(), name), entry.getModificationTime());
        }
      }
    }
    return locks;
  }

  private void keepBeating() {
    do {
      LockSupport.parkNanos(beat);
    } while (rewrite());
  }

  private synchronized boolean rewrite() {
    try {
      if (!released && files.exists(file)) {
        files.create(file, true).close();
      }
    } catch (IOException e) {
      // The next beat may get through, and the lock is checked before any result moves.
    }
    return !released;
  }

  private static boolean isOfEndedLocalProcess(String name) {
    String pid = name.startsWith(here()) ? name.substring(here().length()).split("-", -1)[0] : "";
    return pid.matches("\\d{1,18}") && ProcessHandle.of(Long.parseLong(pid)).isEmpty();
  }

  /** Returns the prefix of the names of this host's locks. */
  static String here() {
    try {
      return PREFIX + InetAddress.getLocalHost().getHostName().replaceAll("\\W", "_") + "-";
    } catch (UnknownHostException nameless) {
      return PREFIX + UUID.randomUUID() + "-";
    }
  }
}
