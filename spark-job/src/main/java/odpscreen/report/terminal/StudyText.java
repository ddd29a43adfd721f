package odpscreen.report.terminal;

import java.util.Locale;
import odpscreen.base.text.Words;
import odpscreen.data.result.StudyResult;
import odpscreen.report.StudyVerdict;

/** The result of {@code study} for a terminal. */
public final class StudyText {
  private static final String COLUMNS = "%-11s %5s %16s %16s %15s %7s\n";

  private StudyText() {}

  public static String render(StudyResult result, int width) {
    StringBuilder text = new StringBuilder();
    result
        .design()
        .forEach(
            (label, value) -> text.append(format("%-17s %s\n", label, Words.printable(value))));
    text.append(
        format(
            "\nMeans over %s (standard errors), with %.1f predictive biomarkers each:\n\n",
            Words.count(result.replicates(), "replicate"), result.predictive().mean()));
    text.append(
        format(
            COLUMNS,
            "method",
            "FDR",
            "true positives",
            "false positives",
            "realised FDR",
            "power"));
    String previous = "";
    for (StudyResult.Line line : result.rows()) {
      text.append(
          format(
              COLUMNS,
              line.key().equals(previous) ? "" : line.title(),
              Words.percent(line.fdr()),
              withError("%.2f", line.truePositives()),
              withError("%.2f", line.falsePositives()),
              withError("%.3f", line.realisedFdr()),
              Double.isNaN(line.power().mean()) ? "-" : Words.roundedPercent(line.power().mean())));
      previous = line.key();
    }
    if (!Double.isNaN(result.signalFound().mean())) {
      text.append(
          format(
              "\nThe signal test had p <= 0.05 in %.1f%% of the replicates.\n",
              100 * result.signalFound().mean()));
    }
    text.append(result.rule().isEmpty() ? "" : "\n");
    for (StudyResult.Measure measure : result.rule()) {
      text.append(format("%-50s %s\n", measure.title(), withError("%.3f", measure.estimate())));
    }
    for (String warning : result.warnings()) {
      text.append('\n')
          .append(String.join("\n", TextLayout.wrap("Warning: " + warning, width)))
          .append('\n');
    }
    return text.append('\n')
        .append(String.join("\n", TextLayout.wrap(StudyVerdict.of(result), width)))
        .append('\n')
        .toString();
  }

  private static String withError(String number, StudyResult.Estimate estimate) {
    return format(number, estimate.mean())
        + (Double.isNaN(estimate.se()) ? "" : " (" + format(number, estimate.se()) + ")");
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
