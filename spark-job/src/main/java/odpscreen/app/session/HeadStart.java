package odpscreen.app.session;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import odpscreen.stats.kernel.Kernels;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;

/**
 * Shortens Spark's start, which runs on one thread and mostly loads classes, by loading on a second
 * core the libraries that it will need next, and then by compiling the kernel. None is Spark's or
 * Scala's own, whose initialisers could deadlock when entered from two threads.
 */
final class HeadStart {
  private HeadStart() {}

  static void begin() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(HeadStart::load, "odp-screen-head-start");
      thread.setDaemon(true);
      // Whatever fails here fails again where it matters, and is reported there.
      thread.setUncaughtExceptionHandler((unused, failure) -> {});
      thread.start();
    }
  }

  private static void load() {
    try {
      ObjectMapper json = new ObjectMapper();
      json.readValue(json.writeValueAsString(new Bean()), Bean.class);
      FileSystem.getFileSystemClass("file", new Configuration());
      Kernels.warmUp();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A sample for Jackson to write and read, as Spark does for each RDD operation. */
  static final class Bean {
    public String name = "";
  }
}
