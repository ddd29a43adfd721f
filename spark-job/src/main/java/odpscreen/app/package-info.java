/**
 * The commands, and each command's way from files to a result.
 *
 * <p>{@code command} parses the command line, and {@code session}, {@code terminal} and {@code
 * inspect} serve it. {@code pipeline} joins the other packages in the order of the work. {@code
 * files} writes, through {@code io}, what {@code report} and {@code simulation} return.
 *
 * <p>It may use every other package, and only the public API uses it.
 */
package odpscreen.app;
