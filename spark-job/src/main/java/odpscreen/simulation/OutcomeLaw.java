package odpscreen.simulation;

import java.util.Arrays;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Vectors;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.special.Erf;

/**
 * How the outcome in one arm scatters about the part of u that a simulated patient's values decide,
 * their centre.
 *
 * @param limit the u above which a patient responds
 */
record OutcomeLaw(OutcomeType type, TrialDesign.Arm arm, double limit) {
  static final double SHORTEST_FOLLOW_UP = 20;

  /** Below this, the inverse of erfc loses its digits. */
  private static final double LEAST_TAIL = 1e-15;

  /** With the limit at which patients with these centres have the arm's response rate, if any. */
  static OutcomeLaw of(OutcomeType type, TrialDesign.Arm arm, double[] centres) {
    Double rate = arm.responseRate();
    if (rate == null) {
      return new OutcomeLaw(type, arm, 0);
    }
    double reach = Vectors.maxAbs(centres, centres.length) + 10 * arm.noise() + 1;
    return new OutcomeLaw(
        type,
        arm,
        new BisectionSolver()
            .solve(
                Integer.MAX_VALUE,
                limit ->
                    Arrays.stream(centres).map(new OutcomeLaw(type, arm, limit)::mean).sum()
                        - rate * centres.length,
                -reach,
                reach));
  }

  /** From a standard normal draw. A hazard ratio is a power on the survival function. */
  double noise(double draw) {
    if (arm.hazardRatio() == 1) {
      return arm.noise() * draw;
    }
    double tail = StrictMath.pow(Normal.upperTail(draw), 1 / arm.hazardRatio());
    double held = Math.min(1 - LEAST_TAIL, Math.max(LEAST_TAIL, tail));
    return arm.noise() * Math.sqrt(2) * Erf.erfcInv(2 * held);
  }

  /** The chance of a response, the mean, or the chance of no event by the shortest follow-up. */
  double mean(double centre) {
    return switch (type) {
      case BINARY -> above(limit, centre);
      case CONTINUOUS -> centre;
      case SURVIVAL ->
          StrictMath.pow(above(StrictMath.log(SHORTEST_FOLLOW_UP), centre), arm.hazardRatio());
    };
  }

  private double above(double level, double centre) {
    if (arm.noise() == 0) {
      return centre > level ? 1 : 0;
    }
    return Normal.upperTail((level - centre) / arm.noise());
  }
}
