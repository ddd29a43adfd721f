/**
 * Reads Parquet files and a caller's Datasets. These are the only readers that use Spark.
 *
 * <p>The entry points are {@link ParquetFormat}, {@link Frames} for a matrix and {@link FrameCells}
 * for a small table. {@link LayoutChoice} tells from a {@link Frame}'s schema which {@link
 * FrameLayout} holds its numbers, and {@link FrameMatrix} makes tiles of them. {@link WideParquet}
 * reads thousands of columns without Spark SQL.
 *
 * <p>It may use {@code io.format}, {@code io.format.layout}, what those may use, and Spark.
 */
package odpscreen.io.format.frame;
