package odpscreen.report;

import java.util.Comparator;
import java.util.Locale;
import odpscreen.base.choice.Method;
import odpscreen.base.text.Words;
import odpscreen.data.result.Selection;
import odpscreen.data.result.StudyResult;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The conclusion of {@code study}: the power of the findings, or how often chance alone gives one.
 */
public final class StudyVerdict {
  private StudyVerdict() {}

  /**
   * Words the result at the level nearest to the chosen one. Without the calibrated procedure, it
   * is the chosen method's.
   */
  public static String of(StudyResult result) {
    Selection selection = Selection.of(result.options());
    boolean checked = selection.computes(Method.CALIBRATED);
    Method method = checked ? Method.CALIBRATED : selection.method();
    StudyResult.Line line =
        result.rows().stream()
            .filter(row -> row.key().equals(method.spelling()))
            .min(Comparator.comparingDouble(row -> Math.abs(row.fdr() - selection.fdr())))
            .orElseThrow();
    String listed = checked ? "findings" : "leads of " + method.title();
    if (!(result.predictive().mean() > 0)) {
      return "No biomarker is predictive in this design. Even so, there are %s %s in %s of the studies%s."
          .formatted(
              listed,
              Verdict.level(line.fdr()),
              Words.roundedPercent(line.anyDiscovery().mean()),
              interval(line.anyDiscovery(), result.replicates()));
    }
    return String.format(
        Locale.ROOT,
        "The power is %s%s %s. On average, the %s hold %,.1f of the %,.0f predictive biomarkers, and %.1f%% of them are false.",
        Words.roundedPercent(line.power().mean()),
        interval(line.power(), result.replicates()),
        Verdict.level(line.fdr()),
        listed,
        line.truePositives().mean(),
        result.predictive().mean(),
        100 * line.realisedFdr().mean());
  }

  /**
   * Where every study gave 0, or every one 1, the interval is the exact one for a share of the
   * studies.
   */
  private static String interval(StudyResult.Estimate share, int replicates) {
    if (Double.isNaN(share.se())) {
      return " (one study gives no interval)";
    }
    double margin =
        share.mean() == 0 || share.mean() == 1
            ? 1 - Math.pow(0.025, 1.0 / replicates)
            : new TDistribution(null, replicates - 1).inverseCumulativeProbability(0.975)
                * share.se();
    return " (95%% interval %s to %s)"
        .formatted(
            Words.roundedPercent(Math.max(0, share.mean() - margin)),
            Words.roundedPercent(Math.min(1, share.mean() + margin)));
  }
}
