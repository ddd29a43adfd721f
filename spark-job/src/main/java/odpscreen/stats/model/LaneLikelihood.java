package odpscreen.stats.model;

import odpscreen.base.numeric.Vectors;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.Point;

/** A {@link Likelihood} near one η, evaluated at another point in each lane. Not thread-safe. */
public interface LaneLikelihood {
  /** Evaluates a stretch of patients. The stretches come in order. */
  void evaluate(Point point, int from, int to);

  /** Does what needs all the stretches first. */
  default void complete(Point point) {}

  /** Whether the information H links no two patients. */
  default boolean isDiagonal() {
    return true;
  }

  /** How far any η may move. */
  default double range() {
    return Kernel.RANGE;
  }

  /** Overwrites a point's H·d with each patient's score for d, or with minus that. */
  default void scores(Point point, int numbers) {
    Vectors.multiply(point.residuals(), point.direction(), numbers, point.informed());
  }
}
