/**
 * Reads and writes JSON in one way. {@link Json} builds an object whose fields keep their order,
 * and writes it for a file, a page's script or a terminal. {@link Json#MAPPER} writes records and
 * reads files.
 *
 * <p>It uses only {@code base.choice}.
 */
package odpscreen.base.json;
