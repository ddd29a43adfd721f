package odpscreen.integration;

import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The local files as {@code fatal:///}, where the process dies at a chosen step, as by kill -9. */
public final class FatalFiles extends RawLocalFileSystem {
  static final int KILLED = 137;

  /** The system property: "create" or "deliver", a space, and the end of a path. */
  static final String STEP = "test.fatal.step";

  @Override
  public URI getUri() {
    return URI.create("fatal:///");
  }

  @Override
  public String getScheme() {
    return "fatal";
  }

  @Override
  public FSDataOutputStream create(Path path, boolean overwrite) throws IOException {
    reach("create", path);
    return super.create(path, overwrite);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (from.getParent().getName().contains("staging")) {
      reach("deliver", to);
    }
    return super.rename(from, to);
  }

  private static void reach(String action, Path path) {
    String[] step = System.getProperty(STEP).split(" ", 2);
    if (step[0].equals(action) && path.toString().endsWith("/" + step[1])) {
      Runtime.getRuntime().halt(KILLED);
    }
  }
}
