/**
 * What the other packages pass each other, as plain values.
 *
 * <p>{@code patient} is who was analysed, {@code tile} their biomarkers' values, and {@code survey}
 * what those values show of themselves. {@code result} is what a screen found, {@code rule} a
 * trained rule, and {@code table} a table in no particular format.
 *
 * <p>It may use only {@code base} and {@code error}.
 */
package odpscreen.data;
