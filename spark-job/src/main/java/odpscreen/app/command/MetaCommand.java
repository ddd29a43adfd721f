package odpscreen.app.command;

import odpscreen.MetaResult;
import odpscreen.OdpPlan;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.option.PlanOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Combines finished screens, as a client of the Java API. */
@Command(
    name = "meta",
    customSynopsis = "odp-screen meta --results DIR --results DIR --out DIR [OPTIONS]",
    description =
        "Combine the finished screens of several cohorts, and see which of the first one's findings replicate. It needs no patient's data.",
    footerHeading = "%nExample:%n",
    footer = "  odp-screen meta --results first-trial --results second-trial --out combined")
final class MetaCommand extends DeclaredCommand {
  @Override
  Flags declare(CommandSpec command) {
    return new Flags(command)
        .add(PlanOptions.ofMeta(), PlanOptions.RESULTS)
        .add(OutputOptions.GROUP.options(), OutputOptions.OUT);
  }

  @Override
  public void run() {
    // A mistake is told before Spark starts.
    flags().options();
    MetaResult result =
        inSession(
            (session, progress) ->
                OdpPlan.meta(session, flags().given(), commandLine(), listenerOf(progress)));
    print(result::text, result.location(), "report.html");
  }
}
