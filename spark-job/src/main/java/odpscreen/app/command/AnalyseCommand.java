package odpscreen.app.command;

import java.util.Optional;
import odpscreen.OdpPlan;
import odpscreen.PlanResult;
import odpscreen.app.files.ResultFiles;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.option.PlanOptions;
import odpscreen.error.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** Runs a plan, as a client of the Java API. */
@Command(
    name = "analyse",
    aliases = "analyze",
    customSynopsis = {
      "odp-screen analyse PLAN --out DIR [--resume]",
      "       odp-screen analyse --biomarkers PATH [--clinical PATH] --treatment COLUMN",
      "         (--outcome COLUMN | --time COLUMN --event COLUMN) --out DIR [OPTIONS]"
    },
    description = {
      "Run a whole analysis plan with the best settings, and give one answer.",
      "A plan is a YAML file whose keys are these flags without their dashes, and",
      "endpoints, comparisons, cohorts and assays. odp-screen inspect proposes one."
    },
    footerHeading = "%nExample:%n",
    footer = {
      "  odp-screen analyse plan.yaml --out results",
      "",
      "where plan.yaml holds:",
      "  biomarkers: expression.tsv.gz",
      "  clinical: patients.csv",
      "  treatment: arm",
      "  treated: drug",
      "  endpoints:",
      "    response: {outcome: response, better: higher}",
      "    survival: {time: os_months, event: died}"
    })
final class AnalyseCommand extends DeclaredCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PLAN",
      description = "The plan, on any Hadoop file system. A flag replaces the key at its top.")
  private String plan = "";

  @Override
  Flags declare(CommandSpec command) {
    return new Flags(command, PlanOptions.DEFAULTS)
        .add(PlanOptions.ofRun(), OutputOptions.OUT)
        .add(PlanOptions.ofPlan());
  }

  @Override
  public void run() {
    // A mistake is told before Spark starts.
    if (plan.isEmpty() && flags().options().find(InputOptions.BIOMARKERS) == null) {
      throw new InputException(
          "Name a plan, as in odp-screen analyse plan.yaml --out results, or give one analysis by its flags. For a plan to start from, run odp-screen inspect on your files.");
    }
    PlanResult result =
        inSession(
            (session, progress) ->
                OdpPlan.analyse(
                    session, plan, flags().given(), commandLine(), listenerOf(progress)));
    print(result::text, Optional.of(result.location()), ResultFiles.INDEX);
    result.requireComplete();
  }
}
