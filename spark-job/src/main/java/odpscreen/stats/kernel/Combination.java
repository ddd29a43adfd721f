package odpscreen.stats.kernel;

/**
 * The sum x·(a + b·multiplier) + Σ coefficient·column, in each lane.
 *
 * @param coefficients in the slots that {@link SharedColumns} gives them, a and b among them
 * @param into takes the sum; it may be x
 */
public record Combination(double[] x, double[] coefficients, double[] into) {}
