package odpscreen.data.result;

import java.io.Serializable;

/**
 * The distribution of effects: 0 with probability {@code nullProportion}, else drawn from the
 * knots.
 *
 * @param masses one for each knot, summing to 1
 */
public record Prior(double nullProportion, double[] knots, double[] masses, int iterations)
    implements Serializable {
  /** From fewer tests, no distribution of effects can be learnt. */
  public static final int FEWEST_TESTS = 50;
}
