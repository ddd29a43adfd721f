package odpscreen.stats.fdr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import odpscreen.base.choice.Method;
import odpscreen.base.numeric.Chebyshev;
import odpscreen.base.numeric.SmoothCurve.Curve;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.result.Column;
import odpscreen.engine.Engine;
import odpscreen.engine.Partitioned;
import odpscreen.stats.scan.FittedStudy;

/** ODP-N: the likelihood is that of β̂ ~ N(β, se²), so the biomarkers need no second pass. */
final class NormalOdp extends Odp {
  @Override
  public Method method() {
    return Method.ODP_N;
  }

  @Override
  double tolerance() {
    return 1e-5;
  }

  @Override
  boolean isReported(Options options) {
    return options.get(MethodOptions.METHOD) == method();
  }

  @Override
  Partitioned<LogRatios> likelihood(FittedStudy study, double[] knots, Engine holder) {
    double[] beta = study.table().ofFitted(Column.BETA);
    double[] se = study.table().ofFitted(Column.SE);
    List<double[][]> chunks = new ArrayList<>();
    for (int first = 0; first < beta.length; first += LogRatios.CHUNK) {
      int end = Math.min(beta.length, first + LogRatios.CHUNK);
      chunks.add(
          new double[][] {
            {first}, Arrays.copyOfRange(beta, first, end), Arrays.copyOfRange(se, first, end)
          });
    }
    return holder
        .spread(chunks, Math.max(holder.parallelism(), study.fits().partitions()))
        .map(chunk -> LogRatios.of((int) chunk[0][0], curves(chunk[1], chunk[2], knots)));
  }

  /** log R = (β̂·a − a²/2) / se². */
  private static List<Curve> curves(double[] beta, double[] se, double[] knots) {
    Chebyshev polynomials = Chebyshev.spanning(knots);
    List<Curve> curves = new ArrayList<>();
    for (int k = 0; k < beta.length; k++) {
      double precision = 1 / (se[k] * se[k]);
      curves.add(new Curve(polynomials.quadratic(beta[k] * precision, precision), true));
    }
    return curves;
  }
}
