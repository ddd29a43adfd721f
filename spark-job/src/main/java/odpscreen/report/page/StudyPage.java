package odpscreen.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import odpscreen.base.choice.Method;
import odpscreen.base.json.Json;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.result.StudyResult;

/** The page that {@code study} writes: power and realised FDR by method. */
public final class StudyPage {
  private StudyPage() {}

  public static String render(StudyResult result) {
    Json data =
        new Json()
            .put("design", result.design().entrySet().stream().map(StudyPage::fact).toList())
            .put("method", result.options().get(MethodOptions.METHOD).spelling())
            .put("replicates", result.replicates())
            .put("skipped", result.skipped())
            .put("predictive", result.predictive())
            .put("signalFound", result.signalFound())
            .put("lines", result.rows().stream().map(StudyPage::line).toList())
            .put("rule", result.rule())
            .put("warnings", result.warnings().stream().map(Words::printable).toList());
    return Page.render(
        "study",
        Map.of("title", "Power and FDR in simulated studies", "verdict", verdict(result)),
        data);
  }

  /** Words the chosen method's result at the level nearest to the chosen one. */
  private static String verdict(StudyResult result) {
    Options options = result.options();
    Method method = options.get(MethodOptions.METHOD);
    StudyResult.Line line =
        result.rows().stream()
            .filter(row -> row.key().equals(method.spelling()))
            .min(
                Comparator.comparingDouble(
                    row -> Math.abs(row.fdr() - options.get(MethodOptions.FDR))))
            .orElseThrow();
    String opening =
        "At a nominal FDR of "
            + Words.percent(line.fdr())
            + ", "
            + (method == Method.CALIBRATED ? "the calibrated procedure" : method.title());
    if (!(result.predictive().mean() > 0)) {
      return String.format(
          Locale.ROOT,
          "No biomarker is predictive in this design. %s still reports one or more in %.0f%% of studies.",
          opening,
          100 * line.anyDiscovery().mean());
    }
    return String.format(
        Locale.ROOT,
        "%s finds %,.1f of %,.0f predictive biomarkers on average, with a realised FDR of %.1f%%.",
        opening,
        line.truePositives().mean(),
        result.predictive().mean(),
        100 * line.realisedFdr().mean());
  }

  private static List<String> fact(Map.Entry<String, String> entry) {
    return List.of(entry.getKey(), Words.printable(entry.getValue()));
  }

  private static Json line(StudyResult.Line line) {
    return new Json()
        .put("key", line.key())
        .put("title", line.title())
        .put("fdr", line.fdr())
        .put("truePositives", line.truePositives())
        .put("falsePositives", line.falsePositives())
        .put("realisedFdr", line.realisedFdr())
        .put("power", line.power())
        .put("anyDiscovery", line.anyDiscovery());
  }
}
