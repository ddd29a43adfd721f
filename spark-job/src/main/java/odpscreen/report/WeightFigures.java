package odpscreen.report;

import odpscreen.base.choice.Loss;
import odpscreen.base.json.Json;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.patient.Weights;
import odpscreen.data.result.Result;
import odpscreen.report.plot.Extent;
import odpscreen.report.plot.Histogram;

/** The propensities and weights by arm, as counts in bins, and the covariates' balance. */
final class WeightFigures {
  private static final int BINS = 25;

  private WeightFigures() {}

  static Json of(Result result, IdMask mask) {
    boolean[] treated = result.cohort().patients().treated();
    double[] propensity = result.population().weights().propensity();
    double[] weights = Weights.inverseProbability(treated, propensity);
    PropensitySummary summary = result.population().propensity();
    Extent extent = Extent.of(propensity.length, i -> propensity[i]);
    double heaviest = Extent.of(weights.length, i -> weights[i]).max();
    return new Json()
        .put("source", Words.printable(MethodsText.propensity(result)))
        .put("constant", extent.min() == extent.max() ? extent.min() : null)
        .put("weightsInFits", result.options().get(MethodOptions.LOSS) == Loss.WEIGHTING)
        .put("effectiveSize", summary.effectiveSize())
        .put("propensity", byArm(propensity, 1, treated))
        .put("weights", byArm(weights, Math.floor(heaviest) + 1, treated))
        .put(
            "balance",
            summary.balance().stream()
                .map(
                    balance ->
                        new Json()
                            .put(
                                "covariate",
                                ListedRows.shown(
                                    mask.plain(balance.covariate()), ListedRows.LONGEST_CELL))
                            .put("before", balance.before())
                            .put("after", balance.after()))
                .toList());
  }

  private static Json byArm(double[] values, double high, boolean[] treated) {
    Histogram ofTreated = Histogram.empty(0, high, BINS);
    Histogram ofControl = Histogram.empty(0, high, BINS);
    for (int i = 0; i < values.length; i++) {
      (treated[i] ? ofTreated : ofControl).add(values[i]);
    }
    return new Json()
        .put("high", high)
        .put("treated", ofTreated.counts())
        .put("control", ofControl.counts());
  }
}
