package odpscreen.testing;

import java.util.Arrays;
import odpscreen.base.numeric.Chebyshev;
import odpscreen.base.numeric.SmoothCurve.Curve;

/** Reads a curve by the polynomials' definition, Tⱼ(cos θ) = cos jθ. */
public final class Curves {
  private Curves() {}

  public static double[] values(Curve curve, double[] points) {
    Chebyshev span = Chebyshev.spanning(points);
    double[] values = curve.isSeries() ? new double[points.length] : curve.numbers();
    for (int j = 0; curve.isSeries() && j < curve.numbers().length; j++) {
      int term = j;
      Arrays.setAll(
          values,
          l -> {
            double t = Math.max(-1, Math.min(1, (points[l] - span.centre()) / span.halfWidth()));
            return values[l] + curve.numbers()[term] * Math.cos(term * Math.acos(t));
          });
    }
    return values;
  }
}
