package odpscreen.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class OutLockTest {
  private FileSystem files;
  private Path out;

  @BeforeEach
  void directory(@TempDir java.nio.file.Path root) throws IOException {
    out = new Path(root.resolve("out").toUri());
    files = LocalFiles.of(out, new Configuration());
  }

  @Test
  void aLockThatStandsStillIsAKilledRuns() throws IOException {
    Path left = new Path(out, OutLock.PREFIX + "elsewhere-1-a");
    files.create(left).close();

    OutLock lock = OutLock.take(files, out, Duration.ofMillis(20));

    assertThat(lock.isHeld()).isTrue();
    assertThat(files.exists(left)).isFalse();
    lock.release();
    assertThat(files.listStatus(out)).isEmpty();
  }

  @Test
  void theLockOfAProcessThatEndedHereIsNotWaitedFor() throws IOException {
    files.create(new Path(out, OutLock.here() + Integer.MAX_VALUE + "-a")).close();

    // Waiting for eight of these beats would pass the time limit.
    OutLock lock = OutLock.take(files, out, Duration.ofSeconds(8));

    assertThat(lock.isHeld()).isTrue();
    lock.release();
  }

  @Test
  void ofRunsThatStartTogetherOneGoesOn() throws Exception {
    int runs = 4;
    CyclicBarrier start = new CyclicBarrier(runs);
    Callable<OutLock> run =
        () -> {
          start.await();
          return OutLock.take(files, out, Duration.ofMillis(500));
        };
    ExecutorService threads = Executors.newFixedThreadPool(runs);
    List<OutLock> locks = new ArrayList<>();
    for (Future<OutLock> lock : threads.invokeAll(Collections.nCopies(runs, run))) {
      locks.add(lock.get());
    }
    threads.shutdown();
    locks.removeIf(Objects::isNull);

    assertThat(locks).hasSize(1);
    assertThat(locks.get(0).isHeld()).isTrue();
    locks.get(0).release();
  }
}
