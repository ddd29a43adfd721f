/**
 * Plain numerics on arrays of doubles, which know nothing of patients or biomarkers.
 *
 * <p>{@link Vectors} and {@link Elementary} are loops that are shaped so that the JIT vectorises
 * them; measure before changing one. {@link SmoothCurve} and {@link SlopeCurve} interpolate a
 * likelihood. {@link Normal}, {@link Quantile} and {@link Order} do what R's {@code pnorm}, {@code
 * quantile} and {@code order} do. Only {@link DenseAlgebra} calls Breeze.
 *
 * <p>It uses no other package of this project.
 */
package odpscreen.base.numeric;
