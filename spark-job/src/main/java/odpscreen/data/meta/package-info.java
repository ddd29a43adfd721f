/**
 * Finished screens as they are read back from their files, and several cohorts' combined. Start at
 * {@link StoredScreen} and {@link MetaRun}.
 *
 * <p>It may use the rest of {@code data}, and {@code base}.
 */
package odpscreen.data.meta;
