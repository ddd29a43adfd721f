package odpscreen.app.command;

import odpscreen.OdpScreen;
import odpscreen.ScreenResult;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.io.format.InputSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The main job, as a client of the Java API. */
@Command(
    name = "screen",
    customSynopsis = {
      "odp-screen screen --biomarkers PATH [--clinical PATH] --treatment COLUMN",
      "         (--outcome COLUMN | --time COLUMN --event COLUMN) --out DIR [OPTIONS]"
    },
    description = "Screen a study for biomarkers that change how well the treatment works.",
    footerHeading = "%nExample:%n",
    footer = {
      "  odp-screen screen --biomarkers expression.tsv.gz --clinical patients.csv \\",
      "    --treatment arm --treated tamoxifen --time rfs_months --event relapse \\",
      "    --covariates age,stage --out results"
    })
final class ScreenCommand extends DeclaredCommand {

  @Override
  Flags declare(CommandSpec command) {
    return new Flags(command)
        .add(Options.ofScreen(), CohortOptions.TREATMENT)
        .add(OutputOptions.GROUP.options(), OutputOptions.OUT);
  }

  @Override
  public void run() { // A mistake is told before Spark starts.
    InputSpec.of(flags().options()).requireBiomarkers();
    ScreenResult result =
        inSession(
            (session, progress) ->
                OdpScreen.run(session, flags().given(), commandLine(), listenerOf(progress)));
    print(result::text, result.location(), "report.html");
  }
}
