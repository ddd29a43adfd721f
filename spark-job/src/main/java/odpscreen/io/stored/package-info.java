/**
 * Reads finished results back from their directories, for {@code meta} and {@code analyse}. Start
 * at {@link StoredResults}.
 *
 * <p>It may use the rest of {@code io}.
 */
package odpscreen.io.stored;
