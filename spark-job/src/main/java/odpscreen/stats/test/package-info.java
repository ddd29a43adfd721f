/**
 * The tests of one biomarker.
 *
 * <p>{@link InteractionScorer} is the calibrated score test, with its two {@link Saddlepoint}
 * tails, and {@link Redraws} counts the scores that other draws of treatment would have given.
 * {@link ArmDifference} is the S test, and {@link ArmBalance} asks whether the biomarker itself
 * differs between the arms.
 *
 * <p>It may use {@code data}, {@code stats.kernel} and {@code stats.model}.
 */
package odpscreen.stats.test;
