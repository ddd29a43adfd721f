package odpscreen.app.session;

import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.Map;
import java.util.Optional;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.engine.spark.SparkEngine;
import org.apache.spark.SparkConf;

/** The Spark settings that a command starts from. Each yields to one that the user has made. */
final class SparkSettings {
  private static final Map<String, String> EVERYWHERE =
      Map.of(
          "spark.ui.showConsoleProgress",
          "false",
          HadoopSettings.CONTEXT_HAS_ALL,
          "true",
          SparkEngine.SESSION_ENDS_WITH_RUN,
          "true",
          // This adds Azure's and Google's keys to Spark's own pattern.
          "spark.redaction.regex",
          "(?i)secret|password|token|(access|account|private|encryption)[._]?key|[.]sas[.]");

  private static final Map<String, String> LOCAL =
      Map.ofEntries(
          // A local run listens on loopback only.
          Map.entry("spark.driver.host", "127.0.0.1"),
          Map.entry("spark.driver.bindAddress", "127.0.0.1"),
          Map.entry("spark.ui.enabled", "false"),
          // Without this, a task that runs out of memory ends the process with no message.
          Map.entry("spark.executor.killOnFatalError.depth", "0"),
          // Nothing crosses a network, and a codec's native library takes time to unpack.
          Map.entry("spark.broadcast.compress", "false"),
          Map.entry("spark.broadcast.checksum", "false"),
          Map.entry("spark.shuffle.compress", "false"),
          Map.entry("spark.shuffle.checksum.enabled", "false"),
          Map.entry("spark.task.maxDirectResultSize", "64m"),
          Map.entry("spark.locality.wait", "0"),
          // Nobody reads the metrics.
          Map.entry("spark.metrics.staticSources.enabled", "false"),
          Map.entry("spark.metrics.appStatusSource.enabled", "false"),
          Map.entry("spark.metrics.executorMetricsSource.enabled", "false"),
          Map.entry("spark.executor.metrics.fileSystemSchemes", ""),
          // A laptop that sleeps must not lose its only executor.
          Map.entry("spark.network.timeout", "7d"));

  /** spark-submit names an application after its main class, unless it is given a name. */
  private static final String MAIN_CLASS = "odpscreen.cli.Main";

  private static final String APP_NAME = "odp-screen";

  private SparkSettings() {}

  static SparkConf of(Master master) {
    SparkConf conf = new SparkConf().setMaster(master.url());
    if (conf.get("spark.app.name", MAIN_CLASS).equals(MAIN_CLASS)) {
      conf.setAppName(APP_NAME);
    }
    EVERYWHERE.forEach(conf::setIfMissing);
    if (master.isLocal()) {
      LOCAL.forEach(conf::setIfMissing);
      return conf;
    }
    VectorModule.addToExecutors(conf);
    if (!master.submitted()) {
      ownJar()
          .ifPresent(
              jar ->
                  conf.set(
                      "spark.jars",
                      conf.contains("spark.jars") ? conf.get("spark.jars") + "," + jar : jar));
    }
    return conf;
  }

  /** Finds this program's jar, which spark-submit would have sent to the executors. */
  private static Optional<String> ownJar() {
    CodeSource source = SparkSettings.class.getProtectionDomain().getCodeSource();
    try {
      return source != null && source.getLocation().getPath().endsWith(".jar")
          ? Optional.of(source.getLocation().toURI().toString())
          : Optional.empty();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
