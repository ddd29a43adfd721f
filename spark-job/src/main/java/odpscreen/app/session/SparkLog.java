package odpscreen.app.session;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import odpscreen.app.terminal.Secrets;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.DefaultConfiguration;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.config.Property;
import org.apache.logging.log4j.core.impl.Log4jLogEvent;
import org.apache.logging.log4j.message.SimpleMessage;

/** The driver's Spark log: off unless it is asked for, and then with credentials masked. */
final class SparkLog {
  private static final String SPARKS_DEFAULTS = "/org/apache/spark/log4j2-defaults.properties";
  private static final String SCHEDULER = "org.apache.spark.scheduler";

  private static volatile boolean masterWasSilent;

  private SparkLog() {}

  /**
   * Sets up the log, and must be called before Spark logs anything.
   *
   * @param notices receives the few messages that a user must see even with the log off
   */
  static void configure(boolean verbose, Consumer<String> notices) {
    System.getProperties().putIfAbsent("log4j2.disable.jmx", "true");
    if (!(LogManager.getContext(false) instanceof LoggerContext context)) {
      return;
    }
    boolean shown = verbose || System.getProperty("log4j2.configurationFile") != null;
    if (shown && context.getConfiguration() instanceof DefaultConfiguration) {
      loadSparksDefaults(context);
    }
    Set<Configuration> adjusted = ConcurrentHashMap.newKeySet();
    Runnable adjustOnce =
        () -> {
          if (adjusted.add(context.getConfiguration())) {
            adjust(context.getConfiguration(), shown, notices);
            context.updateLoggers();
          }
        };
    // Under spark-submit, Spark 4.1 loads its defaults again when it next logs.
    context.addPropertyChangeListener(change -> adjustOnce.run());
    adjustOnce.run();
  }

  private static void adjust(Configuration configuration, boolean shown, Consumer<String> notices) {
    Set<LoggerConfig> loggers = new HashSet<>(configuration.getLoggers().values());
    loggers.add(configuration.getRootLogger());
    for (LoggerConfig logger : loggers) {
      if (shown) {
        mask(logger);
      } else {
        logger.setLevel(Level.OFF);
      }
    }
    watchScheduler(configuration, shown, notices);
  }

  /**
   * Says whether Spark has given up on reaching a standalone master, which it tells only its log.
   */
  static boolean masterWasSilent() {
    return masterWasSilent;
  }

  private static void loadSparksDefaults(LoggerContext context) {
    URL defaults = SparkLog.class.getResource(SPARKS_DEFAULTS);
    try {
      if (defaults != null) {
        context.setConfigLocation(defaults.toURI());
      }
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void mask(LoggerConfig logger) {
    for (Appender appender : List.copyOf(logger.getAppenders().values())) {
      // A threshold may stand on the reference to an appender.
      Level threshold =
          logger.getAppenderRefs().stream()
              .filter(
                  reference ->
                      reference.getRef().equals(appender.getName()) && reference.getLevel() != null)
              .map(reference -> reference.getLevel())
              .findFirst()
              .orElse(Level.ALL);
      logger.removeAppender(appender.getName());
      logger.addAppender(
          new Relay(appender.getName(), event -> appendMasked(appender, event)), threshold, null);
    }
  }

  private static void appendMasked(Appender appender, LogEvent event) {
    if (appender instanceof AbstractAppender filtering && filtering.isFiltered(event)) {
      return;
    }
    StringWriter text = new StringWriter().append(event.getMessage().getFormattedMessage());
    if (event.getThrown() != null) {
      event.getThrown().printStackTrace(new PrintWriter(text.append('\n')));
    }
    String masked = String.join("\n", Secrets.maskedLines(text.toString()));
    appender.append(
        Log4jLogEvent.newBuilder()
            .setLoggerName(event.getLoggerName())
            .setLevel(event.getLevel())
            .setTimeMillis(event.getTimeMillis())
            .setThreadName(event.getThreadName())
            .setMessage(new SimpleMessage(masked))
            .build());
  }

  /**
   * Watches the scheduler's log, since a run that gets no executors would otherwise wait in
   * silence.
   */
  private static void watchScheduler(
      Configuration configuration, boolean shown, Consumer<String> notices) {
    Level level = shown ? configuration.getLoggerConfig(SCHEDULER).getLevel() : Level.WARN;
    LoggerConfig scheduler = new LoggerConfig(SCHEDULER, level, shown);
    Set<String> said = ConcurrentHashMap.newKeySet();
    Consumer<LogEvent> watch =
        event -> {
          String message = event.getMessage().getFormattedMessage();
          if (message.contains("All masters are unresponsive")) {
            masterWasSilent = true;
          } else if (message.startsWith("Initial job has not accepted any resources")
              && said.add(message)) {
            notices.accept(
                "Waiting for executors. If none come, check that the cluster has the cores and memory asked for.");
          }
        };
    scheduler.addAppender(new Relay("odp-screen-scheduler", watch), Level.WARN, null);
    configuration.addLogger(SCHEDULER, scheduler);
  }

  private static final class Relay extends AbstractAppender {
    private final Consumer<LogEvent> target;

    Relay(String name, Consumer<LogEvent> target) {
      super(name, null, null, true, Property.EMPTY_ARRAY);
      this.target = target;
      start();
    }

    @Override
    public void append(LogEvent event) {
      target.accept(event);
    }
  }
}
