package odpscreen.app.session;

import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The master on which Spark runs.
 *
 * @param submitted whether spark-submit started this process
 */
public record Master(String url, boolean submitted) {
  private static final Pattern LOCAL =
      Pattern.compile("local(\\[([1-9]\\d*|\\*)(\\s*,\\s*\\d+)?])?");
  private static final Pattern STANDALONE =
      Pattern.compile("spark://\\S+:\\d+|local-cluster\\[.+]");

  /**
   * Takes spark-submit's master, or else the flag's, or else the setting's, or else all local
   * cores.
   */
  public static Master choose(@Nullable String flag, Properties system) {
    String setting = system.getProperty("spark.master");
    if (setting != null && system.containsKey("spark.submit.deployMode")) {
      return new Master(setting, true);
    }
    Master master =
        new Master(flag != null ? flag : Objects.requireNonNullElse(setting, "local[*]"), false);
    if (!master.isLocal() && !master.isStandalone()) {
      throw new InputException(
          "--master "
              + Words.quote(master.url)
              + " must be local[*], local[N] or spark://HOST:PORT. For YARN or Kubernetes, give the jar and the master to spark-submit.");
    }
    return master;
  }

  /** Says whether this process is the driver inside YARN's application master. */
  public static boolean isYarnDriver() {
    return "yarn".equals(System.getProperty("spark.master"))
        && "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  public boolean isLocal() {
    return LOCAL.matcher(url).matches();
  }

  boolean isStandalone() {
    return STANDALONE.matcher(url).matches();
  }
}
