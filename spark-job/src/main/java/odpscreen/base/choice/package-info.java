/**
 * The fixed values that options choose among, such as {@link Method}, {@link Ties} and {@link
 * OutcomeType}. Each is a {@link Choice}, which gives it one spelling for the command line and for
 * JSON.
 *
 * <p>They stand apart from {@code base.option}, so that the statistics can take a value and still
 * know no option. It may use {@code base.text}.
 */
package odpscreen.base.choice;
