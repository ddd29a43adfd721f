/**
 * The biomarker matrix in memory. A {@link Tile} is a run of consecutive biomarkers, each with its
 * {@link Labels} and a value for every patient. It is the unit in which the matrix is read, cached
 * and scanned.
 *
 * <p>A reader makes tiles with {@link TileBuilder} or {@link TileList}, which store each row in the
 * fewest bytes that lose nothing. {@link Standardiser} turns a row into the values that a model
 * sees, or gives the {@link Status} that says why it can't.
 *
 * <p>It may use {@code data.patient}, {@code base} and {@code error}.
 */
package odpscreen.data.tile;
