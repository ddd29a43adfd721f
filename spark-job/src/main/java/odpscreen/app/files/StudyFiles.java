package odpscreen.app.files;

import java.util.List;
import odpscreen.base.choice.Method;
import odpscreen.data.result.StudyResult;
import odpscreen.io.write.Decimals;
import odpscreen.io.write.ResultDirectory;
import odpscreen.report.StudyPage;
import org.apache.hadoop.conf.Configuration;

/** What {@code study} writes. */
public final class StudyFiles {
  public static final String PAGE = "study.html";
  private static final String TABLE = "study.tsv";
  private static final String RULE = "study-rule.tsv";

  private StudyFiles() {}

  public static ResultDirectory claim(Configuration configuration, String out, boolean overwrite) {
    return ResultDirectory.claim(configuration, out, overwrite, List.of(PAGE, RULE, TABLE));
  }

  public static void write(ResultDirectory directory, StudyResult result) {
    directory.write(
        staging -> {
          staging.text(PAGE, StudyPage.render(result));
          staging.text(TABLE, table(result));
          if (!result.rule().isEmpty()) {
            staging.text(RULE, ruleTable(result));
          }
        });
  }

  private static String table(StudyResult result) {
    StringBuilder text = new StringBuilder("method\tfdr");
    for (String name :
        List.of(
            "true_positives",
            "false_positives",
            "realised_fdr",
            "power",
            "any_discovery",
            "signal_found")) {
      text.append('\t').append(name).append('\t').append(name).append("_se");
    }
    text.append("\treplicates\tsignal_at_level\tsignal_at_level_se\n");
    StudyResult.Estimate none = new StudyResult.Estimate(Double.NaN, Double.NaN);
    for (StudyResult.Line line : result.rows()) {
      boolean calibrated = line.key().equals(Method.CALIBRATED.spelling());
      text.append(line.key()).append('\t').append(Decimals.text(line.fdr()));
      for (StudyResult.Estimate estimate :
          List.of(
              line.truePositives(),
              line.falsePositives(),
              line.realisedFdr(),
              line.power(),
              line.anyDiscovery(),
              calibrated ? result.signalFound() : none)) {
        text.append(cells(estimate));
      }
      text.append('\t').append(result.replicates());
      text.append(cells(calibrated ? line.signalAtLevel() : none)).append('\n');
    }
    return text.toString();
  }

  private static String ruleTable(StudyResult result) {
    StringBuilder text = new StringBuilder("measure\tmean\tse\treplicates\n");
    for (StudyResult.Measure measure : result.rule()) {
      text.append(measure.key())
          .append(cells(measure.estimate()))
          .append('\t')
          .append(result.replicates())
          .append('\n');
    }
    return text.toString();
  }

  private static String cells(StudyResult.Estimate estimate) {
    return "\t" + Decimals.text(estimate.mean()) + "\t" + Decimals.text(estimate.se());
  }
}
