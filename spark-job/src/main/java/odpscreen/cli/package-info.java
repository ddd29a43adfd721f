/** Only the jar's main class, whose name is released. The commands are in {@code app.command}. */
package odpscreen.cli;
