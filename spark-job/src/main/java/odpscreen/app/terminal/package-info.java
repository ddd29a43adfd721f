/**
 * What the user sees while a command runs. {@link Terminal} says what a stream can show. {@link
 * ProgressDisplay#open} gives a bar on a terminal, and lines elsewhere. {@link Secrets} makes an
 * error or a log message safe to print.
 *
 * <p>It uses only {@code base}.
 */
package odpscreen.app.terminal;
