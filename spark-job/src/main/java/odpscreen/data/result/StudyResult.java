package odpscreen.data.result;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import odpscreen.base.option.Options;

/**
 * What repeated studies found.
 *
 * @param design what was simulated, in order, as a label and its value in words: "Patients" and
 *     "1,000"
 * @param replicates the studies that were analysed
 * @param skipped the studies that could not be analysed, for want of events say; a warning says why
 * @param predictive the number of truly predictive biomarkers in a study
 * @param signalFound the share of studies whose signal test has p at most 0.05; NaN where it was
 *     not run
 * @param rows by method, then by rising level
 * @param rule how the treatment rule did; empty where it was not asked for
 */
public record StudyResult(
    Map<String, String> design,
    Options options,
    int replicates,
    int skipped,
    Estimate predictive,
    Estimate signalFound,
    List<Line> rows,
    List<Measure> rule,
    List<String> warnings) {
  /** A mean over the studies, with its standard error; that is NaN for a single study. */
  public record Estimate(double mean, double se) {
    public static Estimate of(double[] values) {
      double mean = Arrays.stream(values).average().orElse(Double.NaN);
      double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
      return new Estimate(
          mean,
          values.length < 2
              ? Double.NaN
              : Math.sqrt(squares / (values.length - 1) / values.length));
    }
  }

  public record Measure(String key, String title, Estimate estimate, int replicates) {}

  /**
   * One method, or another way to make a list, at one nominal level.
   *
   * @param realisedFdr the false share of a study's discoveries, 0 where it has none
   * @param power the share of the predictive biomarkers that are found; NaN where there are none
   * @param anyDiscovery the share of studies with at least one discovery, true or false
   * @param signalAtLevel the share whose signal test has p at most this level
   */
  public record Line(
      String key,
      String title,
      double fdr,
      Estimate truePositives,
      Estimate falsePositives,
      Estimate realisedFdr,
      Estimate power,
      Estimate anyDiscovery,
      Estimate signalAtLevel) {}
}
