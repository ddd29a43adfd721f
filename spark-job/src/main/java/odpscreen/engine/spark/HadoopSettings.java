package odpscreen.engine.spark;

import odpscreen.engine.Engine;
import odpscreen.engine.Shared;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/** The settings with which a session reaches files. */
public final class HadoopSettings {
  /**
   * A command sets this key on a context that it started itself, whose session therefore has no
   * settings beyond the context's.
   */
  public static final String CONTEXT_HAS_ALL = "spark.odpscreen.contextHasAllSettings";

  private HadoopSettings() {}

  /**
   * The session's Hadoop settings, including those of {@code spark.conf().set("fs.…")}, which is
   * how a notebook gives its keys. Asking for those starts Spark SQL, which would cost a command
   * most of a second.
   */
  public static Configuration of(SparkSession spark) {
    return spark.sparkContext().getConf().contains(CONTEXT_HAS_ALL)
        ? spark.sparkContext().hadoopConfiguration()
        : spark.sessionState().newHadoopConf();
  }

  /** Shares settings with the executors, which need them to reach the driver's files. */
  public static Shared<Configuration> share(Engine engine, Configuration settings) {
    Shared<SerializableConfiguration> shared =
        engine.share(new SerializableConfiguration(settings));
    return () -> shared.get().value();
  }
}
