package odpscreen;

import java.util.List;
import java.util.Map;
import odpscreen.app.files.ResultFiles;
import odpscreen.app.pipeline.ScreenPipeline;
import odpscreen.app.pipeline.ScreenRequest;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Options;
import odpscreen.error.InputException;
import org.apache.spark.sql.SparkSession;

/**
 * Screens a study for predictive biomarkers. It neither stops the session nor changes its settings,
 * and frees what it caches.
 *
 * <pre>{@code
 * ScreenResult result =
 *     OdpScreen.run(
 *         spark,
 *         ScreenInputs.builder().biomarkers("expression.tsv.gz").clinical("patients.csv").build(),
 *         ScreenOptions.builder().treatment("arm").treated("drug").outcome("response").build());
 * }</pre>
 */
public final class OdpScreen {
  private OdpScreen() {}

  /**
   * Runs a screen, and writes its files if the options name a directory.
   *
   * @throws InputException for a fault in the input or the options, also one that an executor found
   */
  public static ScreenResult run(SparkSession spark, ScreenInputs inputs, ScreenOptions options) {
    return run(spark, inputs, options, stage -> {});
  }

  /** Runs a screen, and tells a listener how far it is. */
  public static ScreenResult run(
      SparkSession spark, ScreenInputs inputs, ScreenOptions options, ScreenListener listener) {
    return run(spark, options.request(inputs), listener);
  }

  /**
   * Runs a screen from options by the names of their flags, such as {@code main-effects} or {@code
   * main_effects}. A value is text, a number, a boolean, or a list or array of them; null leaves
   * the default. {@code biomarkers} and {@code clinical} may be Datasets, and {@code patient-ids}
   * the ids themselves in a list.
   */
  public static ScreenResult run(SparkSession spark, Map<String, ?> options) {
    return run(spark, options, List.of(), stage -> {});
  }

  /**
   * Runs a screen from options by the names of their flags, and tells a listener how far it is. The
   * report gives {@code commandLine} as the way to repeat the run.
   */
  public static ScreenResult run(
      SparkSession spark,
      Map<String, ?> options,
      List<String> commandLine,
      ScreenListener listener) {
    ScreenRequest request = ApiCall.request(options, Options.ofScreen(), commandLine);
    request.inputs().get(CohortOptions.TREATMENT);
    return run(spark, request, listener);
  }

  private static ScreenResult run(
      SparkSession spark, ScreenRequest request, ScreenListener listener) {
    return new ApiCall(spark, request, listener)
        .run(
            ResultFiles.SCREEN,
            progress -> ScreenPipeline.run(spark, request, progress),
            ResultFiles::write,
            (result, location) -> new ScreenResult(spark, result, location));
  }
}
