/**
 * A result table in no particular format, which {@code report} makes and {@code io} writes.
 *
 * <p>A {@link Table} hands each row to a writer's {@link Cells}, so that a large one is never
 * copied. {@link SmallTable} is a table that simply holds its rows.
 *
 * <p>It uses no other package of this project.
 */
package odpscreen.data.table;
