package odpscreen.stats.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import odpscreen.data.result.Cutoff;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** Finds a biomarker's crossing, and puts it back in the units of the input. Not thread-safe. */
public final class Cutoffs {
  private final Crossings crossings;
  private final Preprocessing preprocessing;
  private final Standardiser standardiser;

  public Cutoffs(Contrast contrast, Preprocessing preprocessing) {
    crossings = new Crossings(contrast);
    this.preprocessing = preprocessing;
    standardiser = new Standardiser(preprocessing, contrast.patients());
  }

  /**
   * Where biomarkers are centred within strata, it is the cut-off in a stratum whose mean is the
   * overall one. Under log-cpm it is in counts per million.
   *
   * @param values as they were read, of a biomarker whose usual model has a finite estimate
   */
  public Cutoff of(double[] values) {
    double[] x = values.clone();
    standardiser.standardise("", x);
    double mean = standardiser.mean();
    double sd = standardiser.sd();
    Crossings.Crossing crossing = crossings.of(x);
    if (Double.isNaN(crossing.low())) {
      return Cutoff.NONE;
    }
    DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
    if (crossing.value() < range.getMin() || crossing.value() > range.getMax()) {
      return Cutoff.without(Cutoff.Kind.OUTSIDE_RANGE, (int) Math.signum(crossing.intercept()));
    }

    DoubleUnaryOperator inverse =
        switch (preprocessing.transform()) {
          case NONE -> value -> value;
          case LOG2 -> value -> Math.pow(2, value) - 1;
          case LOG2_EXACT, LOG_CPM -> value -> Math.pow(2, value);
          case RANK_NORMAL -> byRank(values, standardiser);
        };
    DoubleUnaryOperator inInput = inverse.compose(value -> mean + sd * value);
    return new Cutoff(
        Cutoff.Kind.WITHIN_RANGE,
        inInput.applyAsDouble(crossing.value()),
        inInput.applyAsDouble(crossing.low()),
        inInput.applyAsDouble(crossing.high()),
        (int) Math.signum(crossing.slope()));
  }

  /** Joins the observed values by straight lines, and gives NaN beyond them. */
  private static DoubleUnaryOperator byRank(double[] values, Standardiser standardiser) {
    double[] scores = values.clone();
    standardiser.transform("", scores);
    PolynomialSplineFunction line =
        new LinearInterpolator().interpolate(distinct(scores), distinct(values));
    return score -> line.isValidPoint(score) ? line.value(score) : Double.NaN;
  }

  private static double[] distinct(double[] values) {
    // Adding 0 makes −0 and 0 one value.
    return Arrays.stream(values)
        .filter(value -> !Double.isNaN(value))
        .map(value -> value + 0.0)
        .distinct()
        .sorted()
        .toArray();
  }
}
