package odpscreen.simulation;

import java.util.SplittableRandom;

/**
 * Random numbers that depend only on what they are for, so that any part of a study can be made
 * alone.
 */
final class RandomStream {
  /** The order of these constants is part of every simulated study, so add new ones at the end. */
  enum Purpose {
    REPLICATE,
    BIOMARKER,
    BLOCK,
    EFFECT,
    COVARIATES,
    OUTCOME,
    FRESH
  }

  private final SplittableRandom random;
  private double spare = Double.NaN;

  RandomStream(long seed, Purpose purpose, long index) {
    random = new SplittableRandom(seed(seed, purpose, index));
  }

  static long seed(long seed, Purpose purpose, long index) {
    return scramble(scramble(scramble(seed) + purpose.ordinal()) + index);
  }

  private static long scramble(long value) {
    return new SplittableRandom(value).nextLong();
  }

  double uniform() {
    return random.nextDouble();
  }

  /**
   * Draws by the polar method, since the JDK's own generator is free to change between releases.
   */
  double normal() {
    if (!Double.isNaN(spare)) {
      double value = spare;
      spare = Double.NaN;
      return value;
    }
    while (true) {
      double a = 2 * uniform() - 1;
      double b = 2 * uniform() - 1;
      double radius = a * a + b * b;
      if (radius < 1 && radius > 0) {
        double factor = Math.sqrt(-2 * Math.log(radius) / radius);
        spare = b * factor;
        return a * factor;
      }
    }
  }

  double[] normals(double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = normal();
    }
    return into;
  }
}
