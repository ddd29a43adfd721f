package odpscreen.report.page;

import java.util.List;
import java.util.Map;
import odpscreen.base.json.Json;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.text.Words;
import odpscreen.data.result.StudyResult;
import odpscreen.report.StudyVerdict;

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
        Map.of("title", "Power and FDR in simulated studies", "verdict", StudyVerdict.of(result)),
        data);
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
