package odpscreen.stats.kernel;

/**
 * Four columns that all lanes share, over a stretch of patients. Four is as many as keep their
 * coefficients or sums in registers.
 *
 * @param count how many are real. The others are zeros, which a kernel may leave out.
 * @param slots of the four columns, and then of a {@link Combination}'s a and b
 * @param continues whether an earlier block has begun the sums, which then stand in for x
 */
public record ColumnBlock(
    int from, int to, double[][] columns, int count, int[] slots, boolean continues) {
  public static final int COLUMNS = 4;

  double[] start(Combination sum) {
    return continues ? sum.into() : sum.x();
  }
}
