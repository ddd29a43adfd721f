package odpscreen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import odpscreen.app.files.ResultFiles;
import odpscreen.app.pipeline.MetaPipeline;
import odpscreen.app.pipeline.ScreenRequest;
import odpscreen.app.plan.PlanPipeline;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.PlanOptions;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.io.format.InputSpec;
import odpscreen.io.plan.PlanNode;
import odpscreen.io.plan.PlanReader;
import odpscreen.io.plan.PlanYaml;
import odpscreen.io.storage.Storage;
import org.apache.spark.sql.SparkSession;

/**
 * Runs a whole analysis plan, and combines cohorts. Options go by the names of their flags, as in
 * {@link OdpScreen#run(SparkSession, Map)}. Every method throws {@link InputException} for a fault
 * in the plan, the input or the options.
 *
 * <pre>{@code
 * PlanResult result = OdpPlan.analyse(spark, "plan.yaml", Map.of("out", "results"));
 * result.requireComplete().findings().show();
 * }</pre>
 */
public final class OdpPlan {
  private OdpPlan() {}

  /**
   * Runs the plan in a file, as the command {@code analyse} does. The options must name {@code
   * out}.
   */
  public static PlanResult analyse(SparkSession spark, String planFile, Map<String, ?> options) {
    return analyse(spark, planFile, options, List.of(), stage -> {});
  }

  /**
   * Runs a plan that is given as maps and lists, with the keys of a plan's file. {@code biomarkers}
   * and {@code clinical} may be Datasets.
   */
  public static PlanResult analyse(
      SparkSession spark, Map<String, ?> plan, Map<String, ?> options) {
    return analyse(spark, PlanNode.of(plan), "", options, List.of(), stage -> {});
  }

  /**
   * Runs a plan, and tells a listener how far it is. The summary records {@code commandLine}.
   *
   * @param planFile empty for one analysis, which the options alone describe
   */
  public static PlanResult analyse(
      SparkSession spark,
      String planFile,
      Map<String, ?> options,
      List<String> commandLine,
      ScreenListener listener) {
    PlanNode plan =
        planFile.isEmpty()
            ? PlanNode.of(Map.of())
            : PlanYaml.read(Storage.of(HadoopSettings.of(spark)), planFile);
    return analyse(spark, plan, planFile, options, commandLine, listener);
  }

  private static PlanResult analyse(
      SparkSession spark,
      PlanNode plan,
      String file,
      Map<String, ?> options,
      List<String> commandLine,
      ScreenListener listener) {
    Map<String, Object> ofRun = new LinkedHashMap<>();
    Map<String, Object> ofPlan = new LinkedHashMap<>();
    options.forEach(
        (name, value) -> {
          if (value != null) {
            (Option.find(name, PlanOptions.ofRun()).isPresent() ? ofRun : ofPlan).put(name, value);
          }
        });
    return new PlanResult(
        spark,
        PlanPipeline.run(
            spark,
            PlanReader.read(plan, file, ofPlan),
            file.isEmpty() ? List.of() : List.of(file),
            Options.DEFAULTS.withNamed(ofRun, PlanOptions.ofRun()),
            commandLine,
            ApiCall.progressOf(listener)));
  }

  /**
   * Combines the finished screens that the option {@code results} names, as the command {@code
   * meta} does.
   */
  public static MetaResult meta(SparkSession spark, Map<String, ?> options) {
    return meta(spark, options, List.of(), stage -> {});
  }

  /**
   * Combines finished screens, and tells a listener how far it is. The report gives {@code
   * commandLine} as the way to repeat the run.
   */
  public static MetaResult meta(
      SparkSession spark,
      Map<String, ?> options,
      List<String> commandLine,
      ScreenListener listener) {
    Options parsed = Options.DEFAULTS.withNamed(options, ApiCall.withOutput(PlanOptions.ofMeta()));
    return new ApiCall(spark, new ScreenRequest(InputSpec.of(parsed), commandLine), listener)
        .run(
            ResultFiles.META,
            progress -> MetaPipeline.run(spark, parsed, commandLine, progress),
            ResultFiles::write,
            (run, location) -> new MetaResult(spark, run, location));
  }
}
