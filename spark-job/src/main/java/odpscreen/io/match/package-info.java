/**
 * Decides which clinical row belongs to each sample of the matrix, so that no patient is counted
 * twice.
 *
 * <p>The entry point is {@link PatientMatcher}. It finds the {@link IdColumn}, pairs the ids with
 * {@link IdMatch}, and leaves patients with several rows or samples to {@link RepeatedPatients}. To
 * allow for another way of spelling ids, add a {@link Respelling}. {@link KnownIds} helps a matrix
 * reader to tell patients from other text.
 *
 * <p>Of {@code io}, it may use {@code clinical} and {@code text}.
 */
package odpscreen.io.match;
