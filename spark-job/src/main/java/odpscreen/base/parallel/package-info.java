/**
 * Work within one process. {@link Threads} maps a function over the cores that the process may use,
 * and keeps the results in order. {@link Lazily} transforms an iterator without holding its
 * results. Work across partitions belongs to {@code engine}.
 *
 * <p>It uses no other package of this project.
 */
package odpscreen.base.parallel;
