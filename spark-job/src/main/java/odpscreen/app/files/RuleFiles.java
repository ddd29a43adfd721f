package odpscreen.app.files;

import java.util.ArrayList;
import java.util.List;
import odpscreen.base.choice.TableFormat;
import odpscreen.data.result.InputFile;
import odpscreen.data.result.RuleRun;
import odpscreen.data.result.Version;
import odpscreen.data.rule.RuleFormat;
import odpscreen.data.rule.SequentialScores;
import odpscreen.data.table.SmallTable;
import odpscreen.data.table.Table;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.io.write.ResultDirectory;
import odpscreen.io.write.StagedTables;
import odpscreen.report.RulePage;
import odpscreen.report.RuleText;
import odpscreen.report.table.RuleSummary;
import org.apache.spark.sql.SparkSession;

/** The files that {@code rule} and {@code predict} write. */
public final class RuleFiles {
  private static final String SCORES = "scores";
  private static final String REPORT = "report.html";
  private static final String SUMMARY_TEXT = "summary.txt";
  private static final String SUMMARY = "summary.json";
  private static final int TEXT_WIDTH = 100;

  private RuleFiles() {}

  /** Checks, before any work, that a result may be written. Only training replaces a rule.json. */
  public static ResultDirectory claim(
      SparkSession spark, String out, boolean overwrite, boolean trains) {
    List<String> owned = new ArrayList<>(trains ? List.of(RuleFormat.FILE) : List.of());
    owned.addAll(StagedTables.owned(List.of(SCORES), REPORT, SUMMARY_TEXT, SUMMARY));
    return ResultDirectory.claim(HadoopSettings.of(spark), out, overwrite, owned);
  }

  public static void write(
      SparkSession spark, ResultDirectory directory, RuleRun result, TableFormat format) {
    directory.protect(result.run().provenance().inputs().stream().map(InputFile::path).toList());

    directory.write(
        staging -> {
          new StagedTables(spark, staging, format).write(SCORES, scores(result));
          if (result.sequence() != null) {
            staging.text(RuleFormat.FILE, RuleFormat.write(result.rule(), Version.number()));
          }
          staging.text(REPORT, RulePage.render(result));
          staging.text(SUMMARY_TEXT, RuleText.render(result, TEXT_WIDTH, false));
          staging.text(SUMMARY, RuleSummary.render(result));
        });
  }

  /** The table {@code scores}: a row for each scored patient. */
  public static Table scores(RuleRun result) {
    SequentialScores sequence = result.sequence();
    SmallTable table = new SmallTable().with(Table.Type.TEXT, "patient");
    if (sequence != null) {
      table.with(Table.Type.INTEGER, "block").with(Table.Type.NUMBER, "validation_score");
    }
    table.with(Table.Type.NUMBER, "score").with(Table.Type.TEXT, "advice");
    for (int i = 0; i < result.ids().size(); i++) {
      String id = result.ids().get(i);
      double score = result.scores()[i];
      if (sequence == null) {
        table.add(id, score, result.advice(i));
      } else {
        table.add(
            id, sequence.blocks()[i], sequence.validationScores()[i], score, result.advice(i));
      }
    }
    return table;
  }
}
