package odpscreen.app.session;

import java.lang.module.ModuleFinder;
import org.apache.spark.SparkConf;

/**
 * Gives the Vector API to the JVMs that fit biomarkers. One that lacks it runs the plain kernel,
 * with the same results.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";
  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";
  private static final String LOADER_PACKAGE = "jdk.internal.module";

  private VectorModule() {}

  /**
   * Does for this JVM what {@code --add-modules} does, if the launcher has opened the way. That
   * flag itself makes Java print a warning before any program starts, and nothing turns it off.
   */
  static void addHere() {
    if (Object.class.getModule().isOpen(LOADER_PACKAGE, VectorModule.class.getModule())) {
      try {
        Class.forName(LOADER_PACKAGE + ".Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      } catch (ReflectiveOperationException notInThisJava) {
        // The plain kernel runs, and the summary says so.
      }
    }
  }

  /** Adds the flag after the user's own. A JVM that is asked for a module it lacks won't start. */
  static void addToExecutors(SparkConf conf) {
    String options = conf.get(EXECUTOR_OPTIONS, "");
    if (!options.contains(NAME) && ModuleFinder.ofSystem().find(NAME).isPresent()) {
      conf.set(EXECUTOR_OPTIONS, (options + " --add-modules=" + NAME).strip());
    }
  }
}
