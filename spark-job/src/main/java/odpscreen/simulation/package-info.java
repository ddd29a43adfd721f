/**
 * Studies whose truth is known: simulated ones, and real ones with the treatment drawn again.
 *
 * <p>{@link Simulator} makes one study from its options, and any segment of its biomarkers alone,
 * since each {@link RandomStream} depends only on the seed and its purpose. {@link Trials} are the
 * replicates of a repeated study. Each one's screen is counted in a {@link ReplicateResult}, and
 * {@link RepeatedStudy} averages those.
 *
 * <p>It may use {@code data}, {@code stats} and the interface of {@code engine}.
 */
package odpscreen.simulation;
