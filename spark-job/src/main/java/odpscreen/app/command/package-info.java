/**
 * The command line: a class for each command, which declares its flags, calls the Java API or a
 * pipeline, and prints the result. No command holds statistics.
 *
 * <p>{@link RootCommand} parses the arguments and is the one place that ends the process; {@link
 * Failures} words an error and picks the exit code. To add a command, extend {@link
 * DeclaredCommand} and list it in {@link RootCommand}. {@link Flags} makes its flags from declared
 * options.
 *
 * <p>It may use every other package, and only {@code odpscreen.cli.Main} uses it.
 */
package odpscreen.app.command;
