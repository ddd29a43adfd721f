/**
 * Which files each command writes to {@code --out}.
 *
 * <p>{@link ResultFiles} claims the directory, and writes what {@code report} makes of a screen, a
 * rule's run or a repeated study. {@link SimulatedFiles} writes a simulated study, whose matrix the
 * executors make and write.
 *
 * <p>It may use {@code report}, {@code simulation}, {@code io}, {@code engine} and {@code data}.
 */
package odpscreen.app.files;
