/**
 * How a long job says how far it is. The job reports its stages to a {@link Progress}, and does not
 * know what displays them. {@link Stopwatch} times the stages for a run's record.
 *
 * <p>It uses no other package of this project.
 */
package odpscreen.base.progress;
