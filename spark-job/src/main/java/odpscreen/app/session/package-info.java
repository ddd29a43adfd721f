/**
 * The Spark session of a command: where it runs, its settings and its log. The Java API and the
 * MLlib stages run in their caller's session, and never come here.
 *
 * <p>The entry point is {@link SparkRun}, which starts a session on a {@link Master}, runs the work
 * and stops the session. {@link SparkSettings} has the defaults, and {@link SparkLog} keeps the log
 * off or masks its credentials.
 *
 * <p>Of {@code app}, it may use only {@code terminal}.
 */
package odpscreen.app.session;
