package odpscreen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import odpscreen.app.files.ResultFiles;
import odpscreen.app.pipeline.PredictPipeline;
import odpscreen.app.pipeline.RulePipeline;
import odpscreen.app.pipeline.ScreenRequest;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.progress.Progress;
import odpscreen.data.result.RuleRun;
import odpscreen.data.rule.Rule;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.error.InputException;
import odpscreen.io.storage.Storage;
import odpscreen.io.stored.RuleFiles;
import org.apache.spark.sql.SparkSession;

/**
 * Trains a treatment rule, and applies one. Options go by the names of their flags, as in {@link
 * OdpScreen#run(SparkSession, Map)}, and files are written only where {@code out} is among them.
 * Every method throws {@link InputException} for a fault in the input or the options.
 *
 * <pre>{@code
 * TreatmentRule rule =
 *     OdpRule.train(spark, Map.of(
 *             "biomarkers", "expression.tsv.gz", "clinical", "patients.csv",
 *             "treatment", "arm", "outcome", "response", "better", "higher"))
 *         .rule();
 * Dataset<Row> advice = OdpRule.predict(spark, Map.of("rule", rule, "biomarkers", data)).scores();
 * }</pre>
 */
public final class OdpRule {
  private OdpRule() {}

  /** Trains and validates a rule, as the command {@code rule} does. */
  public static RuleResult train(SparkSession spark, Map<String, ?> options) {
    return train(spark, options, List.of(), stage -> {});
  }

  /**
   * Trains a rule, and tells a listener how far it is. The report gives {@code commandLine} as the
   * way to repeat the run.
   */
  public static RuleResult train(
      SparkSession spark,
      Map<String, ?> options,
      List<String> commandLine,
      ScreenListener listener) {
    ScreenRequest request = ApiCall.request(options, RuleOptions.ofRule(), commandLine);
    request.inputs().get(CohortOptions.TREATMENT);
    return run(
        new ApiCall(spark, request, listener),
        ResultFiles.RULE,
        progress -> RulePipeline.run(spark, request, progress));
  }

  /**
   * Scores new patients, as the command {@code predict} does. The option {@code rule} is a {@link
   * TreatmentRule}, or a path.
   */
  public static RuleResult predict(SparkSession spark, Map<String, ?> options) {
    return predict(spark, options, List.of(), stage -> {});
  }

  /**
   * Scores new patients, and tells a listener how far it is. The report gives {@code commandLine}
   * as the way to repeat the run.
   */
  public static RuleResult predict(
      SparkSession spark,
      Map<String, ?> options,
      List<String> commandLine,
      ScreenListener listener) {
    List<Option<?>> known = RuleOptions.ofPredict();
    Map<String, Object> plain = new LinkedHashMap<>(options);
    Rule given = null;
    for (Map.Entry<String, ?> entry : options.entrySet()) {
      if (entry.getValue() instanceof TreatmentRule rule
          && Option.named(entry.getKey(), known).equals(RuleOptions.RULE)) {
        given = rule.rule();
        plain.put(entry.getKey(), "(TreatmentRule)");
      }
    }
    ScreenRequest request = ApiCall.request(plain, known, commandLine);
    Rule rule =
        given != null
            ? given
            : RuleFiles.read(
                Storage.of(HadoopSettings.of(spark)), request.inputs().get(RuleOptions.RULE));
    return run(
        new ApiCall(spark, request, listener),
        ResultFiles.PREDICT,
        progress -> PredictPipeline.run(spark, rule, request, progress));
  }

  private static RuleResult run(
      ApiCall call, List<String> names, Function<Progress, RuleRun> pipeline) {
    return call.run(
        names,
        pipeline,
        ResultFiles::write,
        (run, location) -> new RuleResult(call.spark(), run, location));
  }
}
