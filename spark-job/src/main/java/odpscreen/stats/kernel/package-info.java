/**
 * The loops over patients that fit and score biomarkers, several at once.
 *
 * <p>A <em>lane array</em> holds {@link Kernel#width} biomarkers side by side: patient i's number
 * for the biomarker in some lane is at {@code i * width + lane}. No sum crosses lanes, so a
 * biomarker's results depend neither on its neighbours nor on the width.
 *
 * <p>{@code VectorKernel}, under {@code src/main/vector}, runs a lane in each element of a vector
 * register. {@link PlainKernel} is its twin of one lane, for a JVM without the Vector API. They
 * make the same operations in the same order: change both, or {@code KernelTwinsTest} fails.
 *
 * <p>It uses {@code base.numeric} alone.
 */
package odpscreen.stats.kernel;
