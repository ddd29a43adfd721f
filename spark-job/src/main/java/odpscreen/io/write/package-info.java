/**
 * Writes results. It knows formats and file systems, but not what a result means.
 *
 * <p>A command claims its {@code --out} as a {@link ResultDirectory}, and writes into the {@link
 * Staging} that this provides. The directory then gets the whole result or stays as it was: {@link
 * OutLock} keeps other runs out, and {@link Swap} moves files in steps that can be undone. {@link
 * Staging#table} writes any {@link odpscreen.data.table.Table} as TSV or Parquet, and {@link
 * ResultFrames} makes a DataFrame of it.
 *
 * <p>It may use {@code data} and {@code engine}, and no other part of {@code io}.
 */
package odpscreen.io.write;
